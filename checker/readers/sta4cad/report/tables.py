"""The tables of a report that are read, picked out from among the rest by their titles."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.base.places import Place
from checker.base.text import fold
from checker.readers.sta4cad.notes import damaged
from checker.readers.sta4cad.report.lines import CELL, FRAME, cells_of, number

# How each title begins, and for a long table what the rows that are read have in them.
_TABLES = {
    "beton ve celik malzeme": ("materials", None),
    "yapi aks bilgileri": ("axes", None),
    "1. kat kolonlari aks": ("column places", None),
    "kat kutlesi": ("storeys", None),
    "kiris dusey yuk": ("beam loads", None),
    "duvar yuk bilgileri": ("walls", None),
    "doseme serit bilgileri": ("strips", None),
    "doseme bilgileri": ("information", None),
    "doseme statik hesap sonuclari": ("analysis", None),
    "mantar doseme statik": ("flat panels", "kot:"),
    "doseme betonarme hesap sonuclari": ("design", None),
    "kiris ve panel bilgileri": ("beams", None),
    "mantar fiktif kiris bilgileri": ("column strips", None),
    "kiris statik hesap": ("beam results", "GGGGGG|Z[12]="),
    "mantar fiktif kiris betonarme": ("strip design", None),
    "kolon statik hesap": ("column results", "GGGGGG"),
    "kolon betonarme hesap": ("columns", r"G\+Q"),
    "poligon kolon kesit": ("polygons", None),
    "kolon sarilma": ("classes", r"Malz\."),
}
_TITLE = re.compile(
    "B[İI]LG[İI]|SONU[ÇC]|HESA[BP]|KONTROL|RAPOR|OPS[İI]YON|ANAL[İI]Z|METRAJ|MANTAR|RADYE|TEMEL|KAT K[ÜU]T|KUVVET"
)
_NO_TITLE = re.compile(r"\s*((F[İI]RMA|PROJE|SAYFA)\s*:|\(.*\.(?i:st4)\)|ANAL[İI]ZLERDE)")
# Every page has a line of scrambled letters, which may hold a cell wall.
_SCRAMBLED = "@^#"


class Row(NamedTuple):
    place: Place
    cells: dict[str, str]

    def text(self, heading: str) -> str:
        return self.cells.get(heading, "").strip()

    def number(self, heading: str) -> float | None:
        return number(self.cells.get(heading))

    def needed(self, heading: str) -> float:
        if (value := self.number(heading)) is None:
            raise damaged(self.place)
        return value


def heading_of(cell: str) -> str:
    return re.split("[ ,(]", fold(cell))[0]


class Tables:
    """`lines` are each table's rows, and under "settings" the lines outside any table that give a value."""

    def __init__(self, lines: Iterable[str], file: str) -> None:
        self.file = file
        self.lines: dict[str, list[tuple[int, str]]] = defaultdict(list)
        self.titles: dict[str, Place] = {}
        rows, wanted, line = None, None, 0
        for line, text in enumerate(lines, 1):
            if CELL in text:
                if rows is not None:
                    if (wanted is None or wanted(text)) and not text.startswith(_SCRAMBLED):
                        rows.append((line, text))
                elif "KATSAYILARI" in text or "Plak/" in text:
                    rows, wanted = self.lines["materials"], None
                    rows.append((line, text))
            elif (text[:1].isdigit() and text[1:2] != ".") or FRAME in text or len(text) > 200 or _NO_TITLE.match(text):
                continue
            elif "=" in text or " : " in text or ".:" in text:
                self.lines["settings"].append((line, text))
            elif _TITLE.search(text):
                title = fold(text)
                name, mark = next((table for start, table in _TABLES.items() if title.startswith(start)), (None, None))
                rows, wanted = self.lines[name] if name else None, re.compile(mark).search if mark else None
                if name:
                    self.titles.setdefault(name, Place(file, line))
        self.end = Place(file, line)

    def cells(self, table: str) -> Iterator[tuple[Place, list[str]]]:
        for line, text in self.lines[table]:
            if cells := cells_of(text):
                yield Place(self.file, line), cells

    def rows(self, table: str, first: str) -> Iterator[Row]:
        """The rows under a heading that begins with `first`. Each must have a cell under every heading."""
        columns: list[str] = []
        for place, cells in self.cells(table):
            if any(map(str.isdigit, cells[0])):
                if len(cells) != len(columns):
                    raise damaged(place)
                yield Row(place, dict(zip(columns, cells, strict=True)))
            elif heading_of(cells[0]) == first:
                names = list(map(heading_of, cells))
                # Of two columns with one heading, the first is the one that is read.
                columns = [name if name not in names[:index] else str(index) for index, name in enumerate(names)]
            elif any(number(cell) is not None for cell in cells):
                raise damaged(place)

    def settings(self, pattern: str) -> Iterator[tuple[re.Match[str], Place]]:
        search = re.compile(pattern).search
        return ((found, Place(self.file, line)) for line, text in self.lines["settings"] if (found := search(text)))
