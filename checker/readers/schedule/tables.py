"""Finding the tables on a sheet: their headers, their rows, and whatever else is written around them."""

import re
from collections import Counter
from dataclasses import dataclass, field

from checker.base.problems import InputError, printable, quoted
from checker.base.source import refusal
from checker.base.text import Text, fold
from checker.readers.schedule.headers import Header, known, qualifies, read_header, stacked, unit_of
from checker.readers.schedule.sheet import Remarks, Row, Sheet, letters, with_diameter_signs
from checker.readers.schedule.storeys import is_default_name, storey_in_title, storey_of_sheet

_TOTAL = re.compile(
    r"(?:(?:genel |ara )?toplam|total|sum|ortalama|average|ma(?:ks|x)(?:imum)?|min(?:imum)?|en (?:buyuk|kucuk))[.: ]*"
)
_REMARK = re.compile(r"(?:not(?:lar|es?)?|aciklama|hazirlayan|kontrol|onay|tarih|kaynak|source)\b|\*|#")
_BARS = re.compile(r"(?:[øφϕ∅⌀ƒ]|fi|%%c) ?[0-9]")
# Free text that may hold a load, a size or a class.
_STATEMENT = re.compile(
    r"=|(?<![a-z])(?:[cm]m|kgf?|kn|kpa|t/m|ton|yuk(?:u|ler\w*)?|loads?|duvar\w*|walls?|parapet\w*|c[1-5][0-9])(?![a-z])"
)
_LEAST_CELLS_OF_A_SLAB = 6
NO_TABLE = Text("no table of slabs was found", "döşeme tablosu bulunamadı")
_HEADERS = Text(
    "The header row needs 'Slab' and other columns such as 'Lx (m)'. 'slabcheck init schedule.xlsx' writes a template.",
    "Başlık satırında 'Döşeme No' ve 'Lx (m)' gibi sütunlar olmalı. Şablon: 'slabcheck init tablo.xlsx --lang tr'.",
)


@dataclass
class Table:
    sheet: Sheet
    header_row: int
    headers: dict[int, Header]
    title: str | None  # the first text above the sheet's first header
    caption: str | None  # the text just above this header
    rows: dict[int, str | None] = field(default_factory=dict)  # each with the storey that its sheet or a title gives

    def column(self, key: str) -> int | None:
        return next((column for column, header in self.headers.items() if header.key == key), None)


def read_tables(sheets: list[Sheet], file: str, remarks: Remarks) -> list[Table]:
    filled = [sheet for sheet in sheets if sheet.rows]
    unnamed = sum(is_default_name(sheet.name) for sheet in filled)
    tables = []
    for sheet in filled:
        storey = None if unnamed == 1 and is_default_name(sheet.name) else storey_of_sheet(sheet.name)
        tables += _tables_on(sheet, storey, remarks)
    if not tables:
        if remarks.problems:
            raise InputError(remarks.problems)
        raise refusal(file, None, NO_TABLE, _HEADERS)
    for table in tables:
        _account_for_columns(table, remarks)
        _account_for_notes(table, remarks)
    return tables


def _tables_on(sheet: Sheet, sheet_storey: str | None, remarks: Remarks) -> list[Table]:
    tables: list[Table] = []
    above: list[int] = []
    storey, taken = sheet_storey, 0
    title = caption = None
    for number, row in sheet.rows.items():
        if number <= taken:
            continue
        first = next(iter(row.values())).text
        if found := _header_at(sheet, number):
            headers, taken = found
            last = tables[-1] if tables else None
            if last and _names(last.headers) == _names(headers):
                # A header repeated for a new page may leave out the units.
                headers = {at: head if head.unit else last.headers[at] for at, head in headers.items()}
                if caption is None:
                    message = Text("the header row is repeated here", "başlık satırı burada yineleniyor")
                    remarks.warn(sheet.place(number), message, Text("The rows below are read.", "Altı da okundu."))
                caption = caption or last.caption
            tables.append(Table(sheet, number, headers, title, caption))
            caption = None
        elif len(row) == 1 and (named := storey_in_title(first)) and not _starts_a_group(sheet, number, tables):
            if tables or not sheet_storey:
                storey = named
            if _states_something(first):
                _warn_unread(sheet, number, remarks)
            title, caption = title or first, first
        elif not tables:
            above.append(number)
            if len(row) == 1:
                title, caption = title or first, first
        elif _is_remark(row, tables[-1]):
            caption = first
            heads_a_table = len(row) == 1 and any(_header_at(sheet, number + step) for step in (1, 2))
            if not heads_a_table or _states_something(first):
                _warn_unread(sheet, number, remarks)
        else:
            tables[-1].rows[number], caption = storey, None
    _account_for_rest(sheet, above, tables, remarks)
    return tables


