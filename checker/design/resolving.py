"""A slab as the rules see it: a rectangle between its supports' centre lines, wherever it was drawn."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from checker.base.sides import ACROSS, SIDES
from checker.design.bars import NO_BARS, Bars
from checker.design.edges import Edge
from checker.design.loads import LineLoad
from checker.design.panel import Panel
from checker.design.plots import Plot
from checker.design.sides import Side
from checker.engine.strip_plan import Rect
from checker.geometry import TOLERANCE, Point
from checker.geometry.lines import bounds, corners, is_rectangle, turned, without

# The share of a slab's largest moment that may be printed at a free edge without doubt.
_SLIGHT = 0.25


def drawn_panel(panel: Panel, plot: Plot, sides: Sequence[Side], edges: Mapping[str, Edge], *, received: bool) -> Panel:
    """With spans, edges and top bars by side. Only a rectangle has spans, and positions measured from its corner."""
    changes: dict[str, Any] = {"edges": dict(edges), "top": top_by_side(panel.top, plot, sides)}
    if received:  # another program prints the nearest value that it has, which beside a free edge is small
        free = {at for at, edge in edges.items() if edge.support == "free"}
        slight = _SLIGHT * max(panel.moments.values(), default=0.0)
        changes["moments"] = {at: moment for at, moment in panel.moments.items() if at not in free or moment > slight}
    outline = [turned(point, -(panel.angle or 0.0)) for point in plot.outline]
    if not (plot.sound and is_rectangle(outline)):
        return panel.model_copy(update=changes)
    inset = {side.at: side.inset for side in sides}
    (west, east), (south, north) = bounds(outline)
    origin = west + inset["west"], south + inset["south"]
    lx, ly = _rounded(east - inset["east"] - origin[0]), _rounded(north - inset["north"] - origin[1])
    changes |= {"lx": lx, "ly": ly}
    for side, edge in edges.items():
        if edge.length is not None:
            along, drawn = (ly, north - south) if side in ACROSS["x"] else (lx, east - west)
            changes["edges"][side] = edge._replace(length=_rounded(edge.length * along / drawn))
    return with_own_positions(panel.model_copy(update=changes), edges, origin)


def with_own_positions(panel: Panel, edges: Mapping[str, Edge], origin: Point = (0.0, 0.0)) -> Panel:
    """Rectangular holes as openings, and walls that cross the whole slab as `x` or `y`."""
    if panel.lx is None or panel.ly is None:
        return panel
    spans = panel.lx, panel.ly

    def own(point: Point) -> Point:
        x, y = turned(point, -(panel.angle or 0.0))
        return min(max(_rounded(x - origin[0]), 0.0), spans[0]), min(max(_rounded(y - origin[1]), 0.0), spans[1])

    halves = [(edges[side].width or 0.0) / 2 if side in edges else 0.0 for side in SIDES]
    faces = (halves[0], spans[0] - halves[1]), (halves[2], spans[1] - halves[3])
    lines = tuple(line for stated in panel.loads.line for line in _line(stated, own, faces, spans))
    changes: dict[str, Any] = {"loads": panel.loads.model_copy(update={"line": lines})}
    holes = [corners([own(point) for point in hole]) for hole in panel.holes]
    if holes and hasattr(panel, "openings") and all(len(hole) == 4 and is_rectangle(hole) for hole in holes):
        changes |= {"openings": (*panel.openings, *(Rect(*bounds(hole)) for hole in holes)), "holes": ()}
    return panel.model_copy(update=changes)


def _rounded(length: float) -> float:
    """To half a millimetre, so that turning a floor does not move a value off its limit."""
    return round(2 * length) / 2


def _line(
    load: LineLoad, own: Callable[[Point], Point], faces: tuple[Point, Point], spans: Point
) -> Iterator[LineLoad]:
    if load.start is None or load.end is None:
        yield load
        return
    start, end = own(load.start), own(load.end)
    extents = bounds((start, end))
    if any(
        0 < near >= high or span > far <= low
        for (low, high), (near, far), span in zip(extents, faces, spans, strict=True)
    ):
        return  # it stands on a support
    for k, key in enumerate("xy"):
        (low, high), (near, far) = extents[1 - k], faces[1 - k]
        if extents[k][1] - extents[k][0] <= TOLERANCE and low <= near + TOLERANCE and high >= far - TOLERANCE:
            yield load.model_copy(update={"start": None, "end": None, key: sum(extents[k]) / 2})
            return
    yield load.model_copy(update={"start": start, "end": end})


def top_by_side(top: dict[str, Bars] | None, plot: Plot, sides: Sequence[Side]) -> dict[str, Bars] | None:
    """Bars over a support lie at each side that it holds. A side on several supports has the lightest of theirs."""
    if not top:
        return top
    supports = {name for side in sides for name in side.supports}
    found = {where: bars for where, bars in top.items() if where not in supports}
    for side in sides:
        if side.at not in found and (named := [top[name] for name in side.supports if name in top]):
            border = plot.borders[side.at]
            listed = [c.stretch for c in border.along if c.support.id in top] + [c.stretch for c in border.across]
            bare = any(without(c.stretch, listed) for c in border.along if c.support.id in side.supports)
            found[side.at] = NO_BARS if bare else min(named, key=lambda bars: bars.area)
    return found
