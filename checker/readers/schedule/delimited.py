"""CSV and TSV text to a sheet."""

import csv
import io
import re
from itertools import islice

from checker.base.source import decode, refusal
from checker.base.text import Text
from checker.readers.schedule.headers import known
from checker.readers.schedule.sheet import Sheet, refuse_oversize, typed

_SEPARATORS = ";\t,|"
_DECLARED = re.compile(r'"?sep=([;\t,|])"?[;\t,| ]*\n', re.IGNORECASE)
_LINE = re.compile(r".*\n|.+|\A")
_LINES_SEARCHED = 100
_SAVE_AGAIN = Text("Save it from Excel as xlsx or CSV.", "Excel'den xlsx veya CSV olarak kaydedin.")


def read_delimited(content: bytes, file: str) -> Sheet:
    text = decode(content, file)
    if "\0" in text:
        raise refusal(file, None, Text("this is not a text file", "bu bir metin dosyası değil"), _SAVE_AGAIN)
    declared = _DECLARED.match(text)
    if declared:  # Excel does not count this line as a row
        text = text[declared.end() :]
    lines = [line[0] for line in islice(_LINE.finditer(text), _LINES_SEARCHED)]
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda sign: _headers_found(lines, sign))
    sheet = Sheet(file, separator=separator)
    if not text.strip():
        return sheet
    limit = csv.field_size_limit(2**31 - 1)  # Python's own limit on a cell is shared by the whole program
    try:
        _fill(sheet, text, separator, _widest_row(text, separator, file))
    finally:
        csv.field_size_limit(limit)
    return sheet


def _fill(sheet: Sheet, text: str, separator: str, width: int) -> None:
    import pandas  # which a table that is refused never needs

    # Every cell stays text: only its column can tell what `1.250` or `NA` means.
    frame = pandas.read_csv(
        io.StringIO(text),
        sep=separator,
        names=list(range(width)),
        dtype=object,
        keep_default_na=False,
        skip_blank_lines=False,
        skipinitialspace=True,
        engine="python",  # it tells a short row from one that ends in empty cells
    )
    for number, values in enumerate(frame.to_numpy().tolist(), 1):
        texts = [value for value in values if isinstance(value, str)]
        if row := {column: cell for column, value in enumerate(texts, 1) if value and (cell := typed(value))}:
            sheet.rows[number], sheet.lengths[number] = row, len(texts)


def _headers_found(lines: list[str], separator: str) -> int:
    """Counting separators would be misled by decimal commas; the right one is that which reveals the headers."""
    return max(sum(known(part.strip('" \n')) for part in line[:4000].split(separator)) for line in lines)


def _widest_row(text: str, separator: str, file: str) -> int:
    """pandas must be told this, or it takes the width of the title. It also names no line for a stray quote."""
    refuse_oversize(file, 0, text.count(separator))
    reader = csv.reader(
        (line[0] for line in _LINE.finditer(text)), delimiter=separator, skipinitialspace=True, strict=True
    )
    width, start, filled = 1, 1, 0
    try:
        for row in reader:
            width, start = max(width, len(row)), reader.line_num + 1
            filled += any(row)
            refuse_oversize(file, filled, width * reader.line_num)
    except csv.Error:
        message = Text(
            "a quotation mark in this row is not closed at the end of its cell",
            "bu satırdaki tırnak işareti hücrenin sonunda kapanmıyor",
        )
        raise refusal(file, start, message, Text("Close it or remove it.", "Tırnağı kapatın veya silin.")) from None
    return width
