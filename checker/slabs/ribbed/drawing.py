"""The section through two ribs of a joist or waffle floor, in the span."""

import math

from checker.base.text import Language, Text, number
from checker.design.bars import Bars
from checker.evaluate.results import SlabReport
from checker.report.drawings import palette
from checker.report.drawings.callouts import bar_text, computed
from checker.report.drawings.sheet import Box, Drawing, Pen, Point, Sheet
from checker.report.drawings.symbols import OUTLINE, THIN, dimension
from checker.slabs.panels.drawing import panel_drawing
from checker.slabs.ribbed.model import RibbedPanel, Ribs

_INFILL = "#f6e7d3"
_MOST_BARS = 24  # more than any rib holds; the label still counts them all
_LAYER_GAP = 25.0


def drawings(slab: SlabReport, lang: Language) -> list[Drawing | None]:
    return [panel_drawing(slab, lang), *rib_drawings(slab, lang)]


def rib_drawings(slab: SlabReport, lang: Language) -> list[Drawing]:
    """One for each direction that has ribs, unless both are alike."""
    panel = slab.slab
    if not isinstance(panel, RibbedPanel) or panel.ribs is None:
        return []
    main = computed(slab.scope, "main_direction")
    sections: dict[Bars | None, list[str]] = {}
    for way in ("x", "y") if panel.type == "waffle" else (main or "",):
        sections.setdefault((panel.bottom or {}).get(way), []).append(way)
    drawings = []
    for bars, ways in sections.items():
        under = (panel.bottom or {}).get(main) if main and main not in ways else None
        if sheet := _section(panel, panel.ribs, bars, under.diameter if under else 0.0, lang):
            title = Text("Rib section in the span", "Açıklıkta diş kesiti").render(lang)
            drawings.append(sheet.drawing(f"{title}: {', '.join(ways)}" if any(ways) else title))
    return drawings


def _section(panel: RibbedPanel, ribs: Ribs, bars: Bars | None, rise: float, lang: Language) -> Sheet | None:
    if not (panel.thickness and ribs.width and ribs.gap and ribs.topping):
        return None
    scale = min(400 / (2 * ribs.width + 1.5 * ribs.gap), 170 / panel.thickness)
    depth, web, gap, flange = (scale * size for size in (panel.thickness, ribs.width, ribs.gap, ribs.topping))
    webs = [Box(gap / 4 + n * (web + gap), 0, web, depth) for n in (0, 1)]
    sheet, right = Sheet(), webs[1].right + gap / 4
    if ribs.infill:
        sheet.rect(Box(0, flange, right, depth - flange), _INFILL)
        sheet.text((right / 2, (flange + depth) / 2), Text("infill", "dolgu").render(lang), 10, colour=palette.MUTED)
    soffit = [p for w in webs for p in ((w.left, flange), w.at(0, 1), w.at(1, 1), (w.right, flange))]
    sheet.lines([[(0, 0), (0, flange), *soffit, (right, flange), (right, 0), (0, 0)]], OUTLINE, palette.CONCRETE)
    y = depth + 22
    dimension(sheet, (webs[0].left, y), (webs[0].right, y), number(ribs.width, lang))
    dimension(sheet, (webs[0].right, y), (webs[1].left, y), number(ribs.gap, lang))
    dimension(sheet, (-10, 0), (-10, flange), number(ribs.topping, lang))
    dimension(sheet, (-32, 0), (-32, depth), f"{number(panel.thickness, lang)} mm")
    if panel.cover is not None:
        inset = panel.cover + (ribs.stirrups.diameter if ribs.stirrups else 0.0)
        for rib in webs:
            if ribs.stirrups:
                out = (panel.cover + inset) / 2 * scale
                stirrup = Box(rib.left + out, out, max(web - 2 * out, 0), max(depth - 2 * out, 0))
                sheet.rect(stirrup, pen=Pen(palette.STEEL, round(max(1, ribs.stirrups.diameter * scale), 1)))
            _row(sheet, rib, bars, ribs.layers or 1, (inset, inset + rise), scale)
            _row(sheet, rib, ribs.hangers, 1, (inset, inset), scale, top=True)
    _notes(sheet, webs[1], right + 24, _words(panel, ribs, bars, lang))
    return sheet


def _row(
    sheet: Sheet, rib: Box, bars: Bars | None, layers: int, inset: Point, scale: float, *, top: bool = False
) -> None:
    """Bars spread between the stirrup's legs, the largest outermost. `inset` is from the side and from the face."""
    sets = bars.sets if bars else ()
    sizes = sorted((one.diameter for one in sets for _ in range(one.count or 0)), reverse=True)[:_MOST_BARS]
    in_layer = math.ceil(len(sizes) / layers)
    for layer in range(layers):
        row = sizes[layer * in_layer : (layer + 1) * in_layer]
        for n, size in enumerate(row[::2] + row[1::2][::-1]):
            side = (inset[0] + size / 2) * scale
            x = rib.left + side + (rib.width - 2 * side) * (n / (len(row) - 1) if len(row) > 1 else 0.5)
            y = (inset[1] + size / 2 + layer * (sizes[0] + max(sizes[0], _LAYER_GAP))) * scale
            sheet.circle((x, y if top else rib.bottom - y), max(size * scale / 2, 1.5), palette.INK)


def _words(panel: RibbedPanel, ribs: Ribs, bars: Bars | None, lang: Language) -> list[tuple[str, float | None]]:
    """Each note, and how far down the rib it points."""
    layers = [
        *(
            (Text("topping, {way}", "plak, {way}", way=way), getattr(ribs.topping_bars, way, None), None)
            for way in ("x", "y")
        ),
        (Text("hangers", "montaj"), ribs.hangers, 0.12),
        (Text("stirrups", "etriye"), ribs.stirrups, 0.55),
        (Text("bottom", "alt donatı"), bars, 0.88),
    ]
    notes = [(f"{name.render(lang)}: {bar_text(steel, lang)}", down) for name, steel, down in layers if steel]
    if panel.cover is not None:
        notes.append((Text("cover: {c} mm", "paspayı: {c} mm", c=panel.cover).render(lang), None))
    return notes


def _notes(sheet: Sheet, rib: Box, x: float, notes: list[tuple[str, float | None]]) -> None:
    y = -38.0
    for words, down in notes:
        y = max(y + 15, rib.at(1, down)[1] if down else y)
        if down:
            sheet.lines([(rib.at(0.85, down), (x - 18, rib.at(1, down)[1]), (x - 4, y))], THIN)
        sheet.text((x, y), words, 11, "start")
