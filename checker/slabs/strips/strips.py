"""What the rules ask of a solved strip layout: moments, shear, equilibrium, bar lengths and the load it carries."""

import math
from dataclasses import replace

from checker.base.sides import ACROSS, DIRECTION, OTHER
from checker.base.text import Text
from checker.engine import OutOfRange
from checker.engine.strip_layouts import stepped
from checker.engine.strip_plan import Solution
from checker.engine.strip_spans import Span, by_ratio, with_hogging
from checker.engine.strips import load_factor, solve, whole_load
from checker.evaluate.layout import clear_span_along, opening_area, supported_sides
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope, remembered
from checker.evaluate.steel import layer
from checker.rulebook.unknown import UnknownUsed
from checker.slabs.panels import shared_edges
from checker.slabs.panels.cantilever import empty_moment
from checker.slabs.strips.strip_layout import explained, set_aside, sound

# Stands for the ratio of a strip that is given no span moment.
_NO_SPAN_MOMENT = 999.0


def _spans(scope: Scope) -> tuple[Span, ...]:
    """The spans that pass through this location."""
    solution = sound(scope)
    spans: tuple[Span, ...] | None = scope.fact("spans")
    if spans is None:
        names = sorted({f"{span.direction}.{span.name}" for span in solution.spans})
        raise OutOfRange(
            Text(
                "the layout has no strip at {at}; it has {names}",
                "düzende {at} şeridi yok; olanlar: {names}",
                at=scope.at,
                names=names,
            )
        )
    return spans


def _end(scope: Scope) -> int:
    return int(scope.fact("side") in ("east", "north"))


def _sections(scope: Scope, span: Span, end: int | None) -> list[Scope]:
    """A span's section at one of its ends, once for each neighbour; or, for None, the one at midspan."""
    label = f"{span.direction if end is None else span.ends[end].name}.{span.name}"
    return [place for place in scope.each("section") if place.at == label]


def moment(scope: Scope) -> Found:
    if set_aside(scope):
        return Found(0.0)
    spans = _spans(scope)
    moments = [span.hogging[_end(scope)] if scope.fact("side") else span.sagging for span in spans]
    greatest = max(moments, default=0.0)
    if not scope.fact("band"):
        return Found(greatest, Text("strip method", "şerit yöntemi"))
    width = spans[0].width
    note = Text(
        "strip method: {moment} kNm over a band {width} m wide",
        "şerit yöntemi: {width} m genişliğindeki bantta {moment} kNm",
        moment=greatest * width / 1e6,
        width=width / 1000,
    )
    return Found(greatest, note)


def shared_moment(scope: Scope) -> Found | float:
    """A neighbour may raise a strip's support moment. To lower it would leave the strip's load uncarried."""
    own, shared = float(scope["own_moment"]), shared_edges.moment(scope)
    return shared if isinstance(shared, Found) and shared.value > own else Found(own, scope.note("own_moment"))


def _stated(scope: Scope, span: Span, end: int | None) -> float | None:
    if end is not None and span.ends[end].kind != "restrained":
        return None
    places = _sections(scope, span, end)
    return next((float(place["design_moment"]) for place in places if place.given("design_moment")), None)


def _with_stated(scope: Scope, span: Span) -> Span:
    return with_hogging(span, _stated(scope, span, 0), _stated(scope, span, 1))


@remembered
def _as_stated(scope: Scope) -> Solution:
    """The layout under the designer's support moments, which change the span moments and the load on the bands."""
    solution: Solution = scope["strip_layout"].solution
    return scope["strip_layout"].adjusted(lambda span: _with_stated(scope, span)) if scope.slab.moments else solution


def carried_share(scope: Scope) -> Found:
    """How much of the load is shown to be carried: by the whole layout, or by one strip's design moments."""
    if fault := scope.fact("fault"):
        return Found(0.0, explained(fault))
    if scope.at is None:
        return _conserved(scope)
    strip = _spans(scope)[0].direction, scope.fact("strip")
    spans = [span for span in _as_stated(scope.whole).spans if (span.direction, span.name) == strip]
    return min((_balance(scope, span) for span in spans), key=lambda found: found.value)


def _balance(scope: Scope, span: Span) -> Found:
    root = int(span.ends[0].kind == "free") if span.is_cantilever else None
    needed = span.sagging if root is None else span.hogging[root]
    given = min((float(place["design_moment"]) for place in _sections(scope, span, root)), default=0.0)
    note = Text(
        "statics asks for {needed} kNm/m, and the design moment is {given} kNm/m",
        "denge {needed} kNm/m gerektiriyor; tasarım momenti {given} kNm/m",
        needed=needed / 1000,
        given=given / 1000,
    )
    return Found(1.0 if needed <= given + scope["moment_rounding"] else given / needed, note)


def _conserved(scope: Scope) -> Found:
    solution, design = sound(scope), scope["strip_layout"]
    taken, whole = sum(map(solution.reaction, DIRECTION)), whole_load(solution.layout, design.load, design.lines)
    note = Text(
        "the edges take {taken} kN of a load of {whole} kN",
        "{whole} kN yükün {taken} kN kadarı kenarlara ulaşıyor",
        taken=taken / 1000,
        whole=whole / 1000,
    )
    return Found(taken / whole, note)


