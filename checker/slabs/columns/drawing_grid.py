"""A flat slab, or one by the advanced strip method: each column's utilisation, and the worst sections."""

from itertools import accumulate, pairwise, product
from string import ascii_uppercase

from checker.base.sides import SIDES
from checker.base.text import Language, Text, number
from checker.engine.elements_plan import Plan
from checker.evaluate.results import Check, SlabReport
from checker.evaluate.scope import Scope
from checker.report.drawings import callouts, palette
from checker.report.drawings.callouts import callout_keys, figure, frame, section_callouts, tag, worst_check
from checker.report.drawings.sheet import Box, Drawing, Pen, Point, Sheet, View, text_width
from checker.report.drawings.symbols import AXIS, EDGES, HIDDEN, THIN, Key, Sides, cross_out, draw_sides, legend, shape
from checker.slabs.columns.model_elements import ElementSlab, Section
from checker.slabs.columns.model_flat import FlatSlab

Axes = list[list[float]]
_BEAM = Pen(palette.LINE, 5)
_MARKED = Text(
    "A round mark is a section that does not pass; its stroke runs with the bars.",
    "Yuvarlak işaret uygun bulunmayan kesittir; çizgisi donatı doğrultusundadır.",
)


def grid_drawing(slab: SlabReport, lang: Language) -> Drawing | None:
    floor = slab.slab
    if not isinstance(floor, FlatSlab | ElementSlab) or floor.spans is None:
        return None
    axes = [list(accumulate(spans, initial=0.0)) for spans in (floor.spans.x, floor.spans.y)]
    bay = min(*floor.spans.x, *floor.spans.y)
    sheet, view = Sheet(), View(min(600 / axes[0][-1], 460 / axes[1][-1], 150 / bay))
    if isinstance(floor, FlatSlab):
        keys = _flat(sheet, view, floor, axes, lang)
    else:
        keys = _elements(sheet, view, floor, axes, lang)
    _axes(sheet, view, axes, lang)
    columns = _columns(sheet, view, slab, axes, bay * view.scale, lang)
    found = section_callouts(slab, lang).values()
    marked = [callout.check for callout in found if callout.check.verdict != "pass"]
    notes = []
    if bay * view.scale >= 70 and _sections(sheet, view, axes, marked, floor):
        notes.append(Key(_MARKED.render(lang)))
    notes += callouts.worst_schedule(sheet, found, lang, 12 if len(marked) > 4 else 4)
    legend(sheet, keys + callout_keys(slab, [*columns, *(callout.check for callout in found)], lang) + notes)
    flat = Text("Columns in punching, and the worst sections", "Kolonlarda zımbalama ve en elverişsiz kesitler")
    elements = Text("Walls, columns and the worst sections", "Duvarlar, kolonlar ve en elverişsiz kesitler")
    return sheet.drawing((flat if isinstance(floor, FlatSlab) else elements).render(lang))


def _flat(sheet: Sheet, view: View, floor: FlatSlab, axes: Axes, lang: Language) -> list[Key]:
    grid, between = floor.grid, view.box((0, axes[0][-1]), (0, axes[1][-1]))
    sheet.rect(view.box(*grid.bounds) if grid else between, palette.CONCRETE, THIN)
    beams = [between.side(side) for side, beam in floor.edge_beams if beam]
    sheet.lines(beams, _BEAM)
    keys = [Key(Text("edge beam", "kenar kirişi").render(lang), pen=_BEAM)] if beams else []
    if grid is None:
        return keys
    for at, column in grid.columns.items():
        centre = grid.centres[at]
        if column.drop and column.drop.round:
            shape(sheet, view, column.drop, centre, "none", HIDDEN)
        elif column.drop:
            x, y = (
                (max(centre[k] - column.drop[k] / 2, low), min(centre[k] + column.drop[k] / 2, high))
                for k, (low, high) in enumerate(grid.bounds)
            )
            sheet.rect(view.box(x, y), pen=HIDDEN)
        shape(sheet, view, column.outline, centre, palette.INK)
        for outline, (east, north) in column.openings:
            hole = shape(sheet, view, outline, (centre[0] + east, centre[1] + north), palette.PAPER, THIN)
            cross_out(sheet, hole, circular=outline.round)
    if any(column.drop for column in grid.columns.values()):
        keys.append(Key(Text("drop panel", "tabla").render(lang), pen=HIDDEN))
    return keys


def _elements(sheet: Sheet, view: View, floor: ElementSlab, axes: Axes, lang: Language) -> list[Key]:
    plan, sides = floor.plan, Sides()
    assert plan
    for cell in sorted(plan.cells):
        box = view.box(axes[0][cell[0] : cell[0] + 2], axes[1][cell[1] : cell[1] + 2])
        sheet.rect(box, palette.CONCRETE)
        for way, end in product((0, 1), repeat=2):
            if plan.wall(cell, way, end):
                held = floor.walls.get(floor.wall_key(cell, way, end), "unstated")
                sides.setdefault(held if held in EDGES else "unstated", []).append(box.side(SIDES[2 * way + end]))
    for node in plan.points:
        if column := floor.connection(node).column:
            shape(sheet, view, column.outline, (axes[0][node[0]], axes[1][node[1]]), palette.INK)
    return draw_sides(sheet, sides, lang)


