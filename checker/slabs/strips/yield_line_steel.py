"""Where a slab's bars lie and what they resist, as the patches that yield lines cross."""

from collections.abc import Callable, Iterator
from itertools import groupby, pairwise, product

from checker.base.sides import ACROSS, DIRECTION, OPPOSITE, OTHER
from checker.base.text import Text
from checker.design import NO_BARS, Bars
from checker.engine.strip_spans import Pair, Span
from checker.engine.yield_lines_panel import Face, Patch
from checker.evaluate.layout import axis_span, edge
from checker.evaluate.scope import Location, Scope
from checker.evaluate.steel import layer
from checker.slabs.strips.strip_layout import sound

Strength = Callable[[Scope], float]
# A length along the bars, with the moment that they resist there.
_Run = tuple[float, float, float]


def bottom(scope: Scope) -> Face:
    return Face(*(_patches(way, _bottom_rows(scope, way)) for way in ACROSS))


def top(scope: Scope, strength: Strength) -> Face:
    """`strength` gives the moment that the bars over an edge resist."""
    faces = []
    for way, sides in ACROSS.items():
        through = _resisted(scope, layer(scope.slab.top, way), way, top=True)
        patches = _patches(way, [((0.0, axis_span(scope, OTHER[way])), [(0.0, axis_span(scope, way), through)])])
        for side in sides:
            if edge(scope, side).support != "free":
                patches += _patches(way, _edge_rows(scope, side, through, strength))
        faces.append(patches + list(_corner_patches(scope, way)))
    return Face(*faces)


def _patches(way: str, rows: list[tuple[Pair, list[_Run]]]) -> list[Patch]:
    """Rows that are alike are joined, so that the search has fewer patches to cross."""
    patches = []
    for runs, alike in groupby(rows, key=lambda row: row[1]):
        extents = [across for across, _ in alike]
        across = extents[0][0], extents[-1][1]
        for start, end, moment in runs:
            if moment > 0 and end > start:
                patches.append(Patch(start, end, *across, moment) if way == "x" else Patch(*across, start, end, moment))
    return patches


def _resisted(scope: Scope, bars: Bars | None, way: str, *, top: bool) -> float:
    """The capacity of bars that lie where the slab has no location of its own."""
    if not bars:
        return 0.0
    place = Location(f"{way}.top" if top else way, frozenset(), {"direction": way, "top": top})
    there = Scope(scope.run, scope.system, scope.slab, place, scope.whole)
    there["bars"] = bars
    return float(there["moment_capacity"])


def _crossing(scope: Scope, places: list[Scope], way: str) -> Iterator[tuple[Pair, list[tuple[Span | None, Scope]]]]:
    """The panel in rows along `way`, each with the strips in it. Without a layout, one set of bars fills the panel."""
    if any(place.fact("spans") is None and place.fact("strip") for place in places):
        sound(scope)
    strips: list[tuple[Span, Scope]] = [(span, place) for place in places for span in place.fact("spans") or ()]
    cuts = sorted({0.0, axis_span(scope, OTHER[way]), *(at for span, _ in strips for at in span.across)})
    for low, high in pairwise(cuts):
        inside: list[tuple[Span | None, Scope]]
        inside = [(span, place) for span, place in strips if span.across[0] < (low + high) / 2 < span.across[1]]
        inside.sort(key=lambda pair: pair[0].along if pair[0] else ())
        if high - low > 1e-3:
            yield (low, high), inside or [(None, place) for place in places if not place.fact("strip")]


def _bottom_rows(scope: Scope, way: str) -> list[tuple[Pair, list[_Run]]]:
    places, length = [place for place in scope.each("span") if place.fact("direction") == way], axis_span(scope, way)
    rows = []
    for across, strips in _crossing(scope, places, way):
        # Strips end on a band's centre line, but their bars run on to the panel's edge.
        cuts = [0.0, *(span.along[0] for span, _ in strips[1:] if span), length]
        runs = [
            run
            for along, (_, place) in zip(pairwise(cuts), strips, strict=False)
            for run in _bent_up(scope, way, along, place["bars"], float(place["moment_capacity"]))
        ]
        if not strips and (bars := layer(scope.slab.bottom, way)):
            runs = _bent_up(scope, way, (0.0, length), bars, _resisted(scope, bars, way, top=False))
        rows.append((across, runs))
    return rows


