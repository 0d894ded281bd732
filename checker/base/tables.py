"""CSV tables, each headed by `# key: value` lines that give its title, source, keys and units."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from checker.base.resources import TABLES


@dataclass(frozen=True, eq=False)
class Table:
    """A table as it is written: every cell is text."""

    name: str
    path: Path
    about: dict[str, str]
    columns: tuple[str, ...]
    rows: list[dict[str, str]]
    # The line of the column names, then that of each row.
    lines: tuple[int, ...] = ()

    @property
    def keys(self) -> tuple[str, ...]:
        """The columns that pick a row; the first one unless the heading says otherwise."""
        return _listed(self.about.get("keys", "")) or self.columns[:1]

    @property
    def units(self) -> dict[str, str]:
        return self._by_column("units")

    def column_name(self, column: str, lang: str) -> str:
        """What a formula calls the column: its own name, unless the heading has `columns_tr: load=yük`."""
        return self._by_column(f"columns_{lang}").get(column, column)

    def _by_column(self, heading: str) -> dict[str, str]:
        pairs = (entry.partition("=") for entry in _listed(self.about.get(heading, "")))
        return {column.strip(): value.strip() for column, _, value in pairs}


def _listed(text: str) -> tuple[str, ...]:
    return tuple(part.strip() for part in text.split(",") if part.strip())


def read_table(path: Path) -> Table:
    return parse_table(path, path.read_text(encoding="utf-8-sig"))


def parse_table(path: Path, text: str) -> Table:
    about, body = {}, {}
    for number, line in enumerate(text.splitlines(), 1):
        if line.startswith(("#", '"#')):  # a spreadsheet quotes a heading that holds a comma
            key, _, value = (line if line[0] == "#" else ",".join(next(csv.reader([line]))))[1:].partition(":")
            about[key.strip()] = value.strip(" ,")  # a spreadsheet pads the heading with commas
        elif line.strip(" \t,"):
            body[number] = line
    reader = csv.DictReader(body.values(), restval="", skipinitialspace=True)
    rows = list(reader)
    return Table(path.stem, path, about, tuple(reader.fieldnames or ()), rows, tuple(body))


@cache
def table(name: str) -> Table:
    """A built-in table."""
    return read_table(TABLES / f"{name}.csv")
