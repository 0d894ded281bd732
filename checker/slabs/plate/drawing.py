"""A slab of any shape in plan: its outline, what holds it, its loads, and its bars and moments."""

import shapely

from checker.base.sides import SIDES
from checker.base.text import Language, Text
from checker.design.bars import Bars
from checker.design.panel import Panel
from checker.evaluate.results import SlabReport
from checker.geometry import Segment
from checker.geometry.lines import Frame, bounds, named_sides, rectangle, turned
from checker.geometry.polygons import Shape, grown, shape_of
from checker.report import wording
from checker.report.drawings import palette
from checker.report.drawings.callouts import Callout, callout_keys, computed, schedule, section_callouts
from checker.report.drawings.canvas import Canvas, area_of
from checker.report.drawings.labels import Labeller, heart, readable
from checker.report.drawings.sheet import Box, Drawing, Pen, text_width
from checker.report.drawings.symbols import THIN, Key, Sides, draw_sides, edge_style, legend, metres
from checker.slabs.panels.drawing import BARS, BOTTOM, TOP

_ROOM = 560, 340
# In pixels: how much of the floor around the slab is shown.
_AROUND = 44


def plate_drawing(slab: SlabReport, lang: Language) -> Drawing | None:
    floor = slab.scope.run.floor
    panel, plot = floor.stated[slab.id], floor.shape(slab.id)
    if not isinstance(panel, Panel) or not (plot.sound if plot else panel.lx and panel.ly):
        return None
    outline = plot.outline if plot else rectangle((0.0, panel.lx or 0.0), (0.0, panel.ly or 0.0))
    holes = [*panel.holes, *(rectangle(one.x, one.y) for one in getattr(panel, "openings", ()) if not plot)]
    (west, east), (south, north) = bounds(outline)
    scale = min(_ROOM[0] / (east - west), _ROOM[1] / (north - south))
    around = _AROUND / scale
    window = Box(west - around, south - around, east - west + 2 * around, north - south + 2 * around)
    canvas, area, sides = Canvas(window, scale, lang), area_of(outline, holes), named_sides(outline, panel.angle or 0.0)
    widest = max((side.support_width or 0.0 for side in floor.sides(slab.id)), default=0.0)
    # Of the members that run on beyond the slab, only stubs are shown.
    canvas.window &= grown(shape_of(outline), widest + 6 / scale)
    canvas.draw(area, THIN, palette.CONCRETE)
    canvas.holes(holes)
    keys = []
    if plot:
        members = canvas.members(floor.storeys.get(panel.storey or ""))
    else:
        members, keys = shapely.Polygon(), draw_sides(canvas.sheet, _typed_sides(canvas, slab, sides), lang)
    canvas.loads(panel, outline)
    canvas.bare_edges(floor, [panel])
    found = section_callouts(slab, lang)
    room = area - members
    _bars(canvas, slab, found, room if room.area else area, sides, panel.angle or 0.0)
    _name_sides(canvas, slab, sides, canvas.pixels(members | area))
    canvas.sheet.cover((0, 0), canvas.size)
    canvas.north()
    schedule(canvas.sheet, list(found.values()), lang)
    keys += [*canvas.keys.values(), *callout_keys(slab, (callout.check for callout in found.values()), lang)]
    legend(canvas.sheet, keys)
    return canvas.sheet.drawing(Text("Shape, bars and moments", "Biçim, donatı ve momentler").render(lang))


def _typed_sides(canvas: Canvas, slab: SlabReport, sides: dict[str, Segment]) -> Sides:
    edges, found = slab.scope.run.floor.edges(slab.id), Sides()
    for at in SIDES:
        start, end = map(canvas.point, sides[at])
        found.setdefault(edge_style(edges.get(at)), []).append((start, end))
    return found


def _bars(
    canvas: Canvas, slab: SlabReport, found: dict[str, Callout], room: Shape, sides: dict[str, Segment], angle: float
) -> None:
    """One bar stands for each layer. Its length is not the design's."""
    x, y = heart(room)
    far = room.length
    for at, callout in found.items():
        scope = slab.scope.find(at)
        bars = computed(scope, "bars") if scope else None
        if not (isinstance(bars, Bars) and bars):
            continue
        if at in sides:
            side = Frame.of(*sides[at])
            foot = shape_of([side.point(0.3 * side.length)])
            depths = -8 / canvas.scale, room.distance(foot) + 26 / canvas.scale
            run, pen = shape_of([side.point(0.3 * side.length, depth) for depth in depths]), TOP
        else:
            pen, turn = TOP if at.endswith(".top") else BOTTOM, angle + 90 * at.startswith("y")
            ends = [turned((along, (pen is TOP) * 8 / canvas.scale), turn) for along in (-far, far)]
            run = shape_of([(x + dx, y + dy) for dx, dy in ends]) & room
            if run.length:
                near, (dx, dy) = run.interpolate(0.8, normalized=True), turned((0, 9 / canvas.scale), turn)
                spot = canvas.point((near.x + dx, near.y + dy))
                canvas.sheet.text(spot, wording.location(at, canvas.lang), 10, colour=pen.colour)
        failed = Pen(palette.VERDICT_COLOURS["fail"], 2.6, pen.dashes)
        canvas.draw(run, failed if callout.check.verdict == "fail" else pen)
        canvas.key(BARS[pen], Key("", pen=pen))


def _name_sides(canvas: Canvas, slab: SlabReport, sides: dict[str, Segment], taken: Shape) -> None:
    """Outside each, its location and length and, where there is room, what lies along it."""
    labeller, avoid = Labeller(canvas.sheet), taken.buffer(4)
    known = {side.at: side for side in slab.scope.run.floor.sides(slab.id)}
    for at, ends in sides.items():
        frame, side = canvas.frame(*ends), known.get(at)
        own = f"{wording.location(at, canvas.lang)} · {metres(round(frame.length / canvas.scale, -1), canvas.lang)}"
        beside = ", ".join((*side.supports, *side.neighbours)) if side else ""
        words = f"{own} · {beside}" if beside and text_width(f"{own} · {beside}", 9) < frame.length + 20 else own
        spots = [frame.point(frame.length / 2, out) for out in range(16, 120, 4)]
        labeller.small(words, spots, readable((frame.cos, frame.sin)), avoid, size=9)
