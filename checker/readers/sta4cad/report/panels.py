"""All that the slab tables print about each panel. Columns are found by their headings."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from checker.base.places import Place
from checker.base.problems import quoted
from checker.base.sides import ACROSS, DIRECTION
from checker.base.text import Text, fold
from checker.readers.sta4cad.notes import Notes
from checker.readers.sta4cad.report.bar_cell import BarCell, read_cell
from checker.readers.sta4cad.report.lines import number
from checker.readers.sta4cad.report.tables import Row, Tables, heading_of
from checker.readers.sta4cad.structure import Panel, storey_of

_AXES = {"west": "sol", "east": "sag", "north": "ust", "south": "alt"}
_NAME = re.compile(r"D\w{0,6}-\w{1,6}")
_ANY_NAME = re.compile(r"[A-Z][\w./-]{0,12}[0-9]\w?")
_LABEL = re.compile(r"E[0-9]+")
_DESIGN_ROW = re.compile(r"(.*?) ?([XY])")
_THICKNESS = re.compile(r"d ?= ?([0-9.,]+)")
_FLAT = re.compile(r"\s*(\S+) .*kot: *(-?[0-9.]+) .*fmax=(.*)")
_DEFLECTION = re.compile(r"\s*([0-9.]+) *(?:[<>] *([0-9.]+))?")
# The heading that a table cannot do without, besides the panel's name.
_NEEDED = {"information": "sol", "analysis": "l", "design": "donati"}


@dataclass(eq=False)
class Printed:
    """`analysis` and `design` have a row for `x` and one for `y`. `service` is in mm, under a design file's keys."""

    name: str
    place: Place
    information: Row
    analysis: dict[str, Row] = field(default_factory=dict)
    design: dict[str, Row] = field(default_factory=dict)
    service: dict[str, float | None] = field(default_factory=dict)
    material: str | None = None
    thickness: float | None = None
    level: float | None = None
    repeated: bool = False
    # By how much the analysis table's moment at the north edge exceeds that at the south.
    northward: float = 0.0
    # The side that the design table's Y row starts from.
    y_from: str = "south"

    @cached_property
    def kind(self) -> str:
        return fold(self.information.text("yon"))

    @cached_property
    def spans(self) -> dict[str, float]:
        return {way: span for way, row in self.analysis.items() if (span := row.number("l"))}

    @cached_property
    def thicknesses(self) -> set[float]:
        """One figure, unless the tables disagree. In `15È 12` the second is the program's own minimum."""
        first = re.match("[0-9.,]+", self.information.text("d"))
        return {value for value in (number(first[0]) if first else None, self.thickness) if value}

    @property
    def has_moments(self) -> bool:
        return all(self.row(way).number(column) is not None for way in ACROSS for column in ("msol", "mac", "msag"))

    def row(self, way: str) -> Row:
        return self.design.get(way) or Row(self.place, {})

    def bars(self, way: str) -> BarCell:
        return read_cell(self.row(way).text("donati"))

    def extras(self, side: str) -> list[str]:
        return self.bars(DIRECTION[side]).tagged("left" if self._is_left(side) else "right")

    def moment(self, side: str) -> float:
        return abs(self.row(DIRECTION[side]).number("msol" if self._is_left(side) else "msag") or 0.0)

    def _is_left(self, side: str) -> bool:
        return side in ("west", self.y_from)

    def span_moment(self, way: str) -> float:
        return self.row(way).number("mac") or 0.0

    def panel(self) -> Panel:
        row, unread = self.information, None
        if self.repeated:
            unread = Text("the name is printed twice with different values", "bu ad farklı değerlerle iki kez yazılmış")
        elif row.number("bo") or row.number("bt") or not re.match("plak|merdiven|mantar|$", self.kind):
            kind = quoted(row.text("yon"))
            unread = Text("only solid panels are read; this is {x}", "yalnız plak döşemeler okunur; bu: {x}", x=kind)
        return Panel(
            self.name,
            storey_of(self.name),
            self.place,
            {side: row.text(heading).upper() for side, heading in _AXES.items()},
            min(self.thicknesses) / 100 if len(self.thicknesses) == 1 else None,
            row.number("g"),
            row.number("q"),
            self.kind[-1] if self.kind.startswith("merdiven") and self.kind[-1] in ACROSS else None,
            self.level,
            unread=unread,
        )


