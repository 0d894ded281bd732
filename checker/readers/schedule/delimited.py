"""CSV and TSV text to a sheet."""

import csv
import io
import re

import pandas

from checker.base.source import decode, refusal
from checker.base.text import Text
from checker.readers.schedule.headers import known
from checker.readers.schedule.sheet import MOST_CELLS, Sheet, typed

_SEPARATORS = ";\t,|"
_DECLARED = re.compile(r'"?sep=([;\t,|])"?[;\t,| ]*\n', re.IGNORECASE)
_LINES_SEARCHED = 100
_SAVE_AGAIN = Text("Save it from Excel as xlsx or CSV.", "Excel'den xlsx veya CSV olarak kaydedin.")


def read_delimited(content: bytes, file: str) -> Sheet:
    text = decode(content, file)
    if "\0" in text:
        raise refusal(file, None, Text("this is not a text file", "bu bir metin dosyası değil"), _SAVE_AGAIN)
    declared = _DECLARED.match(text)
    if declared:  # Excel does not count this line as a row
        text = text[declared.end() :]
    lines = text.split("\n")
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda sign: _headers_found(lines, sign))
    sheet = Sheet(file, separator=separator)
    if not text.strip():
        return sheet
    width = _widest_row(text, separator, file)
    if width * len(lines) > MOST_CELLS:
        message = Text("the table has more than {n} cells", "tabloda {n} adetten çok hücre var", n=MOST_CELLS)
        raise refusal(file, None, message, Text("Split it into several files.", "Birkaç dosyaya bölün."))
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
    return sheet


def _headers_found(lines: list[str], separator: str) -> int:
    """Counting separators would be misled by decimal commas; the right one is that which reveals the headers."""
    return max(
        sum(known(part.strip('" ')) for part in line[:4000].split(separator)) for line in lines[:_LINES_SEARCHED]
    )


def _widest_row(text: str, separator: str, file: str) -> int:
    """pandas must be told this, or it takes the width of the title. It also names no line for a stray quote."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    width, start = 1, 1
    try:
        for row in reader:
            width, start = max(width, len(row)), reader.line_num + 1
    except csv.Error:
        message = Text(
            "a quotation mark in this row is not closed at the end of its cell",
            "bu satırdaki tırnak işareti hücrenin sonunda kapanmıyor",
        )
        raise refusal(file, start, message, Text("Close it or remove it.", "Tırnağı kapatın veya silin.")) from None
    return width
