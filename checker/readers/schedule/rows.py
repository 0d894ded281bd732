"""From the rows of a table to a draft of each slab: one row, or a row for each direction."""

import re
from collections.abc import Iterator
from functools import cache

from checker.base.problems import Invalid, quoted
from checker.base.text import Text, fold
from checker.design.unread import ColumnRead
from checker.readers.schedule import values
from checker.readers.schedule.columns import NOT_READ
from checker.readers.schedule.directions import along, way_of
from checker.readers.schedule.draft import DASHES, Draft, Stated
from checker.readers.schedule.headers import Header
from checker.readers.schedule.sheet import Cell, Remarks, letters
from checker.readers.schedule.tables import Table

_DITTO = re.compile(r"-? ?(?:[\"'“”„’″〃]{1,2}|//|,,) ?-?|ayni|ditto")
_WAY_OR_SIDE = re.compile(r"(?:\b|(?<=^l))(?:x|y|short|long|west|east|south|north)\b")
# Under these a zero says that there is none of it. Under another heading it may say that a beam is missing.
_AMOUNT = re.compile(r"yuk(?!s)|load|duvar|wall|dolgu|bosluk|opening|step|dusuk|kn|kg|t/m")


def _by_direction(column: ColumnRead) -> ColumnRead:
    """How a column is read where each slab has a row for each direction."""
    key = column.key and column.key.replace("west", "west/south").replace("east", "east/north")
    key = "x/y" if key == "span" else key
    return column if key == column.key else column._replace(key=key, by="context")


