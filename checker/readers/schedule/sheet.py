"""A grid of cells, whichever format it came from. Rows and columns count from 1."""

import re
import unicodedata
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.base.places import Place
from checker.base.problems import Problem
from checker.base.source import refusal
from checker.base.text import Text
from checker.base.yaml_lines import MOST_ENTRIES

MOST_CELLS = 5_000_000
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200e\u200f\u2060\ufeff\u00ad"))
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PLAIN = {**_INVISIBLE, **_FULL_WIDTH}
_FORMULA_ERROR = re.compile(r"#(?:[^\W\d][\w/ ]*[!?]|N/A|YOK|#+)|(?:Err|Hata):\d+")
# What stands for Ø where a keyboard lacks it: the keys of the Symbol font, letters that look like it, and the `?`
# of a code page without φ. A mesh such as Q188 has three digits, and a bar has fewer.
_LIKE_DIAMETER = re.compile(r"(?<![^\W\d])[fFÆ\uf046\uf066\uf06a\uf0c6фФɸ𝜙𝜑θΘӨǾQq?](?= ?[0-9]{1,2}(?![0-9]))")


class Cell(NamedTuple):
    """A `number` was stored as one, so the dot in its text is surely a decimal sign.

    A `twofold` cell reads in two ways, between which conditional formatting chooses.
    """

    text: str
    kind: Literal["text", "number", "date", "error", "formula", "twofold"] = "text"


Row = dict[int, Cell]


def typed(text: str) -> Cell | None:
    """A cell of text without its stray spaces, or None if that is all it has."""
    text = " ".join(unicodedata.normalize("NFC", text).translate(_PLAIN).split())
    if guarded := re.fullmatch(r'="([^"]*)"|\'(.+)', text):  # two ways to keep Excel from converting a value
        text = (guarded[1] or guarded[2] or "").strip()
    if not text:
        return None
    return Cell(text, "error" if _FORMULA_ERROR.fullmatch(text) else "formula" if text[0] == "=" else "text")


def refuse_oversize(file: str, rows: int, cells: int) -> None:
    """Rows that hold something, and cells, are counted before any is read. One of the rows is the header."""
    if rows > MOST_ENTRIES + 1:
        message = Text("the table has more than {n} rows", "tabloda {n} adetten çok satır var", n=MOST_ENTRIES)
    elif cells > MOST_CELLS:
        message = Text("the table has more than {n} cells", "tabloda {n} adetten çok hücre var", n=MOST_CELLS)
    else:
        return
    raise refusal(file, None, message, Text("Split it into several files.", "Birkaç dosyaya bölün."))


def with_diameter_signs(text: str) -> str:
    return _LIKE_DIAMETER.sub("Ø", text)


def letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (letters(rest) if rest else "") + chr(ord("A") + last)


@dataclass
class Sheet:
    file: str
    name: str | None = None
    rows: dict[int, Row] = field(default_factory=dict)  # in order; only cells that hold something
    merged: dict[int, Row] = field(default_factory=dict)  # the other cells of a merged range, with its value
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    separator: str | None = None
    lengths: dict[int, int] = field(default_factory=dict)  # of a text file's rows, empty cells included
    sources: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)  # where a turned sheet's cells were

    def shown(self, row: int) -> Row:
        """A row as the eye reads it: a merged value stands in every cell of its range."""
        return dict(sorted((self.merged.get(row, {}) | self.rows.get(row, {})).items()))

    def place(self, row: int | None = None, column: int = 1) -> Place:
        row, column = self.sources.get((row or 0, column), (row, column))
        return Place(self.file, row, self.name, f"{letters(column)}{row}" if row else None)


class Aside(NamedTuple):
    """Text outside the slabs' rows. With no `row` it is about every sheet, and with `rows` about those alone.

    `called` stands for it in a question, where it is no row of a table's sheet.
    """

    text: str
    place: Place
    row: int | None = None
    rows: range | None = None
    title: bool = False
    called: str | None = None


@dataclass
class Remarks:
    """The errors, the warnings and the stray text met while reading."""

    problems: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    asides: list[Aside] = field(default_factory=list)
    _warned: set[tuple[Place, Text]] = field(default_factory=set)

    def refuse(self, place: Place, message: Text, hint: Text | None, slab: str | None = None) -> None:
        self.problems.append(Problem(message, place, slab, hint))

    def warn(self, place: Place, message: Text, hint: Text | None = None) -> None:
        if (place, message) not in self._warned:
            self._warned.add((place, message))
            self.notes.append(Problem(message, place, None, hint))