def _has_bars(text: str) -> bool:
    return bool(_BARS.search(fold(with_diameter_signs(text) if "/" in text else text)))


def _states_something(text: str) -> bool:
    return bool(_STATEMENT.search(fold(text))) or _has_bars(text)


def _names(headers: dict[int, Header]) -> dict[int, str]:
    return {column: header.key or header.text for column, header in headers.items()}


def _starts_a_group(sheet: Sheet, number: int, tables: list[Table]) -> bool:
    """Whether a row's only cell belongs to a slab, whose other cells are merged with the row above."""
    return bool(tables) and len(set(sheet.shown(number).values())) > 1


def _header_at(sheet: Sheet, number: int) -> tuple[dict[int, Header], int] | None:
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
            if not own or any(re.match(r"[-+]?[0-9]", text) or _has_bars(text) for text in own):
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
    if _of_other_members(sheet) and not {"lx", "SPANS", "bottom.x", "bottom.y", "force"} & set(keys):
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


def _is_remark(row: Row, table: Table) -> bool:
    """A total, a footnote or a signature. Any other row is a slab, and is refused if it cannot be read as one."""
    column, first = next(iter(row.items()))
    text = fold(first.text)
    if first.kind in ("error", "formula") or any(_has_bars(cell.text) for cell in list(row.values())[1:]):
        return False
    if _TOTAL.fullmatch(text) or (_REMARK.match(text) and len(row) < _LEAST_CELLS_OF_A_SLAB):
        return True
    key = table.headers[column].key if column in table.headers else None
    if len(row) > 1:
        return False
    if key == "id":
        return text.count(" ") > 1 or not any(letter.isdigit() for letter in text)
    return key in (None, "NOTES", "NUMBER") or (text.count(" ") > 1 and not _BARS.match(text))


def _warn_unread(sheet: Sheet, number: int, remarks: Remarks) -> None:
    row = sheet.rows[number]
    text = quoted(" ".join(cell.text for cell in row.values()))
    message = Text("this row is not read as a slab: {text}", "bu satır döşeme olarak okunmadı: {text}", text=text)
    remarks.warn(sheet.place(number, min(row)), message)


def _account_for_rest(sheet: Sheet, above: list[int], tables: list[Table], remarks: Remarks) -> None:
    """Rows under no header are an error if they look like slabs, since those would go unchecked."""
    for number in above:
        row = sheet.rows[number]
        texts = [cell.text for cell in row.values()]
        headless = len({read_header(text).key for text in texts} - {None}) >= _LEAST_CELLS_OF_A_SLAB - 2
        slab = len(row) >= _LEAST_CELLS_OF_A_SLAB and any(map(_has_bars, texts))
        if slab if tables else (headless or slab) and not _of_other_members(sheet):
            message = (
                Text("these headers have no column of slab names", "bu başlıklarda döşeme adı sütunu yok")
                if headless
                else Text("this row looks like a slab, but has no header above it", "bu döşeme satırının başlığı yok")
            )
            remarks.refuse(sheet.place(number, min(row)), message, _HEADERS)
            return
        if tables and (len(row) > 1 or ":" in texts[0] or _states_something(texts[0])):
            _warn_unread(sheet, number, remarks)
    if not tables:
        message = Text("this sheet is not read: it has no table of slabs", "bu sayfa okunmadı: döşeme tablosu yok")
        remarks.warn(sheet.place(), message, _HEADERS)
        return
    shown = Text("Delete what is not part of the design.", "Projeye ait olmayanları silin.")
    if sheet.hidden:
        remarks.warn(sheet.place(), Text("this sheet is hidden, and is checked", "bu gizli sayfa da denetlendi"), shown)
    rows = [number for table in tables for number in table.rows]
    if hidden := [number for number in rows if number in sheet.hidden_rows]:
        message = Text("hidden rows are checked too: {rows}", "gizli satırlar da denetlendi: {rows}", rows=hidden)
        remarks.warn(sheet.place(hidden[0]), message, shown)
    for (number, column), comment in sheet.comments.items():
        message = Text("this comment is not read: {x}", "bu hücre notu okunmadı: {x}", x=quoted(comment))
        remarks.warn(sheet.place(number, column), message)


