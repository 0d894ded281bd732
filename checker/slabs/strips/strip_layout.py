"""The strip layout of a slab: the designer's own, a standard one or a proposed one, solved under the design load."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache

from checker.base.sides import OTHER, SIDES
from checker.base.text import Text
from checker.engine import OutOfRange, strip_layouts, strips
from checker.engine.strip_plan import Band, Fault, Layout, Line, Panel, Rect, Region, Solution, Support
from checker.engine.strip_spans import Span
from checker.evaluate.doubts import OUR_CHOICE
from checker.evaluate.layout import axis_span, cantilevers_beside, edge
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope, remembered
from checker.rulebook.formulas.evaluation import at_least
from checker.slabs.panels.line_loads import point_loads
from checker.slabs.panels.model_strip import Area
from checker.slabs.panels.restraint import SimpleEdges, beside_joists, counted, light_cantilevers

_WALL_STOPS = Text("A line load stops at an opening.", "Çizgisel yükün boşlukta kesildiği kabul edildi.")
_BANDS = Text(
    "Strips rest freely on a band's centre line. The band's load is spread evenly over its width, without twisting it.",
    "Şeritler bandın eksenine serbestçe oturur. Bandın yükü genişliğine düzgün yayılır; burulma hesaba katılmaz.",
)
_NO_PROPOSAL = Text(
    "no layout of strips was found that carries this panel; state one under `strip`",
    "bu döşemeyi taşıyan bir şerit düzeni bulunamadı; düzeni projede belirtin",
)
_STEPPED = Text(
    "corners send half their load each way, the middle of each short edge the long way, and the rest the short way",
    "köşeler yükün yarısını her doğrultuya, kısa kenarların ortası uzun doğrultuya, kalanı kısa doğrultuya aktarır",
)
_DIAGONAL = Text(
    "dividing lines from the corners, with the mean moment in each band of strips",
    "süreksizlik çizgileri köşelerden çıkar; her bantta ortalama moment alınır",
)

# A search for bars checks one panel many times, and bars change neither its layout nor its moments.
_solve = lru_cache(maxsize=64)(strips.solve)
_proposed = lru_cache(maxsize=64)(strip_layouts.proposed)


@dataclass(frozen=True)
class StripDesign:
    """A solved layout, with all that a drawing needs. `source` is stated, stepped, diagonal or proposed."""

    source: str
    solution: Solution
    load: float
    lines: tuple[Line, ...]

    def __str__(self) -> str:
        return self.source

    def adjusted(self, adjust: Callable[[Span], Span]) -> Solution:
        """The same layout with other support moments."""
        if self.source == "diagonal":
            return self.solution._replace(spans=tuple(map(adjust, self.solution.spans)))
        return strips.solve(self.solution.layout, self.load, self.lines, adjust)


def reason(scope: Scope) -> Found:
    """Why this slab is checked by the strip method."""
    slab = scope.slab
    if slab.method != "coefficients":
        return Found(slab.method, origin="given")
    if slab.openings:
        cause = Text("an opening", "boşluğu")
    elif scope.known("kind") and scope["kind"] == "irregular":
        cause = Text("a free edge", "serbest kenarı")
    elif slab.loads.line:
        cause = Text("a line load", "çizgisel yükü")
    else:
        cause = Text("stated strips", "belirtilmiş şeritleri")
    note = Text(
        "The panel has {cause}, which the moment coefficients do not cover, so the strip method is used.",
        "Döşemenin {cause} olduğu için moment katsayıları geçerli değildir; şerit yöntemi kullanıldı.",
        cause=cause,
    )
    scope.assume(note)
    return Found("strip", note)


def has_openings(scope: Scope) -> bool:
    return bool(scope.slab.openings)


def simple_edges(scope: Scope) -> SimpleEdges | Found:
    """As for a panel under the coefficients, with the moment of the edge's ordinary strips as the measure."""
    stated = [side for side in SIDES if edge(scope, side).support == "simple"]
    stated += beside_joists(scope, SIDES if scope["kind"] != "cantilever" else ())
    beside = {side: cantilevers_beside(scope, side) for side in SIDES if scope["kind"] != "cantilever"}
    if not any(beside.values()):
        return counted(scope, stated)
    spans = [span for span in _solved(scope, stated).solution.spans if not span.is_band]
    eaves = []
    for side, cantilevers in beside.items():
        moments = [m for span in spans for end, m in zip(span.ends, span.hogging, strict=True) if end.name == side]
        needed = scope["least_restraint_share"] * max(moments, default=0.0)
        if not all(at_least(other["cantilever_moment"], needed) for other in cantilevers):
            eaves.append(side)
    found = counted(scope, [*stated, *eaves])
    return Found(found, light_cantilevers(eaves)) if eaves else found


