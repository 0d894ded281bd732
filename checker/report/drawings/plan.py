"""The plans of each storey, with each slab in the colour of its verdict.

Drawn slabs get a true plan. Typed panels are placed here by inference, to scale, and other slabs are tiles.
"""

from collections.abc import Iterator
from pathlib import PurePath
from statistics import median
from typing import NamedTuple

from checker.base.text import Language, Text
from checker.design.types import short_name
from checker.engine.strip_plan import Rect
from checker.evaluate.results import Report, SlabReport
from checker.report.drawings import palette
from checker.report.drawings.callouts import FIGURES, Link, plan_figure, slab_group, tag
from checker.report.drawings.sheet import Box, Drawing, Pen, Sheet, View, shortened, text_width
from checker.report.drawings.symbols import (
    THIN,
    Key,
    Sides,
    add_sides,
    cross_out,
    draw_sides,
    legend,
    scale_bar,
    verdict_keys,
)

_WIDTH, _HEIGHT, _GAP = 700.0, 770.0, 14.0
_TILE = Box(0, 0, 88, 52)
# The shorter side of a typical panel, in pixels: room for a name and a figure, and no poster for a lone panel.
_LEAST_SIDE, _MOST_SIDE = 30.0, 140.0
_INFERRED = Text(
    "Positions are inferred from spans and neighbours.", "Konumlar açıklıklardan ve komşuluklardan çıkarılmıştır."
)
_TILES = Text("Tiles that name a type are not to scale.", "Türü yazılı kutular ölçeksizdir.")
_CUT = Text("The floor is drawn in several pieces.", "Kat birkaç parça halinde çizilmiştir.")


class _Shape(NamedTuple):
    slab: SlabReport
    box: Box
    to_scale: bool = True


def floor_plans(report: Report, lang: Language, href: Link | None = None) -> list[Drawing]:
    """A plan for each file and storey. One that would not be legible on a page takes several."""
    floors: dict[tuple[str | None, str | None], list[SlabReport]] = {}
    for slab in report.slabs:
        floors.setdefault((slab.file, slab.slab.storey), []).append(slab)
    files = {file for file, _ in floors if file}
    names_differ = len({PurePath(file).name for file in files}) == len(files)
    drawings = []
    for (file, storey), slabs in floors.items():
        title = Text("Floor plan", "Kat planı").render(lang) + (f": {storey}" if storey else "")
        if file and len(files) > 1:
            title += f" ({PurePath(file).name if names_differ else file})"
        drawn = [slab for slab in slabs if _is_drawn(slab)]
        typed = [slab for slab in slabs if not _is_drawn(slab)]
        sheets = []
        if drawn:
            from checker.report.drawings.true_plan import true_plans

            sheets += true_plans(drawn, lang, href)
        if typed:
            blocks, scale, cut = _blocks(typed)
            sheets += [_draw(page, scale, cut, lang, href) for page in _pages(blocks)]
        for n, sheet in enumerate(sheets, 1):
            drawings.append(sheet.drawing(f"{title}, {n}/{len(sheets)}" if len(sheets) > 1 else title))
    return drawings


def _is_drawn(slab: SlabReport) -> bool:
    return slab.scope.run.floor.shape(slab.id) is not None


def _blocks(slabs: list[SlabReport]) -> tuple[list[list[_Shape]], float, bool]:
    """What must be drawn together, the scale, and whether a group had to be cut."""
    by_id = {slab.id: slab for slab in slabs}
    groups = slabs[0].scope.run.floor.arranged(by_id)
    spans = {name: [high - low for low, high in area] for group in groups for name, area in group.items()}
    tiles = [[_Shape(slab, _TILE, False)] for slab in slabs if slab.id not in spans]
    if not groups:
        return tiles, 0.0, False
    sizes = [_bounds([View(1).box(*area) for area in group.values()]) for group in groups]
    typical = median(map(min, spans.values()))
    filled = (0.55 * _WIDTH * _HEIGHT / sum(size.width * size.height for size in sizes)) ** 0.5
    fitting = min(min(_WIDTH / size.width, _HEIGHT / size.height) for size in sizes)
    scale = max(min(fitting, filled if len(groups) > 1 else fitting, _MOST_SIDE / typical), _LEAST_SIDE / typical)
    scale = min(scale, _WIDTH / max(map(max, spans.values())))
    view = View(scale)
    parts = [part for group in groups for band in _cut(group, 1, scale) for part in _cut(band, 0, scale)]
    panels = [[_Shape(by_id[name], view.box(*area)) for name, area in part.items()] for part in parts]
    return panels + tiles, scale, len(parts) > len(groups)