class Rows:
    def __init__(self, table: Table, remarks: Remarks) -> None:
        self.table, self.sheet, self.remarks = table, table.sheet, remarks
        self.signs = cache(self._signs)

    def _signs(self, column: int) -> frozenset[str | None]:
        cells = (self.sheet.rows[number].get(column) for number in self.table.rows)
        return frozenset(values.decimal_sign(cell.text) for cell in cells if cell and cell.kind == "text")

    def drafts(self) -> Iterator[tuple[int, Draft]]:
        """Each with its first row."""
        rows = list(self._rows())
        ways = [way_of(draft.text("span")) for _, draft in rows]
        index, has_pairs = 0, False
        while index < len(rows):
            (number, draft), (_, other) = rows[index], rows[min(index + 1, len(rows) - 1)]
            pair = ways[index : index + 2]
            is_one = draft.name and other.name in (None, draft.name, *DASHES) and other.storey == draft.storey
            if is_one and set(pair) in ({"x", "y"}, {"short", "long"}):
                draft.cells = along(draft.cells, pair[0] or "")
                for key, stated in along(other.cells, pair[1] or "").items():
                    draft.give(key, stated)
                draft.unread |= other.unread
                draft.notes += other.notes
                index += 1
                has_pairs = True
            elif pair[0] and "lWAY" in draft.cells and not any(key.startswith("rib") for key in map(fold, draft.cells)):
                draft.cells = along(draft.cells, pair[0])
            yield number, draft
            index += 1
        if has_pairs:
            self.table.read[:] = map(_by_direction, self.table.read)

    def _rows(self) -> Iterator[tuple[int, Draft]]:
        above = None
        previous: dict[int, Cell] = {}
        named = self.table.column("id")
        for number, storey in self.table.rows.items():
            row = self.sheet.shown(number)
            for at in row.keys() & previous.keys() - {named}:
                if len(row[at].text) < 7 and _DITTO.fullmatch(fold(row[at].text)):
                    row[at] = previous[at]
            draft = Draft(self.sheet.place(number, named or 1))
            columns = {key: at for at, cell in row.items() if (key := self._put(draft, number, at, cell))}
            if stated := draft.text("storey"):
                above = (storey, stated)
            # A storey is often written beside its first slab only.
            draft.storey = above[1] if above and above[0] == storey else storey
            stands = self._stands(number, columns, draft)
            previous = row if stands else {}
            if stands and self._aligned(number, draft):
                self._drop_unusable(number, columns, draft)
                yield number, draft

    def _put(self, draft: Draft, number: int, column: int, cell: Cell) -> str | None:
        header = self.table.headers.get(column) or Header(f"({letters(column)})", None)
        stated = Stated(cell, self.sheet.place(number, column), header.text, header.unit, self.signs(column))
        if header.key is None:
            is_counter = column not in self.table.headers and column < min(self.table.headers) and cell.text.isdigit()
            is_none = values.is_nothing(cell.text) and _AMOUNT.search(fold(header.text))
            if not (cell.text in DASHES or is_none or is_counter):
                draft.ask_about_column(stated)
        elif header.key == "NOTES":
            draft.notes.append(stated)
        elif header.key not in NOT_READ:
            key = f"ADDED{column}" if header.key == "ADDED" else header.key
            draft.cells[key] = stated
            return key
        return None

    def _stands(self, number: int, columns: dict[str, int], draft: Draft) -> bool:
        """A row that is struck out is withdrawn. A struck-out value in a row that stands may be meant either way."""
        own = [column for key, column in columns.items() if column in self.sheet.rows[number] and key != "storey"]
        struck = [column for column in columns.values() if (number, column) in self.sheet.struck]
        if own and set(own) <= set(struck):
            message = Text(
                "{x} is struck out, and is not checked", "{x} üstü çizili; denetlenmedi", x=quoted(draft.name)
            )
            self.remarks.warn(draft.place, message)
            return False
        for column in struck:
            message = Text("text in this cell is struck out", "bu hücrede üstü çizili yazı var")
            hint = Text("Delete that text, or remove the line.", "O yazıyı silin ya da çizgiyi kaldırın.")
            self.remarks.refuse(self.sheet.place(number, column), message, hint, draft.name)
        return True

    def _drop_unusable(self, number: int, columns: dict[str, int], draft: Draft) -> None:
        """One merged cell may serve both directions or several sides. Over `Düz` and `Pilye` it would count twice."""
        name, cells = draft.name, dict(draft.cells)
        keys = {column: key for key, column in columns.items()}
        for key, stated in cells.items():
            left = keys.get(columns[key] - 1) if number in self.sheet.merged else None
            try:
                values.refuse_unusable(stated.cell)
                is_shared = left and cells[left].cell is stated.cell and stated.text not in DASHES
                if is_shared and _WAY_OR_SIDE.sub("", left or "") != _WAY_OR_SIDE.sub("", key):
                    raise Invalid(
                        Text(
                            "one merged cell lies under unlike columns",
                            "birleşik hücre farklı türde sütunlara yayılıyor",
                        ),
                        Text(
                            "Unmerge it, and give each column its value.",
                            "Hücreyi ayırıp her sütuna kendi değerini yazın.",
                        ),
                    )
            except Invalid as fault:
                self.remarks.refuse(stated.place, fault.message, fault.hint, name)
                if key != "id":
                    del draft.cells[key]

    def _aligned(self, number: int, draft: Draft) -> bool:
        """A separator inside a value moves every later value into the wrong column."""
        lengths, separator = self.sheet.lengths, self.sheet.separator
        if separator is None:
            return True
        width = max(lengths[self.table.header_row], *self.table.headers)
        if (lengths[number] if separator == "," else max(self.sheet.rows[number])) <= width:
            return True
        message = Text("this row has more cells than the header", "bu satırda başlıktakinden çok hücre var")
        hint = Text(
            "Put a value that contains {sign}, such as a decimal comma, in quotation marks; or save as xlsx.",
            "İçinde {sign} geçen değeri (örneğin ondalık virgül) tırnak içine alın ya da xlsx olarak kaydedin.",
            sign=quoted(separator),
        )
        self.remarks.refuse(draft.place, message, hint, draft.name)
        return False
