"""A panel with its bars and moments, each where it acts."""

from checker.base.sides import SIDES
from checker.base.text import Language, Text
from checker.design.bars import Bars
from checker.design.panel import Panel
from checker.evaluate.results import SlabReport
from checker.report.drawings import callouts, palette
from checker.report.drawings.callouts import Callout, callout_keys, computed, draw_callout, schedule, section_callouts
from checker.report.drawings.sheet import Box, Drawing, Pen, Point, Sheet, View
from checker.report.drawings.symbols import Key, add_sides, dimension, draw_sides, legend, metres

BOTTOM = Pen(palette.STEEL, 1.8)
TOP = Pen(palette.STEEL, 1.8, "6 2.5")
BARS = {BOTTOM: Text("bottom bars", "alt donatı"), TOP: Text("top bars (schematic)", "üst donatı (şematik)")}
WALL = Pen(palette.LINE, 4)
_ROOM = 300, 270


def panel_drawing(slab: SlabReport, lang: Language) -> Drawing | None:
    panel, found = slab.slab, section_callouts(slab, lang)
    if not (isinstance(panel, Panel) and panel.lx and panel.ly and found):
        return None
    sheet, view = Sheet(), View(min(_ROOM[0] / panel.lx, _ROOM[1] / panel.ly))
    box = view.box((0, panel.lx), (0, panel.ly))
    sheet.rect(box, palette.CONCRETE)
    keys = line_loads(sheet, view, panel, lang) + draw_sides(sheet, add_sides({}, slab, box), lang)
    keys += _bars(sheet, box, found, slab, lang)
    dimension(sheet, (box.left, box.top - 10), (box.right, box.top - 10), metres(panel.lx, lang))
    dimension(sheet, (box.left - 10, box.top), (box.left - 10, box.bottom), metres(panel.ly, lang))
    places = _places(box)
    for at, callout in found.items():
        if at in places:
            draw_callout(sheet, places[at], callout, lang)
    schedule(sheet, [callout for at, callout in found.items() if at not in places], lang, 3)
    legend(sheet, keys + callout_keys(slab, (callout.check for callout in found.values()), lang))
    ribbed = panel.type in ("joist", "waffle")
    title = Text("Bars and moments of one rib", "Bir dişin donatısı ve momentleri")
    return sheet.drawing((title if ribbed else Text("Bars and moments", "Donatı ve momentler")).render(lang))


def line_loads(sheet: Sheet, view: View, panel: Panel, lang: Language) -> list[Key]:
    """The walls whose place is stated from an axis."""
    lx, ly, loads = panel.lx or 0.0, panel.ly or 0.0, panel.loads.line
    runs = [(view.point(load.x, 0), view.point(load.x, ly)) for load in loads if load.x is not None]
    runs += [(view.point(0, load.y), view.point(lx, load.y)) for load in loads if load.y is not None]
    sheet.lines(runs, WALL)
    return [Key(Text("line load", "çizgisel yük").render(lang), pen=WALL)] if runs else []


def _places(box: Box) -> dict[str, Point]:
    """The callouts of the edges stand outside them, and those of the spans inside if there is room."""
    (x, y), across, down = box.at(), callouts.WIDTH / 2, callouts.HEIGHT / 2
    places = {
        "west": (box.left - 30 - across, y),
        "east": (box.right + 12 + across, y),
        "south": (x, box.bottom + 12 + down),
        "north": (x, box.top - 30 - down),
    }
    if box.height < callouts.HEIGHT:
        places["south"] = x, y + 3 * down
    if box.width >= callouts.WIDTH + 34 and box.height >= 190:
        places["x"] = box.right - across - 8, box.bottom - 24 - down
        places["y"] = box.left + 24 + across, box.top + 10 + down + (box.height - 190) / 3
    return places


def _bars(sheet: Sheet, box: Box, found: dict[str, Callout], slab: SlabReport, lang: Language) -> list[Key]:
    """One bar stands for each layer. Its length is not the design's."""
    inset = min(16.0, box.width / 4, box.height / 4)
    reach = min(0.22 * box.width, 40), min(0.22 * box.height, 40)
    level = box.bottom - 34 - callouts.HEIGHT if "x" in _places(box) else box.at()[1]
    upright = box.right - inset if "x" in _places(box) else box.at()[0]
    runs = {
        "x": ((box.left + 4, box.bottom - inset), (box.right - 4, box.bottom - inset)),
        "y": ((box.left + inset, box.top + 4), (box.left + inset, box.bottom - 4)),
        "x.top": ((box.left + 4, box.top + inset / 2), (box.right - 4, box.top + inset / 2)),
        "y.top": ((box.right - inset / 4, box.top + 4), (box.right - inset / 4, box.bottom - 4)),
        "west": ((box.left - 6, level), (box.left + reach[0], level)),
        "east": ((box.right - reach[0], level), (box.right + 12, level)),
        "south": ((box.at()[0], box.bottom - min(reach[1], 22)), (box.at()[0], box.bottom + 12)),
        "north": ((upright, box.top - 6), (upright, box.top + reach[1])),
    }
    drawn = set()
    for at, run in runs.items():
        scope = slab.scope.find(at)
        bars = computed(scope, "bars") if scope else None
        if at in found and isinstance(bars, Bars) and bars:
            pen = TOP if at in SIDES or at.endswith(".top") else BOTTOM
            failed = found[at].check.verdict == "fail"
            sheet.lines([run], pen._replace(colour=palette.VERDICT_COLOURS["fail"], width=2.6) if failed else pen)
            drawn.add(pen)
    return [Key(words.render(lang), pen=pen) for pen, words in BARS.items() if pen in drawn]
