"""The text of a model: a header, then sections of numbers. Whatever is cut or garbled is an error with its line."""

import math
import re
from typing import NamedTuple

from checker.base.places import Place
from checker.base.source import decode, refusal
from checker.base.text import Text
from checker.readers.sta4cad.notes import CUT, damaged

_SECTION = re.compile(r"\s*/([A-Za-z][A-Za-z ]*)/")
_Line = tuple[int, str]


class Record(NamedTuple):
    place: Place
    fields: list[float]


class Sections:
    def __init__(self, content: bytes, file: str) -> None:
        self._file = file
        lines = decode(content, file).rstrip().split("\n")
        if not lines[0].lstrip().upper().startswith("STA4"):
            hint = Text("A model begins with 'STA4CAD VER.'.", "Model dosyası 'STA4CAD VER.' ile başlar.")
            raise refusal(file, 1, Text("this is not a STA4CAD model", "bu bir STA4CAD modeli değil"), hint)
        self._end = Place(file, len(lines))
        self._starts: dict[str, int] = {}
        self._lines: dict[str, list[_Line]] = {"": []}
        current = self._lines[""]
        for number, text in enumerate(lines, 1):
            if "/" in text and (heading := _SECTION.match(text)):
                current = []
                self._lines.setdefault(heading[1], current)
                self._starts.setdefault(heading[1], number)
            else:
                current.append((number, text.strip()))
        # The walls are the last section that is read, and others always follow them.
        if list(self._lines)[-1] == "Walls" or "Walls" not in self._lines:
            raise damaged(self._end, CUT)

    def _section(self, name: str) -> list[_Line]:
        if name not in self._lines:
            raise damaged(self._end, Text("the section /{name}/ is missing", "/{name}/ bölümü eksik", name=name))
        return [line for line in self._lines[name] if line[1]]

    def _record(self, line: _Line, least: int) -> Record:
        place = Place(self._file, line[0])
        try:
            fields = list(map(float, line[1].split(",")))
        except ValueError:
            raise damaged(place) from None
        if len(fields) < least or not math.isfinite(sum(fields)):
            raise damaged(place)
        return Record(place, fields)

    def _incomplete(self, name: str) -> Exception:
        message = Text(
            "lines of the section /{name}/ are missing or surplus",
            "/{name}/ bölümünde eksik ya da fazla satır var",
            name=name,
        )
        return damaged(Place(self._file, self._starts.get(name, 1)), message)

    def header(self, line: int, least: int) -> Record:
        if len(self._lines[""]) < line:
            raise damaged(Place(self._file, len(self._lines[""])))
        return self._record(self._lines[""][line - 1], least)

    def first(self, name: str, least: int) -> Record:
        if not (lines := self._section(name)):
            raise self._incomplete(name)
        return self._record(lines[0], least)

    def counted(self, name: str, count: int | None, least: int) -> list[Record]:
        """A line each, as many as the header says, if it does."""
        lines = self._section(name)
        if count not in (None, len(lines)):
            raise self._incomplete(name)
        return [self._record(line, least) for line in lines]

    def listed(self, name: str, lines_each: int, least: int) -> list[Record]:
        """The first line of each record, without the record of zeros that ends the list."""
        lines = self._section(name)
        records = [self._record(line, least) for line in lines[::lines_each]]
        if not records or len(lines) % lines_each or any(records[-1].fields):
            raise self._incomplete(name)
        # A comma lost or gained would put figures in the wrong fields.
        usual = sorted(len(record.fields) for record in records)[len(records) // 2]
        if odd := [record for record in records[:-1] if len(record.fields) != usual and len(records) > 2]:
            raise damaged(odd[0].place)
        return records[:-1]

    def storeys(self) -> dict[int, tuple[str, float]]:
        """Each storey's prefix and height, by number. A title may be an empty line."""
        self._section("Story")
        lines, count = self._lines["Story"], int(self.header(4, 1).fields[0]) + 1
        if len(lines) < 3 * count or any(text for _, text in lines[3 * count :]):
            raise self._incomplete("Story")
        return {n: (lines[3 * n + 1][1], self._record(lines[3 * n + 2], 2).fields[0]) for n in range(count)}

    def in_use(self, name: str) -> Place | None:
        """Where a section first holds anything but zeros."""
        used = (number for number, text in self._lines.get(name, ()) if text.strip("0,. "))
        return next((Place(self._file, number) for number in used), None)
