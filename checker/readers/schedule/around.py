"""What is written round the tables, and which slabs it is about."""

import re
from typing import NamedTuple

from checker.base.problems import quoted
from checker.base.text import Text, fold
from checker.readers.schedule.draft import Draft, Stated
from checker.readers.schedule.sheet import Aside, Cell, Remarks
from checker.readers.schedule.storeys import storey_in_title
from checker.readers.schedule.texts import is_structural, statements, weigh

_MORE_THAN_NAMED = re.compile(r"[0-9] ?[-–~…]|\.\.|haric|disind|diger|tum|butun|arasi|except|other|\ball\b| to ")


class _Line(NamedTuple):
    """A line that names a `storey`, or some slabs and no range of them, is about those alone."""

    aside: Aside
    gives: dict[str, Stated]
    storey: str
    slabs: set[str]


class Around:
    """A value above rows serves those below it, until another takes its place. One in a note serves its whole sheet."""

    def __init__(self, remarks: Remarks, rows: list[tuple[str | None, int, Draft]]) -> None:
        self.remarks = remarks
        self._last = {sheet: number for sheet, number, _ in rows}
        names = {fold(draft.name) for *_, draft in rows if draft.name}
        storeys = {(sheet, _plain(draft.storey)) for sheet, _, draft in rows}
        lines = []
        for aside in remarks.asides:
            said, storey = fold(aside.text), _plain(storey_in_title(aside.text))
            is_placed = not storey or (aside.place.sheet, storey) in storeys
            gives = statements(aside.text, aside.place) if is_placed and not aside.called else {}
            named = set() if _MORE_THAN_NAMED.search(said) else names & set(re.findall(r"[a-z]+-?[0-9]+\w*", said))
            if gives or is_structural(aside.text, title=aside.title):
                lines.append(_Line(aside, gives, storey, named))
        self._lines = {
            sheet: [line for line in lines if line.aside.row is None or line.aside.place.sheet == sheet]
            for sheet in self._last
        }

    def give(self, draft: Draft, sheet: str | None, number: int) -> None:
        above: dict[str, Stated] = {}
        others: list[tuple[str, Stated]] = []
        for aside, gives, storey, _ in self._lines[sheet]:
            if not gives or storey not in ("", _plain(draft.storey)):
                continue
            if aside.row is None or aside.row > self._last[sheet] or storey or fold(aside.text).startswith("not"):
                others += gives.items()
            elif aside.row < number:
                above |= gives
        for key, stated in (*above.items(), *others):
            is_its_own = draft.kind != "punching" or key in ("concrete", "steel", "thickness")
            if not is_its_own or (key.startswith("ribs.") and not draft.is_ribbed):
                continue
            if (measure := draft.measure(key)) and stated.value(measure) is None:  # such as `Kaplama 5 cm`
                draft.ask_about_text(stated.saying(f"{stated.text} {stated.unit}".strip()))
            else:
                draft.give(key, stated)

    def weigh(self, draft: Draft, sheet: str | None, number: int) -> None:
        for aside, gives, _, named in self._lines[sheet]:
            if gives or (named and fold(draft.name or "") not in named) or (aside.rows and number not in aside.rows):
                continue
            note = Stated(Cell(aside.called or aside.text), aside.place, "")
            if weigh(draft, note, text=aside.text, title=aside.title) and not aside.called:
                message = Text(
                    "this row is not read as a slab: {x}", "bu satır döşeme olarak okunmadı: {x}", x=quoted(aside.text)
                )
                self.remarks.warn(aside.place, message)


def _plain(storey: str | None) -> str:
    """`1. Normal Kat` and `1` are one storey."""
    return re.sub(r"normal|kati?|floor|storey|[ .]", "", fold(storey or ""))