def layout(scope: Scope) -> Found:
    # The report says why the slab is here, even if no layout is then found.
    scope.need("limit_method")
    design = _solved(scope, scope["simple_edges"].sides)
    if design.solution.layout.bands:
        scope.assume(_BANDS)
    if design.lines and scope.slab.openings:
        scope.assume(_WALL_STOPS)
    note = {"stepped": _STEPPED, "diagonal": _DIAGONAL}.get(design.source) or _described(design.solution.layout)
    if design.source == "proposed":
        scope.assume(Text("Proposed layout: {layout}.", "Önerilen düzen: {layout}.", layout=note))
    return Found(design, note, "given" if design.source == "stated" else None)


def is_ours(scope: Scope) -> bool:
    """A standard layout is the designer's once the design names its strips, its settings or its moments."""
    if not scope.known("strip_layout"):
        return False
    slab, source = scope.slab, scope["strip_layout"].source
    by_mechanisms = slab.method == "yield-line" and not slab.loads.line
    return source == "proposed" or not (slab.strip or slab.named_strips or slab.moments or by_mechanisms)


def set_aside(scope: Scope) -> bool:
    """At best, the load finds a better way than a layout of ours."""
    return bool(scope.run.at_best and scope["layout_is_ours"])


@remembered
def _sound(scope: Scope) -> Solution | Text:
    solution: Solution = scope["strip_layout"].solution
    return explained(solution.faults[0]) if solution.faults else solution


def sound(scope: Scope) -> Solution:
    """The solution, provided that it carries the load."""
    solution = OUR_CHOICE if set_aside(scope) else _sound(scope.whole)
    if isinstance(solution, Text):
        raise OutOfRange(solution)
    return solution


def _solved(scope: Scope, simple: Iterable[str]) -> StripDesign:
    slab, panel = scope.slab, _panel(scope, tuple(simple))
    load, lines, ratio = float(scope["design_load"]), _lines(scope), float(scope["strip_ratio"])
    # A layout's faults show only under load.
    if load <= 0:
        raise OutOfRange(Text("the design load is zero", "tasarım yükü sıfır"))
    stated, kind = slab.strip, scope.need("kind")
    standard = not (stated and stated.regions) and not panel.openings and "free" not in panel.supports.values()
    if stated and stated.lines == "diagonal":
        if not standard or lines:
            raise OutOfRange(
                Text(
                    "diagonal lines need four supported edges, no opening and no line load",
                    "köşegen çizgiler için dört kenar mesnetli olmalı; boşluk ve çizgisel yük bulunmamalıdır",
                )
            )
        return StripDesign("diagonal", strip_layouts.diagonal(panel, ratio, load), load, ())
    if standard:
        return StripDesign("stepped", _solve(strip_layouts.stepped(panel, ratio), load, lines), load, lines)
    start = Layout(panel, (), (), ratio, float(scope["cantilever_share"]))
    if stated and stated.regions:
        regions = tuple(Region(part.id, _rect(panel, part), part.share.x, part.share.y) for part in stated.regions)
        bands = tuple(Band(b.id, b.along, _rect(panel, b), b.rests_on, b.bearing) for b in stated.bands)
        return StripDesign("stated", _solve(start._replace(regions=regions, bands=bands), load, lines), load, lines)
    only = scope["main_direction"] if kind in ("one-way", "cantilever") else None
    found = _proposed(start, float(scope["proposed_band_width"]), lines, only)
    if found is None:
        raise OutOfRange(_NO_PROPOSAL)
    return StripDesign("proposed", _solve(found, load, lines), load, lines)


