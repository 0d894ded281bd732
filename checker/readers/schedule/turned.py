"""A sheet with a slab in each column, laid out again with a slab in each row."""

from dataclasses import replace

from checker.base.text import fold
from checker.readers.schedule.headers import known, read_header
from checker.readers.schedule.sheet import Row, Sheet

_LEAST_HEADINGS = 3
_ROWS_SEARCHED = 80
_UNITS = ("birim", "birimi", "unit", "units")


def upright(sheet: Sheet) -> Sheet:
    """Each block that starts at a row of slab names is turned. Titles and notes stay rows."""
    column = _column_of_headings(sheet)
    if column is None:
        return sheet
    moved: dict[tuple[int, int], tuple[int, int]] = {}
    height = max(max(sheet.shown(number)) for number in sheet.rows)
    free, start, across = 1, 0, 0
    for number, row in sheet.rows.items():
        key = read_header(row[column].text).key if column in row else None
        if key == "id" and len(row) > 1:
            start, across, free = free, 0, free + height + 1
        if start and (key or len(row) > 1):
            across += 1
            moved |= {(number, at): (start + at - 1, across) for at in range(1, height + 1)}
            for at in (at for at, cell in row.items() if key == "id" and fold(cell.text) in _UNITS):
                del moved[number, at]
        else:
            moved |= {(number, at): (free, at) for at in sheet.shown(number)}
            free += 1

    def laid(rows: dict[int, Row]) -> dict[int, Row]:
        cells = {moved[n, at]: cell for n, row in rows.items() for at, cell in row.items() if (n, at) in moved}
        turned: dict[int, Row] = {}
        for (number, at), cell in sorted(cells.items()):
            turned.setdefault(number, {})[at] = cell
        return turned

    return replace(
        sheet,
        rows=laid(sheet.rows),
        merged=laid(sheet.merged),
        hidden_rows={to[0] for (_, at), to in moved.items() if at in sheet.hidden_columns},
        hidden_columns={to[1] for (number, _), to in moved.items() if number in sheet.hidden_rows},
        struck={moved[at] for at in sheet.struck if at in moved},
        comments={moved.get(at, (0, index)): text for index, (at, text) in enumerate(sheet.comments.items(), 1)},
        separator=None,
        sources={to: at for at, to in moved.items()},
    )


def _column_of_headings(sheet: Sheet) -> int | None:
    """The column that has the slabs' name and more headings than any row has."""
    rows = list(sheet.rows.values())[:_ROWS_SEARCHED]
    for column in (1, 2, 3):
        keys = {read_header(row[column].text).key for row in rows if column in row and len(row) > 1} - {None}
        if "id" in keys and len(keys) >= _LEAST_HEADINGS:
            widest = max(len({cell.text for cell in row.values() if known(cell.text)}) for row in rows)
            named = [row for row in rows if column in row and read_header(row[column].text).key == "id"]
            is_header = any(known(cell.text) for row in named for at, cell in row.items() if at > column)
            return column if len(keys) > widest and not is_header else None
    return None
