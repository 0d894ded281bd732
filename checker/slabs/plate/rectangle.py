"""Bounds in closed form on the collapse load of a panel that the code's methods cover. Most need nothing more."""

import math
from collections.abc import Iterator

from checker.base.sides import ACROSS, DIRECTION
from checker.base.text import Text
from checker.engine.cantilevers import root_forces
from checker.engine.equilibrium import StripEnd, panel_load, safe_strip_load, strip_strength
from checker.evaluate.hand_methods import obstacle
from checker.evaluate.layout import clear_span_along, edge, edges
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope
from checker.slabs.panels.cantilever import tip_loads
from checker.slabs.panels.restraint import root_side

_STATICS = Text("the root's capacity over its moment", "mesnet kesitinin taşıma gücü bölü momenti")
_STRIPS = Text("uniform strips, with any cantilever empty", "konsollar boşken, düzgün yüklü şeritler")
_CODE = Text("the moments of the code's method", "yönetmelik yönteminin momentleri")
_JOHANSEN = Text("Johansen's yield lines, with any cantilever empty", "konsollar boşken, Johansen kırılma çizgileri")


def is_covered(scope: Scope) -> bool:
    """Whether it is a rectangle on whole supports, which is not handed to the plate for its own sake."""
    return scope.system.name in ("solid", "strip") and obstacle(scope) is None


def _hangs(other: Scope) -> bool:
    """Whether no strip of a slab runs between two supports."""
    free = {at.partition(".")[0] for at, one in edges(other).items() if one.support == "free"}
    return all(free.intersection(ends) for ends in ACROSS.values())


def leaning_sides(scope: Scope) -> list[str]:
    """The edges whose restraint comes from a cantilever, which holds only as much as it weighs."""
    sides = [at for at, one in edges(scope).items() if any(map(_hangs, map(scope.neighbour, one.neighbours)))]
    return [] if _hangs(scope) else sides


def leans_on_cantilever(scope: Scope) -> bool:
    sides = leaning_sides(scope)
    if sides and scope.system.name == "solid" and scope.known("simple_edges"):
        ways = ACROSS if scope["kind"] == "two-way" else [scope["main_direction"]]
        return any(side not in scope["simple_edges"].sides and DIRECTION[side] in ways for side in sides)
    return bool(sides)


def _empty_moment(other: Scope, *, most: bool) -> float:
    """What a neighbour can hold at its edge. At most it acts about the far face of the support."""
    if not _hangs(other):
        return math.inf
    if not (other.known("kind") and other["kind"] == "cantilever") or getattr(other.slab, "openings", ()):
        return math.inf if most else 0.0
    length = other["clear_span"] + most * (edge(other, root_side(other)).width or 0.0)
    walls = [(load.from_tip, load.permanent) for load in tip_loads(other)]
    if not most and any(line.from_tip is None for line in other.slab.loads.line):
        walls = []
    return float(root_forces(length, other["permanent_load"], walls)[0] / other["load_width"])


def _places(scope: Scope, at: str) -> list[Scope]:
    return [place for place in scope.each("bars") if (place.fact("side") or place.at) == at]


def _hogging(scope: Scope, side: str, *, most: bool) -> float:
    """The most is that of the strongest stretch with every doubtful bar; the least, that of the weakest."""
    found = []
    for place in _places(scope, side):
        if not most and (place.fact("support") == "simple" or not place.known("moment_capacity")):
            return 0.0
        best = place.supposing({"bars": place.need("possible_bars")}) if most else place
        name = place.fact("neighbour")
        held = _empty_moment(scope.neighbour(name), most=most) if name else math.inf
        found.append(min(float(best["moment_capacity"]), held))
    return (max if most else min)(found, default=0.0)


def _spanning(scope: Scope) -> list[str]:
    return [way for way, ends in ACROSS.items() if all(edge(scope, side).support != "free" for side in ends)]


def lower_bounds(scope: Scope) -> Iterator[Found]:
    if scope.system.name != "solid" or not scope.known("kind"):
        return
    if scope["kind"] == "cantilever":
        places = _places(scope, root_side(scope))
        yield Found(min(float(place["moment_capacity"]) for place in places) / scope["cantilever_moment"], _STATICS)
        return
    if not scope.slab.loads.line:
        yield Found(sum(_strip_load(scope, way) for way in _spanning(scope)) / scope["design_load"], _STRIPS)
    ratios = []
    for place in scope.each("section"):
        side = place.fact("side")
        if side and place["edge_is_simple"]:
            continue
        if not (place.known("own_moment") and place.known("moment_capacity")):
            return
        if place["own_moment"] > 0:
            capacity = _hogging(scope, side, most=False) if side else place["moment_capacity"]
            ratios.append(capacity / place["own_moment"])
    if ratios:
        yield Found(min(ratios), _CODE)


def _strip_load(scope: Scope, way: str) -> float:
    (span,), length = _places(scope, way), clear_span_along(scope, way)
    bars, stated = span.need("bars"), scope.slab.top_length
    straight = span.supposing({"bars": bars.straight}) if bars.bent else span
    share = min(stated.span_share or 0.0, 0.5) if stated else scope["top_reach_share"]
    ends = []
    for side in ACROSS[way]:
        bend = scope["outer_bend_share" if edge(scope, side).support == "simple" else "inner_bend_share"] * length
        reach = min(share * scope["clear_span"], bend if bars.bent else length)
        ends.append(StripEnd(_hogging(scope, side, most=False), reach, bend))
    return safe_strip_load(length, span.need("moment_capacity"), straight.need("moment_capacity"), *ends)


def upper_bound(scope: Scope) -> Found | None:
    """Walls are left out, which can only raise it."""
    slab = scope.slab
    if not is_covered(scope) or slab.named_strips or (slab.strip and slab.strip.bands) or not scope.known("kind"):
        return None
    if scope["kind"] == "cantilever":
        if scope.system.name != "solid" or any(line.from_tip is None for line in slab.loads.line):
            return None
        places = _places(scope, root_side(scope))
        best = max(float(p.supposing({"bars": p.need("possible_bars")})["moment_capacity"]) for p in places)
        return Found(best / scope["cantilever_moment"], _STATICS)
    ways = _spanning(scope)
    if 2 * len(ways) != sum(one.support != "free" for one in edges(scope).values()):
        return None
    strengths = dict.fromkeys(ACROSS, 0.0)
    for way in ways:
        places = [p for p in scope.each("span") if p.fact("direction") == way]
        sagging = max((float(place["moment_capacity"]) for place in places), default=math.inf)
        hogging = (_hogging(scope, side, most=True) for side in ACROSS[way])
        strengths[way] = strip_strength(clear_span_along(scope, way), sagging, *hogging)
    # An opening does no work, and at worst it lies where the slab moves most: at three times the mean.
    holes = sum((one.x[1] - one.x[0]) * (one.y[1] - one.y[0]) for one in slab.openings)
    loaded = 1 - 3 * holes / (clear_span_along(scope, "x") * clear_span_along(scope, "y"))
    if loaded <= 0 or math.inf in strengths.values():
        return None
    return Found(panel_load(*strengths.values()) / (loaded * scope["design_load"]), _JOHANSEN)
