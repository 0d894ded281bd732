"""A column in plan with the perimeters that it was checked on, and the edges and openings that shorten them."""

import math
from collections.abc import Sequence
from itertools import product

from checker.base.sides import SIDES
from checker.base.text import Language, Text, number
from checker.engine.punching_perimeter import NO_EDGES, Opening, Outline, Perimeter, Sides, gap
from checker.evaluate.results import SlabReport
from checker.evaluate.scope import Scope
from checker.report.drawings import callouts, palette
from checker.report.drawings.callouts import Callout, callout_keys, computed, demand, draw_callout, worst_check
from checker.report.drawings.sheet import Box, Drawing, Pen, Sheet, View
from checker.report.drawings.symbols import EDGES, HIDDEN, THIN, Key, cross_out, dimension, legend, shape
from checker.slabs.columns.model import Connection
from checker.slabs.columns.model_elements import ElementSlab
from checker.slabs.columns.model_flat import FlatSlab
from checker.slabs.columns.model_punching import PunchingSlab

_ROOM = 280
_RINGS = {
    "column": Text("around the column", "kolon çevresi"),
    "capital": Text("around the capital", "başlık çevresi"),
    "drop": Text("around the drop", "tabla çevresi"),
    "outer": Text("beyond the steel", "donatı dışı"),
}
_STEEL = Pen(palette.STEEL, 1.2, "1.5 3")


def punching_drawing(slab: SlabReport, lang: Language) -> Drawing | None:
    """The connection itself, or the worst column of a floor."""
    worst = worst_check(check for check in slab.checks if _has_column(check.scope))
    if worst is None:
        return None
    node, connection = worst.scope.fact("node"), worst.scope.fact("connection")
    rings = [scope for scope in slab.scope.each("perimeter") if scope.fact("node") == node]
    perimeters = [(scope, found) for scope in rings if isinstance(found := computed(scope, "perimeter"), Perimeter)]
    column = connection.column.outline
    edges, openings = _surroundings(slab, node, column)
    heads = [head.outline for head in (connection.drop, connection.capital) if head]
    reach = max(max(outline[:2]) / 2 for outline in (column, *heads))
    traces = {scope.at: perimeter.outline for scope, perimeter in perimeters}
    reach = max([reach * 1.1, *(abs(v) for trace in traces.values() for line in trace for p in line for v in p)])
    depth = max((ring.depth for _, ring in perimeters), default=reach)
    near = [opening for opening in openings if gap(column, opening) <= reach + 5 * depth]
    half = 1.2 * max(
        [reach, *(abs(o.centre[k]) - o.outline[k] / 2 + min(o.outline[k], reach) for o in near for k in (0, 1))]
    )
    west, east, south, north = (edge if edge <= 1.5 * half else half for edge in edges)
    sheet, view = Sheet(), View(_ROOM / max(west + east, south + north))
    box = view.box((-west, east), (-south, north))
    sheet.rect(box, palette.CONCRETE)
    keys = _heads(sheet, view, connection, (west, east, south, north), lang)
    keys += _openings(sheet, view, near, (west, east, south, north), lang)
    shape(sheet, view, column, (0, 0), palette.MUTED)
    free = [side for side, edge in zip(SIDES, edges, strict=True) if edge <= 1.5 * half]
    if free:
        sheet.lines(map(box.side, free), EDGES["free"][0]._replace(width=1.6))
        keys.append(Key(EDGES["free"][1].render(lang), pen=EDGES["free"][0]))
    _sizes(sheet, view, box, column, lang)
    shown = []
    for n, scope in enumerate(rings):
        check = worst_check(check for check in slab.checks if check.scope is scope)
        perimeter = next((found for own, found in perimeters if own is scope), None)
        centre = box.right + 30 + callouts.WIDTH / 2, box.top + (len(rings) - n - 0.5) * (callouts.HEIGHT + 8)
        pen = Pen(palette.VERDICT_COLOURS[check.verdict if check else "skip"], 2.2)
        if trace := traces.get(scope.at):
            runs = [[view.point(*point) for point in segment] for segment in trace]
            sheet.lines(runs, pen)
            target = centre[0] - callouts.WIDTH / 2, centre[1]
            if check:
                start = min((point for run in runs for point in run), key=lambda point: math.dist(point, target))
                sheet.lines([(start, target)], THIN)
        if check:
            draw_callout(sheet, centre, Callout(_name(scope, lang), check, _lines(scope, perimeter, lang)), lang)
            shown.append(check)
    if any(traces.values()):
        keys.append(Key(Text("punching perimeter", "zımbalama çevresi").render(lang), pen=Pen(pen.colour, 2.2)))
    legend(sheet, keys + callout_keys(slab, shown, lang))
    title = Text("Punching perimeter", "Zımbalama çevresi")
    if node:
        name = slab.scope.slab.names[node]
        title = Text("Punching at the worst column, {c}", "En elverişsiz kolonda zımbalama: {c}", c=name)
    return sheet.drawing(title.render(lang))