def _ratios(scope: Scope) -> list[float]:
    """At each restrained end. The moments are the strip's own or the stated ones, before a neighbour raises them."""
    ratios = []
    for span in _spans(scope):
        in_span = _stated(scope, span, None)
        sagging = span.sagging if in_span is None else in_span
        for end in (0, 1):
            if span.ends[end].kind == "restrained":
                stated = _stated(scope, span, end)
                hogging = span.hogging[end] if stated is None else stated
                ratio = min(hogging / sagging, _NO_SPAN_MOMENT) if sagging > 0 else _NO_SPAN_MOMENT
                # Stated moments are rounded, so their ratio holds to two places only.
                ratios.append(ratio if stated is None and in_span is None else round(ratio, 2))
    return ratios


def least_ratio(scope: Scope) -> float:
    return min(_ratios(scope))


def greatest_ratio(scope: Scope) -> float:
    return max(_ratios(scope))


@remembered
def _shears(scope: Scope) -> list[tuple[float, Span]]:
    solutions = [sound(scope), _as_stated(scope)]
    design = scope["strip_layout"]
    if design.source == "diagonal":
        # A band's mean reaction would hide that of its longest strip.
        layout = design.solution.layout
        solutions.append(solve(stepped(layout.panel, layout.ratio), design.load))
    return [(max(span.reactions), span) for solution in solutions for span in solution.spans]


def _depth(scope: Scope, span: Span) -> float:
    ends = [end for end in (0, 1) if span.ends[end].kind == "restrained"]
    places = _sections(scope, span, ends[0] if span.is_cantilever else None)
    return min((float(place["effective_depth"]) for place in places), default=math.inf)


def _worst_in_shear(scope: Scope) -> tuple[float, Span]:
    shears = _shears(scope)
    try:
        return max(shears, key=lambda found: found[0] / _depth(scope, found[1]))
    except UnknownUsed:
        return max(shears, key=lambda found: found[0])


def shear(scope: Scope) -> Found:
    if set_aside(scope):
        return Found(_mean_shear(scope))
    force, span = _worst_in_shear(scope)
    at = f"{span.direction}.{span.name}"
    return Found(force, Text("the reaction of strip {at}", "{at} şeridinin mesnet tepkisi", at=at))


def _mean_shear(scope: Scope) -> float:
    """However the load is carried, some support takes at least the mean."""
    clear = {way: clear_span_along(scope, way) for way in ACROSS}
    length = sum(clear[OTHER[DIRECTION[side]]] for side in supported_sides(scope))
    return float(scope["design_load"] * max(0.0, clear["x"] * clear["y"] - opening_area(scope)) / length)


def shear_depth(scope: Scope) -> float:
    if set_aside(scope):
        return max(float(place["effective_depth"]) for place in scope.each("section"))
    return _depth(scope, max(_shears(scope), key=lambda found: found[0] / _depth(scope, found[1]))[1])


def lower_bound(scope: Scope) -> float:
    """With the cantilevers beside the panel empty."""

    def strength(span: Span, end: int | None) -> float:
        places = _sections(scope, span, end)
        beside = [scope.neighbour(name) for place in places if (name := place.fact("neighbour"))]
        empty = [empty_moment(other) for other in beside if other["kind"] == "cantilever" != scope["kind"]]
        return min([*(float(place["moment_capacity"]) for place in places), *empty], default=0.0)

    return float(scope["design_load"]) * load_factor(sound(scope), strength)


def hogging_zone(scope: Scope) -> float:
    """Under the greatest of the layout's moments, the design moments, and those that the elastic ratio gives."""
    zones = []
    for span in _spans(scope):
        elastic = span if span.is_cantilever else by_ratio(span, scope["elastic_ratio"])
        first, second = (
            max(
                span.hogging[end],
                elastic.hogging[end],
                *(float(p["design_moment"]) for p in _sections(scope, span, end)),
            )
            for end in (0, 1)
        )
        zones.append(
            span.length if span.is_cantilever else replace(span, hogging=(first, second)).hogging_zone(_end(scope))
        )
    return max(zones)


def strip_length(scope: Scope) -> float:
    return max(span.length for span in _spans(scope))


def corner_reach(scope: Scope) -> float:
    """How far from the corner there are top bars both ways."""
    slab = scope.slab
    corner = slab.strip.corner if slab.strip else None
    if corner and corner.top:
        if corner.length is None:
            raise UnknownUsed(scope.missing("strip.corner.length"))
        return float(corner.length)
    if slab.top is None:
        raise UnknownUsed(scope.missing("strip.corner"))
    lengths, reaches, unstated = slab.strip.top_length if slab.strip else {}, [], []
    for side in scope.fact("sides"):
        key = next((key for key in (f"{side}.edge", side) if key in slab.top), None)
        if layer(slab.top, DIRECTION[side]):
            reaches.append(float(scope[f"l{DIRECTION[side]}"]))
        elif key is None or not slab.top[key]:
            return 0.0
        elif (length := lengths.get(f"{side}.edge", lengths.get(side))) is None:
            unstated.append(f"strip.top_length.{side}")
        else:
            reaches.append(length)
    if unstated:
        raise UnknownUsed(scope.missing(*unstated))
    return min(reaches)


def outer_bottom_diameter(scope: Scope) -> float:
    """A cantilever needs no bottom bars along it, so none may be listed."""
    main, bottom = scope.need("main_direction"), scope.slab.bottom or {}
    return max((float(bars.diameter) for at, bars in bottom.items() if at[0] == main), default=0.0)
