"""A sheet with a slab in each column, laid out again with a slab in each row."""

from dataclasses import replace
from itertools import islice

from checker.base.text import fold
from checker.readers.schedule.headers import known, read_header
from checker.readers.schedule.sheet import Cell, Row, Sheet

_LEAST_HEADINGS = 3
_ROWS_SEARCHED = 80
_UNITS = ("birim", "birimi", "unit", "units")


def upright(sheet: Sheet) -> Sheet:
    """Each block that starts at a row of slab names is turned. Titles and notes stay rows."""
    if (corner := _corner(sheet)) is None:
        return sheet
    first, column = corner
    if column not in sheet.rows[first] or read_header(sheet.rows[first][column].text).key != "id":
        sheet = replace(
            sheet, rows=sheet.rows | {first: dict(sorted((sheet.rows[first] | {column: Cell("Slab")}).items()))}
        )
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


def _corner(sheet: Sheet) -> tuple[int, int] | None:
    """Where the row of slab names meets the column of headings, which has more of them than any row has."""
    rows = dict(islice(sheet.rows.items(), _ROWS_SEARCHED))
    for column in (1, 2, 3):
        keys = {n: read_header(row[column].text).key for n, row in rows.items() if column in row and len(row) > 1}
        headed = [number for number, key in keys.items() if key]
        count = len({keys[number] for number in headed})
        if count < _LEAST_HEADINGS or any(
            sum(known(c.text) for c in set(row.values())) >= count for row in rows.values()
        ):
            continue
        # The corner is often empty, or says no more than `Özellik`.
        above = [number for number in rows if number < headed[0] and max(rows[number]) > column]
        for number in [*(number for number in headed if keys[number] == "id"), *above[-1:]][:1]:
            names = [cell.text for at, cell in rows[number].items() if at > column]
            if names and not any(map(known, names)) and (keys.get(number) == "id" or not names[-1].isalpha()):
                return number, column
    return None