def _has_column(scope: Scope) -> bool:
    connection = scope.fact("connection")
    return connection is not None and connection.column is not None


def _surroundings(slab: SlabReport, node: tuple[int, int] | None, column: Outline) -> tuple[Sides, Sequence[Opening]]:
    floor = slab.slab
    if isinstance(floor, PunchingSlab):
        return floor.edges_around(column), [opening.placed for opening in floor.openings]
    if isinstance(floor, FlatSlab) and floor.grid and node:
        return floor.grid.edges(node), floor.grid.openings_around(node)
    if isinstance(floor, ElementSlab) and floor.plan and node:
        # At a re-entrant corner, the panel that is not there acts as an opening.
        size = min(*floor.plan.spans[0], *floor.plan.spans[1])
        return NO_EDGES, [
            Opening(Outline(size, size), (east * (size / 2 + 1e-3), north * (size / 2 + 1e-3)))
            for east, north in product((-1, 1), repeat=2)
            if (node[0] + min(east, 0), node[1] + min(north, 0)) not in floor.plan.cells
        ]
    return NO_EDGES, ()


def _within(sheet: Sheet, view: View, part: Opening, limits: Sides, fill: str, pen: Pen) -> Box:
    """A rectangle ends where the slab does."""
    if part.outline.round:
        return shape(sheet, view, part.outline, part.centre, fill, pen)
    x, y = (
        [min(max(part.centre[k] + s * part.outline[k] / 2, -limits[2 * k]), limits[2 * k + 1]) for s in (-1, 1)]
        for k in (0, 1)
    )
    sheet.rect(view.box(x, y), fill, pen)
    return view.box(x, y)


def _heads(sheet: Sheet, view: View, connection: Connection, limits: Sides, lang: Language) -> list[Key]:
    keys = []
    for head, fill, name in (
        (connection.drop, "#d9dee4", Text("drop panel", "tabla")),
        (connection.capital, "#c3cad3", Text("capital", "başlık")),
    ):
        if head:
            _within(sheet, view, Opening(head.outline, (0, 0)), limits, fill, HIDDEN)
            keys.append(Key(f"{name.render(lang)} {_size(head.outline, lang)}", fill, HIDDEN))
    steel, loaded = connection.punching_steel, connection.capital or connection.column
    if steel and steel.extent and loaded:
        (x, y, circular), out = loaded.outline, steel.extent
        if circular:
            shape(sheet, view, Outline(x + 2 * out, y + 2 * out, True), (0, 0), "none", _STEEL)
        else:
            quarter = [(x / 2 + out, y / 2), (x / 2, y / 2 + out)]
            half = quarter + [(-a, b) for a, b in quarter[::-1]]
            ring = [*half, *((a, -b) for a, b in half[::-1]), half[0]]
            held = [(min(max(a, -limits[0]), limits[1]), min(max(b, -limits[2]), limits[3])) for a, b in ring]
            sheet.lines([[view.point(*point) for point in held]], _STEEL)
        keys.append(Key(Text("last row of punching steel", "son zımbalama donatısı sırası").render(lang), pen=_STEEL))
    return keys


def _openings(sheet: Sheet, view: View, openings: list[Opening], limits: Sides, lang: Language) -> list[Key]:
    for opening in openings:
        cross_out(sheet, _within(sheet, view, opening, limits, palette.PAPER, THIN), circular=opening.outline.round)
    return [Key(Text("no slab", "boşluk").render(lang), palette.PAPER)] if openings else []


def _size(outline: Outline, lang: Language) -> str:
    return f"{'Ø' if outline.round else number(outline.x, lang) + ' × '}{number(outline.y, lang)} mm"


def _sizes(sheet: Sheet, view: View, box: Box, column: Outline, lang: Language) -> None:
    x, y = column.x / 2 * view.scale, column.y / 2 * view.scale
    dimension(sheet, (-x, box.top - 8), (x, box.top - 8), f"{'Ø' * column.round}{number(column.x, lang)} mm")
    if not column.round:
        dimension(sheet, (box.left - 8, -y), (box.left - 8, y), f"{number(column.y, lang)} mm")


def _name(scope: Scope, lang: Language) -> str:
    return _RINGS["outer" if scope.fact("beyond_steel") else scope.fact("ring")].render(lang)


def _lines(scope: Scope, perimeter: Perimeter | None, lang: Language) -> tuple[str, str]:
    size = f"u = {number(perimeter.length, lang)} mm; d = {number(perimeter.depth, lang)} mm" if perimeter else ""
    return size, demand([scope], ("punching_force", "punching_resistance"), ("Vpd", "Vpr"), lang)