def _of_other_members(sheet: Sheet) -> bool:
    """Whether the sheet's name says that it lists beams, columns or the like, which have a name and an `h` too."""
    name = fold(sheet.name or "")
    other = re.search(r"kiris(?!siz|li)|beam|kolon|column|perde|wall|temel|metraj", name)
    return bool(other) and not re.search(r"doseme|slab|zimbalama|punching", name)


def _account_for_columns(table: Table, remarks: Remarks) -> None:
    sheet, headers = table.sheet, table.headers
    used = {column for number in table.rows for column in sheet.rows[number]}
    counts = Counter(header.key for header in headers.values())
    seen: dict[str, int] = {}
    for column in sorted(used | set(headers)):
        place, header = sheet.place(table.header_row, column), headers.get(column)
        if header is None:
            message = Text(
                "column {c} has no header, and is not read", "{c} sütunu başlıksız; okunmadı", c=letters(column)
            )
            remarks.warn(place, message)
        elif header.key is None:
            message = Text(
                "the column {name} is not understood, and is not read",
                "{name} sütunu anlaşılamadı ve okunmadı",
                name=quoted(header.text),
            )
            remarks.warn(place, message, _hint(header.text))
        elif header.key in ("NOTES", "NUMBER") or column not in used:
            continue
        elif counts[header.key] > 1 and (first := seen.setdefault(header.key, column)) != column:
            message = Text(
                "the column {name} states the same thing as column {c}",
                "{name} sütunu {c} sütunuyla aynı bilgiyi veriyor",
                name=quoted(header.text),
                c=letters(first),
            )
            hint = Text("Keep one. Put tables one below another.", "Birini silin. Tabloları alt alta yerleştirin.")
            remarks.refuse(place, message, hint)
            headers[column] = header._replace(key=None)
        elif column in sheet.hidden_columns:
            name = printable(header.text)
            remarks.warn(place, Text("the hidden column '{c}' is read too", "gizli '{c}' sütunu da okundu", c=name))


def _account_for_notes(table: Table, remarks: Remarks) -> None:
    """Notes are for people, but a load or bars that stand only there would be missing from the checks."""
    for column in (column for column, header in table.headers.items() if header.key == "NOTES"):
        for number in table.rows:
            if (note := table.sheet.rows[number].get(column)) and _states_something(note.text):
                message = Text("this note is not read: {x}", "bu açıklama okunmadı: {x}", x=quoted(note.text))
                hint = Text("Put a load or bars in their own column.", "Yükü veya donatıyı kendi sütununa yazın.")
                remarks.warn(table.sheet.place(number, column), message, hint)


def _hint(text: str) -> Text:
    if re.search(r"\b(?:l ?)?(?:kisa|uzun|short|long|net|clear)\b|\bl(?:[ksul]|[xys]?n|n[xy])\b", fold(text)):
        return Text(
            "Spans and bars go by direction, x from left to right; Lx and Ly run between support axes.",
            "Açıklık ve donatı doğrultuya göre yazılır (x soldan sağa); Lx ve Ly aks açıklıklarıdır.",
        )
    if re.search(r"yuk(?!s)|load|duvar|wall|dolgu|siva|/m", fold(text)):
        return Text(
            "If it is a load, the checks leave it out: add it to 'Finishes' or 'Line load'.",
            "Bu bir yük ise hesaba katılmadı: 'Kaplama' veya 'Çizgisel Yük' sütununa ekleyin.",
        )
    return Text(
        "If it matters, give it a header from docs/reference/columns.md.",
        "Gerekliyse docs/reference/columns.md içindeki başlıklardan birini verin.",
    )