def _axes(sheet: Sheet, view: View, axes: Axes, lang: Language) -> None:
    """Names and spans stand to the north and the west."""
    left, top, right, bottom = sheet.left - 18, sheet.top - 32, sheet.right, sheet.bottom
    xs, ys = [x * view.scale for x in axes[0]], [-y * view.scale for y in axes[1]]
    sheet.lines([*(((x, top + 8), (x, bottom)) for x in xs), *(((left + 8, y), (right, y)) for y in ys)], AXIS)
    for way, places in enumerate((xs, ys)):
        for n, place in enumerate(places):
            sheet.text((left, place) if way else (place, top), str(n + 1) if way else ascii_uppercase[n], bold=True)
        for start, end in pairwise(places):
            words, middle = f"{number(abs(end - start) / view.scale / 1000, lang)} m", (start + end) / 2
            if text_width(words, 10) + 16 < abs(end - start):
                at = (left, middle) if way else (middle, top)
                sheet.text(at, words, 10, colour=palette.MUTED, upright=bool(way))


def _columns(sheet: Sheet, view: View, slab: SlabReport, axes: Axes, bay: float, lang: Language) -> list[Check]:
    """A tag to the north-east of each column. In a close grid it covers the column, and then loses its figure."""
    by_node: dict[tuple[int, int], list[Check]] = {}
    for check in slab.checks:
        if node := check.scope.fact("node"):
            by_node.setdefault(node, []).append(check)
    shown = []
    for (i, j), checks in by_node.items():
        if worst := worst_check(checks):
            x, y = view.point(axes[0][i], axes[1][j])
            words = figure(worst, lang) if bay >= 40 else ""
            width = 37 if words else 13
            box = Box(x + 7, y - 22, width, 15) if bay >= 70 else Box(x - width / 2, y - 7, width, 14)
            frame(sheet, box, worst)
            tag(sheet, box.at(), worst.verdict, words, 10)
            shown.append(worst)
    return shown


def _sections(sheet: Sheet, view: View, axes: Axes, checks: list[Check], floor: FlatSlab | ElementSlab) -> bool:
    """Marks the sections that fail, warn or are waived. Unknown ones tend to be everywhere, and would hide those."""
    marks: dict[tuple[Point, int], Check] = {}
    for check in sorted(checks, key=lambda check: check.gravity):
        section, way = check.scope.fact("section"), int(check.scope.fact("direction") == "y")
        if check.verdict == "unknown":
            continue
        if isinstance(floor, ElementSlab):
            places = [_element_place(section, floor.plan, axes)] if section and floor.plan else []
        else:
            places = _strip_places(check.scope, axes)
        for along, across in places:
            marks.setdefault((view.point(across, along) if way else view.point(along, across), way), check)
    for ((x, y), way), check in marks.items():
        # Sections of the two directions meet at a column and in a bay, so each steps back along its bars.
        back = 17 if (y if way else x) else -17
        x, y = (x, y + back) if way else (x - back, y)
        pen = Pen(palette.VERDICT_COLOURS[check.verdict], 1.2)
        sheet.lines([((x, y - 12), (x, y + 12)) if way else ((x - 12, y), (x + 12, y))], pen)
        sheet.circle((x, y), 7, callouts.fill(check), pen)
        sheet.mark((x, y), check.verdict)
    return bool(marks)


def _strip_places(scope: Scope, axes: Axes) -> list[Point]:
    """Along and across the bars, on every line of columns that the section stands for."""
    way, index, kind = scope.fact("way"), scope.fact("number"), scope.fact("kind")
    if kind is None:
        return []
    along = sum(axes[way][index : index + 2]) / 2 if kind in ("span", "midspan") else axes[way][index]
    across, lines = axes[1 - way], scope.fact("lines")
    if scope.fact("strip") == "column":
        return [(along, across[n]) for n in lines]
    return [(along, (across[n] + across[m]) / 2) for n in lines for m in (n - 1, n + 1) if 0 <= m < len(across)]


def _element_place(section: Section, plan: Plan, axes: Axes) -> Point:
    cell, way = section.cell, section.way
    (start, end), (low, high) = (axes[k][cell[k] : cell[k] + 2] for k in (way, 1 - way))
    along = (start + end) / 2 if section.end is None else (start, end)[section.end]
    walled = [plan.wall(cell, 1 - way, side) for side in (0, 1)]
    share = 0.5
    if walled[0] != walled[1] and section.strip != "middle":
        share = 0.2 if section.label.endswith(".edge") == walled[0] else 0.8
    return along, low + share * (high - low)
