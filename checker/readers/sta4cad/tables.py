"""The slab tables of a report, picked out from among the rest. Columns are found by their headings."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.base.text import fold
from checker.readers.sta4cad.lines import CELL, cells_of, headings, number

_TITLES = {
    "doseme serit bilgileri": "strips",
    "doseme bilgileri": "information",
    "doseme statik hesap sonuclari": "analysis",
    "doseme betonarme hesap sonuclari": "design",
    "duvar yuk bilgileri": "walls",
}
_TITLE = re.compile("B[İI]LG[İI]|SONU[ÇC]|HESA[BP]|KONTROL|RAPOR|OPS[İI]YON|ANAL[İI]Z|METRAJ|MANTAR|RADYE|TEMEL")
_PAGE_HEADER = re.compile(r"\s*((F[İI]RMA|PROJE|SAYFA)\s*:|\(.*\.(?i:st4)\))")
# Every page has a line of scrambled letters, which may hold a cell wall.
_SCRAMBLED = "@^#"
_FRAME = "ÄÄÄ"
_NAME = re.compile(r"D\w{0,6}-\w{1,6}")
_LABEL = re.compile(r"\bE[0-9]+\b")
_DESIGN_ROW = re.compile(r"(.*?) ?([XY])")
_THICKNESS = re.compile(r"d ?= ?([0-9.,]+)")
# The heading that a table cannot do without, besides the panel's name.
_NEEDED = {"information": "sol", "analysis": "l", "design": "donati"}


class Row(NamedTuple):
    line: int
    cells: dict[str, str]

    def text(self, heading: str) -> str:
        return self.cells.get(heading, "").strip()

    def number(self, heading: str) -> float | None:
        return number(self.cells.get(heading))


class Material(NamedTuple):
    line: int
    label: str
    for_slabs: bool
    concrete: str
    yield_stress: float | None


@dataclass
class Printed:
    """All that the tables print about one panel. `analysis` and `design` have a row for `x` and one for `y`."""

    name: str
    line: int
    information: Row | None = None
    analysis: dict[str, Row] = field(default_factory=dict)
    design: dict[str, Row] = field(default_factory=dict)
    material: str | None = None
    thickness: float | None = None
    repeated: bool = False


@dataclass
class Tables:
    panels: dict[str, Printed] = field(default_factory=dict)
    strips: list[tuple[str, str]] = field(default_factory=list)
    materials: list[Material] = field(default_factory=list)
    covers: dict[float, int] = field(default_factory=dict)
    factors: dict[str, tuple[float, float, int]] = field(default_factory=dict)
    # The line and the last cell of each wall, which names the panels under it as a strip does.
    walls: list[tuple[int, str]] = field(default_factory=list)
    other_titles: dict[str, int] = field(default_factory=dict)
    stray_rows: list[int] = field(default_factory=list)


def read_tables(lines: Iterable[str]) -> Tables:
    scan = _Scan()
    for line, text in enumerate(lines, 1):
        if CELL in text:
            if (scan.table or "KATSAYILARI" in text or "Plak/" in text) and not text.startswith(_SCRAMBLED):
                scan.row(line, text)
        elif not text[:1].isdigit() and _FRAME not in text:
            scan.heading(line, text)
    return scan.found


class _Scan:
    def __init__(self) -> None:
        self.found = Tables()
        self.table: str | None = None
        self._columns: dict[str, list[str]] = {}
        # The panel of each table whose Y row is still to come, perhaps on the next page.
        self._open: dict[str, Printed] = {}
        self._factors: str | None = None

    def heading(self, line: int, text: str) -> None:
        if len(text) > 200 or _PAGE_HEADER.match(text):
            return
        if "aspay" in text and fold(text).startswith("plaklarda paspay"):
            if (cover := number(text.rpartition("=")[2])) is not None:
                self.found.covers.setdefault(cover, line)
        elif "=" not in text and _TITLE.search(text):
            title = fold(text)
            self.table = next((table for start, table in _TITLES.items() if title.startswith(start)), None)
            if "malzeme bilgileri" in title and title.startswith("beton"):
                self.table = "materials"
            elif self.table is None:
                self.found.other_titles.setdefault(" ".join(text.split()), line)

    def row(self, line: int, text: str) -> None:
        cells = cells_of(text)
        if len(cells) < 2:
            return
        if "KATSAYILARI" in text:
            title = fold(cells[0])
            self._factors = title.split()[2] if re.match("tasima gucu (malzeme|yuk) kat", title) else None
            self.table = self.table or "materials"
        elif self.table in ("materials", None):
            self._material(line, cells)
        elif self.table == "strips":
            self._strip(cells)
        elif self.table == "walls":
            self.found.walls += [(line, cells[-1])] if number(cells[0]) else []
        elif self.table:
            self._panel_row(self.table, line, cells)

    def _material(self, line: int, cells: list[str]) -> None:
        if self._factors:
            first, second = number(cells[-2]), number(cells[-1])
            if first and second:
                self.found.factors.setdefault(self._factors, (first, second, line))
                self._factors = None
        elif len(cells) > 5 and (grade := re.match(r"\s*((?:C|BS) ?[0-9]+)", cells[1])):
            # The headings span several columns here: E, G, the concrete's strength, then the main bars' yield stress.
            label = _LABEL.search(cells[0])
            for_slabs = "plak" in fold(cells[0]) or "doseme" in fold(cells[0])
            self.found.materials.append(
                Material(line, label[0] if label else "", for_slabs, grade[1], number(cells[5]))
            )

    def _strip(self, cells: list[str]) -> None:
        way, text, strips = cells[0].strip().lower(), "".join(cells[1].split()), self.found.strips
        # A strip too long for its row ends in `+` and goes on in the next.
        if strips and (not way or (way == strips[-1][0] and strips[-1][1].endswith("+"))):
            strips[-1] = strips[-1][0], strips[-1][1].removesuffix("+") + text
        elif way in ("x", "y"):
            strips.append((way, text))

    def _panel_row(self, table: str, line: int, cells: list[str]) -> None:
        first = " ".join(cells[0].split())
        if not any(number(cell) is not None for cell in cells) and not _NAME.match(first):
            names = [re.split("[ ,(]", name)[0] for name in headings(cells)]
            if _NEEDED[table] in names:
                # A table of the same shape for something else, such as a raft, has another first heading.
                self._columns[table] = names if names[0].startswith("doseme") else []
            return
        columns = self._columns.get(table)
        if not columns:
            self.found.stray_rows += [line] if _NAME.match(first) else []
            return
        # A row with a wall too many or too few would put its figures under the wrong headings.
        whole = table == "analysis" or len(cells) == len(columns)
        row = Row(line, dict(zip(columns, cells, strict=False)) if whole else {})
        if table == "information":
            if panel := self._panel(first, line, named_here=whole and bool(first)):
                panel.repeated |= panel.information is not None and panel.information.cells != row.cells
                panel.information = row
            return
        name, way = first, row.text("yon")
        if table == "design" and (parts := _DESIGN_ROW.fullmatch(first)):
            name, way = parts.groups()
        self._half(table, name, way.lower(), row)

    def _half(self, table: str, name: str, way: str, row: Row) -> None:
        """One of a panel's two rows. Only the first has its name."""
        waiting = self._open.pop(table, None)
        named = way == "x" or name in self.found.panels or _NAME.fullmatch(name)
        panel = self._panel(name, row.line) if named else waiting
        if panel is None or way not in ("x", "y"):
            self.found.stray_rows += [] if named and panel is None else [row.line]
            return
        rows = panel.design if table == "design" else panel.analysis
        panel.repeated |= way in rows and rows[way].cells != row.cells
        rows[way] = row
        if way == "x":
            self._open[table] = panel
        elif thickness := _THICKNESS.match(name):
            panel.thickness = number(thickness[1])
        elif _LABEL.fullmatch(name):
            panel.material = name

    def _panel(self, name: str, line: int, named_here: bool = False) -> Printed | None:
        panels = self.found.panels
        if name not in panels:
            if not (_NAME.fullmatch(name) or (named_here and re.fullmatch(r"[A-Z][\w./-]{0,12}[0-9]\w?", name))):
                self.found.stray_rows.append(line)
                return None
            panels[name] = Printed(name, line)
        return panels[name]
