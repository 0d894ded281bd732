"""A storey of a drawn floor as its formwork plan shows it, with each slab in the colour of its verdict."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from statistics import median

import shapely

from checker.base.text import Language, Text, number
from checker.design.panel import Panel
from checker.design.storeys import Storey
from checker.evaluate.results import SlabReport
from checker.geometry.lines import bounds
from checker.geometry.polygons import Shape, shape_of
from checker.report.drawings import palette
from checker.report.drawings.axes import MARGIN, draw_axes
from checker.report.drawings.callouts import FIGURES, Link, plan_figure, slab_group
from checker.report.drawings.canvas import Canvas, area_of, kind_of
from checker.report.drawings.labels import SMALLEST, Label, Labeller, heart, readable
from checker.report.drawings.sheet import HEIGHT, WIDTH, Box, Pen, Sheet, text_width
from checker.report.drawings.symbols import Key, legend, scale_bar, verdict_keys

# The page, less the bubbles, the north arrow and the legend.
_ROOM = WIDTH - MARGIN - 48, HEIGHT - MARGIN - 130
# In pixels, the side of a square as large as a typical slab: room for a name, and no poster for a lone slab.
_LEAST_SIDE, _MOST_SIDE = 34.0, 190.0
_MOST_PARTS = 6
_RIM = Pen(palette.LINE, 0.5)
_NOTE = Text(
    "h: thickness, then any level, in mm. Distances between axes in m.",
    "h: kalınlık, yanında varsa kot farkı (mm). Aks aralıkları m cinsindendir.",
)


def true_plans(slabs: Sequence[SlabReport], lang: Language, href: Link | None) -> list[Sheet]:
    """One sheet, or several at one scale, in rows from the north-west, if the names would not be legible on one."""
    floor = slabs[0].scope.run.floor
    panels = {slab: panel for slab in slabs if isinstance(panel := floor.stated[slab.id], Panel)}
    areas = {slab: area_of(panel.outline or (), panel.holes) for slab, panel in panels.items()}
    storey = floor.storeys.get(slabs[0].slab.storey or "")
    corners = [corner for panel in panels.values() for corner in panel.outline or ()]
    corners += [corner for support in (storey.supports if storey else ()) for corner in support.footprint]
    typical = max(500.0, median(area.area for area in areas.values()) ** 0.5)
    sheets = []
    for window, scale in _windows(bounds(corners), typical):
        canvas = Canvas(window, scale, lang)
        seen = {slab: panel for slab, panel in panels.items() if canvas.window.intersects(areas[slab].envelope)}
        if seen:
            _draw(canvas, storey, seen, areas, href)
            sheets.append(canvas.sheet)
    return sheets


def _windows(extent: Sequence[tuple[float, float]], typical: float) -> Iterator[tuple[Box, float]]:
    size = [high - low + 400 for low, high in extent]
    counts = [min(math.ceil(size[k] * _LEAST_SIDE / typical / _ROOM[k]), _MOST_PARTS) for k in (0, 1)]
    width, height = size[0] / counts[0], size[1] / counts[1]
    scale = min(_ROOM[0] / width, _ROOM[1] / height, _MOST_SIDE / typical)
    for row, column in product(reversed(range(counts[1])), range(counts[0])):
        yield Box(extent[0][0] - 200 + column * width, extent[1][0] - 200 + row * height, width, height), scale


def _draw(
    canvas: Canvas,
    storey: Storey | None,
    panels: dict[SlabReport, Panel],
    areas: dict[SlabReport, Shape],
    href: Link | None,
) -> None:
    sheet, lang = canvas.sheet, canvas.lang
    # The slabs lie under the rest, but their names must keep clear of it, so it is drawn first and put aside.
    canvas.holes(hole for panel in panels.values() for hole in panel.holes)
    members = canvas.members(storey)
    loads = shapely.union_all([canvas.loads(panel, panel.outline or ()) for panel in panels.values()])
    canvas.bare_edges(next(iter(panels)).scope.run.floor, list(panels.values()))
    above, sheet.parts = sheet.parts, []
    members, loads = canvas.pixels(members), canvas.pixels(loads).buffer(1.5)
    shown = {slab: canvas.pixels(areas[slab]) for slab in panels}
    labeller, crowded = Labeller(sheet), []
    # Where slabs overlap, as a landing may lie under a floor, the smaller is on top.
    order = sorted(panels, key=lambda slab: -areas[slab].area)
    for n, slab in enumerate(order):
        label = Label(slab.id, slab.verdict, plan_figure(slab, lang), _note(panels[slab], lang))
        over = [shown[other] for other in order[n + 1 :] if shown[other].intersects(shown[slab])]
        room = shown[slab].buffer(0) - members - shapely.union_all(over)
        with slab_group(sheet, slab, lang, href):
            canvas.draw(areas[slab], _RIM, palette.slab_fill(slab))
            if not labeller.inside(label, room - loads):
                crowded.append((slab, label, room if room.area > 1 else shown[slab]))
    sheet.parts.append('<g pointer-events="none">')
    if storey:
        draw_axes(canvas, storey.axes, labeller)
    sheet.parts += [*above, "</g>"]
    floor = shapely.union_all([members, *shown.values()])
    for slab, label, room in crowded:
        # A sliver of a slab that runs on into the next sheet is named there.
        if not room.is_empty and (canvas.window & areas[slab]).area >= areas[slab].area / 4:
            with slab_group(sheet, slab, lang, href):
                labeller.beside(label, heart(room), palette.slab_fill(slab), floor)
    if storey:
        _name_members(canvas, storey, labeller, members | loads)
    sheet.cover((0, 0), canvas.size)
    canvas.north()
    scale_bar(sheet, canvas.scale, lang)
    notes = [Key(note.render(lang)) for note in (FIGURES, _NOTE)]
    legend(sheet, [*verdict_keys((slab.verdict for slab in panels), lang), *canvas.keys.values(), *notes])


def _note(panel: Panel, lang: Language) -> str:
    parts = (
        panel.thickness and f"h={number(panel.thickness, lang)}",
        panel.level and f"{'+' if panel.level > 0 else '−'}{number(abs(panel.level), lang)}",
        panel.slope and f"{panel.slope:.0f}°",
    )
    return " ".join(part for part in parts if part)


def _name_members(canvas: Canvas, storey: Storey, labeller: Labeller, members: Shape) -> None:
    """Each once, beside it, where there is room that no slab's name wants."""
    shapely.prepare(members)
    canvas.sheet.parts.append('<g pointer-events="none">')
    named = set()
    for support in sorted(storey.supports, key=lambda one: (kind_of(one) == "beam", -shape_of(one.footprint).length)):
        shape, width = shape_of(support.footprint), text_width(support.id, SMALLEST)
        if support.id in named or not canvas.window.contains(shape.centroid):
            continue
        named.add(support.id)
        if support.line:
            frame = canvas.frame(*support.line)
            angle, off = readable((frame.cos, frame.sin)), (support.width or 0.0) * canvas.scale / 2 + 5.5
            spots = sorted((frame.point(frame.length / 2, side) for side in (off, -off)), key=sum)
            labeller.small(support.id, spots if frame.length > width + 8 else (), angle, members)
        else:
            left, top, right, bottom = canvas.pixels(shape).bounds
            spots = list(product((right + width / 2 + 2, left - width / 2 - 2), (top - 5.5, bottom + 5.5)))
            labeller.small(support.id, spots, 0.0, members)
    canvas.sheet.parts.append("</g>")