def _bent_up(scope: Scope, way: str, along: Pair, bars: Bars, moment: float) -> list[_Run]:
    """Near a support, bent bars have left the bottom face. The strip method takes them to be bent where they may be."""
    if not bars.bent or scope["method"] != "yield-line":
        return [(*along, moment)]
    scope.assume(
        Text(
            "Bent bars leave the bottom face {a} of the span from a restrained edge, and {b} from a simple one.",
            "Pilyelerin sürekli kenardan açıklığın {a}, süreksiz kenardan {b} katı uzaklıkta büküldüğü kabul edildi.",
            a=round(scope["bend_at_restrained_edge"], 2),
            b=round(scope["bend_at_simple_edge"], 2),
        )
    )
    first, second = (_bend(scope, side) for side in ACROSS[way])
    start, end = max(along[0], first), min(along[1], axis_span(scope, way) - second)
    bent = moment * bars.bent.area / bars.area
    return [(*along, moment - bent), (start, end, bent)]


def _bend(scope: Scope, side: str) -> float:
    if edge(scope, side).support == "free":
        return 0.0
    share = "bend_at_simple_edge" if side in scope["simple_edges"].sides else "bend_at_restrained_edge"
    return float(scope[share]) * axis_span(scope, DIRECTION[side])


def _edge_rows(scope: Scope, side: str, through: float, strength: Strength) -> list[tuple[Pair, list[_Run]]]:
    """What the bars over an edge add to the top layer, as far as they reach."""
    way, simple = DIRECTION[side], side in scope["simple_edges"].sides
    # A simple edge holds no moment, so bars there that are not known only stiffen the corners, and may be left out.
    places = [p for p in scope.each("edge") if p.fact("side") == side and (not simple or p.known("moment_capacity"))]
    length, rows = axis_span(scope, way), []
    for across, strips in _crossing(scope, places, way):
        weakest = min((place for _, place in strips), key=strength, default=None)
        moment = strength(weakest) if weakest else _resisted(scope, _listed(scope, side), way, top=True)
        reach = min(_reach(scope, side, weakest.at if weakest else side), length)
        along = (0.0, reach) if side == ACROSS[way][0] else (length - reach, length)
        rows.append((across, [(*along, moment - through)]))
    return rows


def _listed(scope: Scope, side: str) -> Bars:
    slab, way = scope.slab, DIRECTION[side]
    extra: Bars = (slab.top or {}).get(side) or NO_BARS
    return extra + (layer(slab.top, way) or NO_BARS) + (layer(slab.bottom, way) or NO_BARS).bent


def _reach(scope: Scope, side: str, at: str | None) -> float:
    """Top bars of no stated length run as far as they are needed, which is never past midspan or a free edge."""
    stated = scope.slab.strip.top_length if scope.slab.strip else {}
    if (length := stated.get(at, stated.get(side))) is not None:
        return float(length)
    if side in scope["simple_edges"].sides:
        return _bend(scope, side)
    return axis_span(scope, DIRECTION[side]) / (1 if edge(scope, OPPOSITE[side]).support == "free" else 2)


def _corner_patches(scope: Scope, way: str) -> Iterator[Patch]:
    corner = scope.slab.strip.corner if scope.slab.strip else None
    if corner and corner.top and corner.length:
        moment, lx, ly = _resisted(scope, corner.top, way, top=True), axis_span(scope, "x"), axis_span(scope, "y")
        a, b = min(corner.length, lx / 2), min(corner.length, ly / 2)
        extents = {"west": (0.0, a), "east": (lx - a, lx), "south": (0.0, b), "north": (ly - b, ly)}
        for sides in product(*ACROSS.values()):
            if set(sides) <= set(scope["simple_edges"].sides):
                yield Patch(*extents[sides[0]], *extents[sides[1]], moment)
