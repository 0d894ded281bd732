"""The collapse load of a slab from the bars that it has, and the moments that go with it."""

import math
from collections.abc import Callable

from checker.base.sides import ACROSS, OPPOSITE
from checker.base.text import Text
from checker.engine import OutOfRange
from checker.engine.yield_lines import collapse
from checker.engine.yield_lines_panel import Panel
from checker.evaluate.layout import axis_span, cantilevers_beside, clear_span_along, neighbours, supported_sides
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope, remembered
from checker.slabs.panels.cantilever import empty_moment, even_moment
from checker.slabs.strips import yield_line_steel
from checker.slabs.strips.strip_layout import set_aside

_PATTERNS = {
    "panel": Text("yield lines over the whole panel", "bütün döşemede kırılma çizgileri"),
    "part": Text(
        "a part of the panel collapses, where top bars stop or the steel changes",
        "üst donatının bittiği ya da donatının değiştiği yerde döşemenin bir bölümü göçüyor",
    ),
    "corner": Text("the free corner breaks off", "serbest köşe kırılıyor"),
}
_NO_PROOF = Text(
    "A yield-line collapse load is an upper bound, so a pass is no proof of safety. It is found on the axis spans, "
    "with the corners held down.",
    "Kırılma çizgileriyle bulunan göçme yükü bir üst sınırdır; koşulun sağlanması güvenliği kanıtlamaz. Hesapta aks "
    "açıklıkları kullanıldı ve köşelerin kalkmadığı kabul edildi.",
)


def has_mechanisms(scope: Scope) -> bool:
    return not (scope.slab.openings or scope.slab.loads.line)


def _to_the_faces(scope: Scope) -> float:
    """The axis spans are our choice too, unless the design is by yield lines. At best the panel hinges at the faces."""
    if not set_aside(scope) or scope["method"] == "yield-line":
        return 1.0
    return max(axis_span(scope, way) / clear_span_along(scope, way) for way in ACROSS) ** 2


def collapse_load(scope: Scope) -> Found:
    found = collapse(panel(scope))
    scope.assume(_NO_PROOF)
    parts = [_PATTERNS[found.pattern]]
    if found.load < 0.995 * found.without_fans:
        plain = round(found.without_fans * 1000, 2)
        parts.append(Text("{p} kN/m² without corner fans", "köşe yelpazeleri olmadan {p} kN/m²", p=plain))
    if scope.known("strip_lower_bound"):
        lower = round(scope["strip_lower_bound"] * 1000, 2)
        parts.append(Text("the strips carry {p} kN/m²", "şeritler {p} kN/m² taşıyor", p=lower))
    return Found(found.load * _to_the_faces(scope), Text("{parts}", "{parts}", parts=parts))


def possible_collapse_load(scope: Scope) -> Found | float:
    """With the neighbours' top bars that may or may not cross the supports."""
    sure = float(scope["collapse_load"])
    doubtful = [p for p in scope.each("bending-edge") if p.known("bars") and p.need("possible_bars") != p["bars"]]
    if not doubtful:
        return sure
    hopeful = _panel(scope, lambda place: float(place.supposing({"bars": place["possible_bars"]})["moment_capacity"]))
    return Found(max(sure, collapse(hopeful).load), doubtful[0].note("possible_bars"))


@remembered
def panel(scope: Scope) -> Panel:
    """The slab with the bars that are sure to be there."""
    return _panel(scope, lambda place: float(place["moment_capacity"]))


@remembered
def in_service(scope: Scope) -> Panel:
    """The same with the cantilevers beside it loaded, which is when its edges crack."""
    return _panel(scope, lambda place: float(place["moment_capacity"]), even_moment)


def _panel(scope: Scope, strength: yield_line_steel.Strength, held: Callable[[Scope], float] = empty_moment) -> Panel:
    if not scope["has_mechanisms"]:
        raise OutOfRange(
            Text(
                "the yield-line mechanisms cover a full rectangle under uniform load, with no opening or line load",
                "kırılma çizgisi mekanizmaları, boşluğu ve çizgisel yükü olmayan dikdörtgen döşemeyle sınırlıdır",
            )
        )
    supports = {side: _most_held(scope, side, strength, held) for side in supported_sides(scope)}
    faces = yield_line_steel.bottom(scope), yield_line_steel.top(scope, strength)
    return Panel(axis_span(scope, "x"), axis_span(scope, "y"), supports, *faces)


def _most_held(scope: Scope, side: str, strength: yield_line_steel.Strength, held: Callable[[Scope], float]) -> float:
    """An empty cantilever holds only the moment of its weight: past that it lifts, whatever the top bars could carry.

    Beside a thinner slab the same bars yield on that side first, where their lever arm is shorter.
    """
    if side in scope["simple_edges"].sides:
        return 0.0
    limits = [held(other) for other in cantilevers_beside(scope, side) if scope["kind"] != "cantilever"]
    if scope["method"] != "yield-line":
        return max(limits) if limits and len(limits) == len(neighbours(scope, side)) else math.inf
    step = max((scope["thickness"] - other.need("thickness") for other in neighbours(scope, side)), default=0.0)
    if step > 0:
        places = [place for place in scope.each("bending-edge") if place.fact("side") == side]
        limits.append(max(0.0, *(strength(place) - step * place["steel_area"] * place["fyd"] for place in places)))
    return min(limits, default=math.inf)


def neighbour_moment(scope: Scope) -> float:
    """What the slab across this edge counts on, where its own check does not show that this side can give it."""
    if not scope.fact("neighbour"):
        return 0.0
    other = scope.neighbour(scope.fact("neighbour"))
    if other["kind"] == "cantilever":
        return float(other["cantilever_moment"])
    limited = other.system.name == "strip" and other["method"] == "yield-line" and other["has_mechanisms"]
    if limited or other["thickness"] <= scope["thickness"]:
        return 0.0
    facing = [
        place
        for place in other.each("bending-edge")
        if place.fact("neighbour") == scope.slab.id
        and place.fact("side") == OPPOSITE[scope.fact("side")]
        and place.fact("their_strip") in (None, scope.fact("strip"))
    ]
    return float(max((min(p["own_moment"], p["engine_moment"] / p["load_width"]) for p in facing), default=0.0))