def _panel(scope: Scope, simple: tuple[str, ...]) -> Panel:
    supports: dict[str, Support] = {
        side: "free" if edge(scope, side).support == "free" else "simple" if side in simple else "restrained"
        for side in SIDES
    }
    openings = tuple(Rect(opening.x, opening.y) for opening in scope.slab.openings)
    return Panel(axis_span(scope, "x"), axis_span(scope, "y"), supports, openings)


def _rect(panel: Panel, area: Area) -> Rect:
    return Rect(area.x or panel.area.x, area.y or panel.area.y)


def _lines(scope: Scope) -> tuple[Line, ...]:
    lines = scope.slab.loads.line
    if any(line.from_tip is not None for line in lines):
        across = OTHER[scope["main_direction"]]
        return tuple(Line(across, at, permanent + variable) for at, permanent, variable in point_loads(scope))
    return tuple(
        Line(
            "x" if line.x is None else "y",
            line.y if line.x is None else line.x,
            # A line load states at least one of its two parts, and has no other.
            (line.dead or 0.0) * scope["dead_factor"] + (line.live or 0.0) * scope["live_factor"],
        )
        for line in lines
    )


def _place(area: Rect) -> Text:
    a, b, c, d = (at / 1000 for at in (*area.x, *area.y))
    return Text("x {a} to {b} m, y {c} to {d} m", "x {a} – {b} m, y {c} – {d} m", a=a, b=b, c=c, d=d)


def _described(found: Layout) -> Text:
    regions = [
        Text(
            "region {name} ({place}) sends {x} of its load along x and {y} along y",
            "{name} bölgesi ({place}) yükünün {x} kadarını x, {y} kadarını y doğrultusunda aktarır",
            name=region.name,
            place=_place(region.area),
            x=region.share_x,
            y=region.share_y,
        )
        for region in found.regions
    ]
    bands = [
        Text("band {name} ({place})", "{name} bandı ({place})", name=f"{b.direction}.{b.name}", place=_place(b.area))
        for b in found.bands
    ]
    return Text("{parts}", "{parts}", parts=[*regions, *bands])


_FAULTS = {
    "shares": (
        "the load shares of region {names} do not add up to 1",
        "{names} bölgesinde yük paylarının toplamı 1 değil",
    ),
    "gap": ("no region carries the load at {place}", "{place} aralığındaki yükü hiçbir bölge taşımıyor"),
    "strips": (
        "region {names} sends load along {way} at {place}, where the strips lack a support",
        "{names} bölgesi {place} aralığında {way} doğrultusunda yük aktarıyor, ancak şeritlerin mesnedi eksik",
    ),
    "line": (
        "the {way} strips of region {names} lack a support for the line load at {place}",
        "{names} bölgesindeki {way} şeritlerinin, {place} aralığındaki çizgisel yük için mesnedi eksik",
    ),
    "band": ("band {names} lacks a support for its load", "{names} bandının, yükünü taşıyacak mesnedi eksik"),
    "circle": ("bands {names} rest on each other in a circle", "{names} bantları döngü halinde birbirine oturuyor"),
}


def explained(fault: Fault) -> Text:
    place = _place(fault.area) if fault.area else ""
    return Text(*_FAULTS[fault.kind], names=fault.names, place=place, way=fault.direction)
