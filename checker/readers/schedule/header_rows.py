"""Telling a table's header, of up to three rows, from the rows round it."""

import re

from checker.base.text import fold
from checker.readers.schedule.headers import Header, known, qualifies, read_header, stacked, unit_of
from checker.readers.schedule.sheet import Row, Sheet
from checker.readers.schedule.texts import has_bars


def header_at(sheet: Sheet, number: int) -> tuple[dict[int, Header], int] | None:
    """The headers that start in this row, and their last row."""
    if number not in sheet.rows or any(cell.kind == "number" for cell in list(sheet.rows[number].values())[:3]):
        return None
    upper = {column: cell.text for column, cell in sheet.shown(number).items()}
    best, last = {column: read_header(text) for column, text in upper.items()}, number
    # A lone text is a title, unless it stands over some of the columns only.
    grouping = len(sheet.rows[number]) > 1 or min(upper) > min(sheet.rows.get(number + 1, upper))
    qualified: set[int] = set()
    if grouping and (any(map(qualifies, upper.values())) or not any(text[0].isdigit() for text in upper.values())):
        for below in (number + 1, number + 2):
            lower = {column: cell.text for column, cell in sheet.shown(below).items()}
            own = [cell.text for cell in sheet.rows.get(below, {}).values()]
            if not own or any(re.match(r"[-+]?[0-9]", text) or has_bars(text) for text in own):
                break
            units = all(unit_of(text) is not None for text in own)
            if not units:
                upper = _spread(upper, lower, sheet.merged.get(below - 1, {}))
            both = {at: stacked(upper.get(at, ""), lower.get(at, "")) for at in sorted({*upper, *lower})}
            alone = sum(map(known, lower.values()))
            under = {at for at, text in lower.items() if known(text) and qualifies(upper.get(at, ""))}
            if under and alone > 1:
                qualified |= under
                plain = (at for at, text in lower.items() if at not in under and known(text))
                both |= {at: read_header(lower[at]) for at in plain if not (both[at].key or known(upper.get(at, "")))}
            elif not units and (_understood(both) < alone or _understood(both) <= _understood(best)):
                break
            best, last, upper = both, below, {column: header.text for column, header in both.items()}
    keys = [header.key for header in best.values()]
    name = next((key for key in ("id", "COLUMN", "NUMBER") if key in keys), None)
    # Refusing a header for its qualified columns would let its lower row be read without them.
    if name is None or _understood(best) + len(qualified) < (2 if 2 * _understood(best) > len(best) else 3):
        return None
    if of_other_members(sheet) and not {"lx", "SPANS", "bottom.x", "bottom.y", "force"} & set(keys):
        return None
    return {column: head._replace(key="id") if head.key == name else head for column, head in best.items()}, last


def _understood(headers: dict[int, Header]) -> int:
    return len({header.key for header in headers.values()} - {None})


def _spread(upper: dict[int, str], lower: dict[int, str], merged: Row) -> dict[int, str]:
    """CSV keeps a merged group's name in its first cell only."""
    spread = dict(upper)
    for column in lower:
        if column not in spread and column - 1 in spread and column - 1 in lower and column - 1 not in merged:
            spread[column] = spread[column - 1]
    return spread


def of_other_members(sheet: Sheet) -> bool:
    """Whether the sheet's name says that it lists beams, columns or the like, which have a name and an `h` too."""
    name = fold(sheet.name or "")
    other = re.search(r"kiris(?!siz|li)|beam|kolon|column|perde|wall|temel|metraj", name)
    return bool(other) and not re.search(r"doseme|slab|zimbalama|punching|yuk(?!s)|load", name)