def read_panels(tables: Tables, notes: Notes) -> dict[str, Printed]:
    scan = _Scan()
    for table in _NEEDED:
        for place, cells in tables.cells(table):
            scan.row(table, place, cells)
    for _, cells in tables.cells("flat panels"):
        if (found := _FLAT.match(cells[0])) and (panel := scan.panels.get(found[1])):
            panel.level = (number(found[2]) or 0.0) / 100
            panel.service |= _deflections(found[3], "deflection", "deflection_limit")
    _orient(list(scan.panels.values()))
    if scan.strays:
        message = Text(
            "rows in the slab tables that belong to no panel were not read: {n}, from this line on",
            "döşeme tablolarında hiçbir döşemeye bağlanamayan satırlar okunmadı: bu satırdan başlayarak {n} adet",
            n=len(scan.strays),
        )
        notes.add(message, scan.strays[0])
    return scan.panels


def _orient(panels: list[Printed]) -> None:
    """The analysis table's Y rows start from the north. Those of the design table do too in early revisions, and
    start from the south in later ones. The moments, which both tables print, tell which."""
    votes = [panel.northward * (panel.moment("north") - panel.moment("south")) for panel in panels]
    if sum(vote < 0 for vote in votes) > sum(vote > 0 for vote in votes):
        for panel in panels:
            panel.y_from = "north"


def _deflections(cell: str, *keys: str) -> dict[str, float | None]:
    found = _DEFLECTION.match(cell)
    return dict(zip(keys, map(number, found.groups()), strict=False)) if found else {}


class _Scan:
    def __init__(self) -> None:
        self.panels: dict[str, Printed] = {}
        self.strays: list[Place] = []
        self._columns: dict[str, list[str]] = {}
        # The panel of each table whose Y row is still to come, perhaps on the next page.
        self._open: dict[str, Printed] = {}

    def row(self, table: str, place: Place, cells: list[str]) -> None:
        first = " ".join(cells[0].split())
        if not _NAME.match(first) and not any(number(cell) is not None for cell in cells):
            names = list(map(heading_of, cells))
            if _NEEDED[table] in names:
                # A table of the same shape for something else, such as a raft, has another first heading.
                self._columns[table] = names if names[0].startswith("doseme") else []
            return
        columns = self._columns.get(table)
        if not columns:
            self.strays += [place] if _NAME.match(first) else []
            return
        # A row with a wall too many or too few would put its figures under the wrong headings.
        whole = table == "analysis" or len(cells) == len(columns)
        row = Row(place, dict(zip(columns, cells, strict=False)) if whole else {})
        if table == "information":
            if panel := self._panel(first, place, named_here=whole):
                panel.repeated |= bool(panel.information.cells) and panel.information.cells != row.cells
                panel.information = row
            return
        name, way = first, row.text("yon")
        if table == "design" and (parts := _DESIGN_ROW.fullmatch(first)):
            name, way = parts.groups()
        panel = self._half(table, name, way.lower(), row)
        if panel and table == "analysis" and way == "Y" and len(cells) >= 10:
            # Each end has a moment for each of three patterns of load.
            north, south = (max(abs(number(cell) or 0.0) for cell in end) for end in (cells[3:6], cells[7:10]))
            panel.northward = north - south
        # The headings of the analysis span several columns, so these two are counted from the end.
        if panel and table == "analysis" and columns[-2:] == ["sehim", "wk"] and len(cells) > 2:
            if way == "X":
                panel.service |= _deflections(cells[-2], "deflection", "deflection_limit")
                panel.service["crack_width"] = number(cells[-1])
            else:
                panel.service |= _deflections(cells[-2], "long_term_deflection")

    def _half(self, table: str, name: str, way: str, row: Row) -> Printed | None:
        """One of a panel's two rows. Only the first has its name."""
        waiting = self._open.pop(table, None)
        named = way == "x" or name in self.panels or _NAME.fullmatch(name)
        panel = self._panel(name, row.place) if named else waiting
        if panel is None or way not in ACROSS:
            self.strays += [] if named and panel is None else [row.place]
            return None
        rows = panel.design if table == "design" else panel.analysis
        panel.repeated |= way in rows and rows[way].cells != row.cells
        rows[way] = row
        if way == "x":
            self._open[table] = panel
        elif thickness := _THICKNESS.match(name):
            panel.thickness = number(thickness[1])
        elif _LABEL.fullmatch(name):
            panel.material = name
        return panel

    def _panel(self, name: str, place: Place, named_here: bool = False) -> Printed | None:
        if name not in self.panels:
            if not (_NAME.fullmatch(name) or (named_here and _ANY_NAME.fullmatch(name))):
                self.strays.append(place)
                return None
            self.panels[name] = Printed(name, place, Row(place, {}))
        return self.panels[name]