def _cut(group: dict[str, Rect], way: int, scale: float) -> Iterator[dict[str, Rect]]:
    """A group in parts that fit the page one way, from the west or from the north."""
    room = ((_WIDTH, _HEIGHT)[way] + 0.01) / scale
    reach = {name: (-area.y[1], -area.y[0]) if way else area.x for name, area in group.items()}
    while reach:
        start = min(low for low, _ in reach.values())
        part = {name: group[name] for name, (_, high) in reach.items() if high - start <= room}
        yield part
        reach = {name: extent for name, extent in reach.items() if name not in part}


def _bounds(boxes: list[Box]) -> Box:
    left, top = min(box.left for box in boxes), min(box.top for box in boxes)
    return Box(left, top, max(box.right for box in boxes) - left, max(box.bottom for box in boxes) - top)


def _pages(blocks: list[list[_Shape]]) -> Iterator[list[_Shape]]:
    """Blocks side by side, in rows."""
    page: list[_Shape] = []
    x = y = bottom = 0.0
    for block in blocks:
        size = _bounds([shape.box for shape in block])
        if x and x + size.width > _WIDTH + 0.1:
            x, y = 0.0, bottom + _GAP
        if y and y + size.height > _HEIGHT:
            yield page
            page, x, y, bottom = [], 0.0, 0.0, 0.0
        for slab, box, to_scale in block:
            page.append(_Shape(slab, box._replace(left=box.left - size.left + x, top=box.top - size.top + y), to_scale))
        x, bottom = x + size.width + _GAP, max(bottom, y + size.height)
    yield page


def _draw(shapes: list[_Shape], scale: float, cut: bool, lang: Language, href: Link | None) -> Sheet:
    sheet = Sheet()
    sides: Sides = {}
    for slab, box, to_scale in shapes:
        with slab_group(sheet, slab, lang, href):
            sheet.rect(box, palette.slab_fill(slab), None if to_scale else THIN)
            if to_scale:
                add_sides(sides, slab, box)
                _label(sheet, _openings(sheet, slab, box, scale), slab, plan_figure(slab, lang))
            else:
                _label(sheet, box._replace(height=box.height - 12), slab, plan_figure(slab, lang))
                sheet.text((box.at()[0], box.bottom - 9), short_name(slab.slab.type, lang), 9, colour=palette.MUTED)
    keys = verdict_keys((shape.slab.verdict for shape in shapes), lang) + draw_sides(sheet, sides, lang)
    if sides:
        scale_bar(sheet, scale, lang)
    scaled = sum(shape.to_scale for shape in shapes)
    notes = {FIGURES: True, _INFERRED: scaled > 1, _TILES: 0 < scaled < len(shapes), _CUT: cut}
    legend(sheet, keys + [Key(note.render(lang)) for note, holds in notes.items() if holds])
    return sheet


def _openings(sheet: Sheet, slab: SlabReport, box: Box, scale: float) -> Box:
    """Draws them, and returns the part of the panel that is left for its label."""
    room = box
    for opening in getattr(slab.slab, "openings", ()):
        hole = View(scale).box(opening.x, opening.y)
        hole = hole._replace(left=box.left + hole.left, top=box.bottom + hole.top)
        sheet.rect(hole, palette.PAPER, Pen(palette.MUTED, 0.7))
        cross_out(sheet, hole)
        around = (
            room._replace(width=min(room.right, hole.left) - room.left),
            room._replace(height=min(room.bottom, hole.top) - room.top),
            room._replace(left=max(room.left, hole.right), width=room.right - max(room.left, hole.right)),
            room._replace(top=max(room.top, hole.bottom), height=room.bottom - max(room.top, hole.bottom)),
        )
        room = max(around, key=lambda part: min(part.width, part.height))
    return room if min(room.width, room.height) > 24 else box


def _label(sheet: Sheet, box: Box, slab: SlabReport, used: str) -> None:
    """The name, the mark and the figure, or as many of them as there is room for; the mark stays longest."""
    (x, y), natural = box.at(), text_width(slab.id, 1)
    upright = box.width < min(natural * 7 + 4, box.height / 1.5)
    length, depth = (box.height, box.width) if upright else (box.width, box.height)
    stacked = depth >= 24 and not upright
    room = length - 4 - (0 if stacked else 12)
    size = max(7.0, min(12.0, room / natural, depth / 3 if stacked else depth - 3))
    name = shortened(slab.id, size, room + 0.01) if depth >= 8 and room >= 12 else ""
    small = min(size, 11, (length - 15) / max(text_width(used, 1), 1))
    if stacked:
        sheet.text((x, y - 0.65 * size), name, size)
        tag(sheet, (x, y + 0.7 * size), slab.verdict, used if small >= 6.5 else "", small)
    elif upright:
        sheet.text((x, y + 6), name, size, upright=True)
        sheet.mark((x, y - text_width(name, size) / 2 - 3), slab.verdict)
    else:
        used = used if text_width(f"{name} {used}", size) <= room and name else ""
        sheet.text((x - text_width(used, size) / 2 - 7, y), name, size)
        tag(sheet, (x + text_width(name, size) / 2, y), slab.verdict, used, size)
