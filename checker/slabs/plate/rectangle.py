"""Bounds in closed form on the collapse load of a panel that the code's methods cover. Most need nothing more."""

import math
from collections.abc import Iterator

from checker.base.sides import ACROSS
from checker.base.text import Text
from checker.engine.equilibrium import StripEnd, safe_strip_load
from checker.evaluate.hand_methods import obstacle
from checker.evaluate.layout import clear_span_along, edge, edges, neighbours, ribs_run_along
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope
from checker.slabs.panels.cantilever import empty_moment
from checker.slabs.panels.restraint import root_side
from checker.slabs.panels.statics import bars_and_walls

_STATICS = Text("the root's capacity over its moment", "mesnet kesitinin taşıma gücü bölü momenti")
_STRIPS = Text("uniform strips, with any cantilever empty", "konsollar boşken, düzgün yüklü şeritler")
_LAYOUT = Text("the strips of its layout, with any cantilever empty", "konsollar boşken, düzenindeki şeritler")
_CODE = Text("the moments of the code's method", "yönetmelik yönteminin momentleri")
_JOHANSEN = Text("Johansen's yield lines, with any cantilever empty", "konsollar boşken, Johansen kırılma çizgileri")


def is_covered(scope: Scope) -> bool:
    """Whether it is a rectangle on whole supports, which is not handed to the plate for its own sake."""
    return scope.system.name in ("solid", "strip") and obstacle(scope) is None


def _hangs(other: Scope) -> bool:
    """Whether no strip of a slab runs between two supports."""
    free = {at.partition(".")[0] for at, one in edges(other).items() if one.support == "free"}
    return all(free.intersection(ends) for ends in ACROSS.values())


def leans_on_balcony(scope: Scope) -> bool:
    """Whether an edge that it counts on is held by a slab that hangs, but is no plain cantilever."""
    if _hangs(scope) or not scope.known("simple_edges"):
        return False
    ways = [scope["main_direction"]] if scope["kind"] == "one-way" else ACROSS
    sides = (side for way in ways for side in ACROSS[way] if side not in scope["simple_edges"].sides)
    return any(_hangs(other) and not _is_plain(other) for side in sides for other in neighbours(scope, side))


def _is_plain(other: Scope) -> bool:
    return other.system.name != "plate" and other.known("kind") and other["kind"] == "cantilever"


def held_by(other: Scope, way: str) -> float:
    """What a neighbour surely holds at its edge."""
    if not _hangs(other):
        return 0.0 if ribs_run_along(other, way) else math.inf
    return empty_moment(other) if _is_plain(other) and not getattr(other.slab, "openings", ()) else 0.0


def _places(scope: Scope, at: str) -> list[Scope]:
    return [place for place in scope.each("bars") if (place.fact("side") or place.at) == at]


def _hogging(scope: Scope, side: str) -> float:
    """That of the weakest stretch."""
    found = []
    for place in _places(scope, side):
        if place.fact("support") == "simple" or not place.known("moment_capacity"):
            return 0.0
        name = place.fact("neighbour")
        found.append(
            min(
                float(place["moment_capacity"]),
                held_by(scope.neighbour(name), place.fact("direction")) if name else math.inf,
            )
        )
    return min(found, default=0.0)


def _spanning(scope: Scope) -> list[str]:
    return [way for way, ends in ACROSS.items() if all(edge(scope, side).support != "free" for side in ends)]


def lower_bounds(scope: Scope) -> Iterator[Found]:
    if scope.system.name == "strip":
        if not leans_on_balcony(scope):
            yield Found(scope["strip_lower_bound"] / scope["design_load"], _LAYOUT)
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
            capacity = _hogging(scope, side) if side else place["moment_capacity"]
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
        bend = (
            scope["bend_at_simple_edge" if edge(scope, side).support == "simple" else "bend_at_restrained_edge"]
            * length
        )
        reach = min(share * scope["clear_span"], bend if bars.bent else length)
        ends.append(StripEnd(_hogging(scope, side), reach, bend))
    return safe_strip_load(length, span.need("moment_capacity"), straight.need("moment_capacity"), *ends)


def upper_bound(scope: Scope) -> Found:
    load, walls = bars_and_walls(scope)
    return Found(load / (scope["design_load"] + walls), _STATICS if scope["kind"] == "cantilever" else _JOHANSEN)
