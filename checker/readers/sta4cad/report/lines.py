"""The text of a report: its lines without the pictures, in whichever encoding it was saved."""

import codecs
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

CELL, FRAME = "¡", "ÄÄÄ"
_PART = 30_000
_PICTURE, _PICTURE_END = b"//GifPicture//", b"//EndOffGifPicture//"
# DÖŞEME, which heads every slab table, as each encoding writes it.
_SLAB_WORD = re.compile(rb"D(?:(?P<cp1254>\xd6.)|(?P<utf8>\xc3\x96..)|(?P<cp857>\x99.))EME")
# Turkish letters that passed through Windows-1252 on their way to Unicode, and cell walls of other code pages.
_RESTORED = {"Þ": "Ş", "þ": "ş", "Ý": "İ", "ý": "ı", "Ð": "Ğ", "ð": "ğ", "│": CELL, "|": CELL}


def lines_of(content: bytes) -> Iterator[str]:
    """Every line, even of a picture, so that line numbers hold. Bytes that the encoding lacks are replaced."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", "replace").encode()
    content = _without_pictures(content.removeprefix(codecs.BOM_UTF8))
    word = _SLAB_WORD.search(content)
    encoding = word.lastgroup if word and word.lastgroup else "cp1254"
    end = b"\n" if content.count(b"\n") * 2 >= content.count(b"\r") else b"\r"
    return chain.from_iterable(_decoded(part, encoding).split(end.decode()) for part in _parts(content, end))


def _parts(content: bytes, end: bytes) -> Iterator[bytes]:
    """Whole lines, a few pages at a time: holding the text of a large report at once is slower."""
    start = 0
    while (stop := content.find(end, start + _PART)) >= 0:
        yield content[start:stop]
        start = stop + 1
    yield content[start:]


def _decoded(content: bytes, encoding: str) -> str:
    text = content.decode(encoding, "replace")
    if encoding == "cp857":
        text = text.replace("í", CELL)  # the wall's own byte, where only the letters were converted
    for wrong, right in _RESTORED.items():
        text = text.replace(wrong, right)
    return text


def _without_pictures(content: bytes) -> bytes:
    first, *pictures = content.split(_PICTURE)
    kept = [first]
    for part in pictures:
        picture, end, rest = part.partition(_PICTURE_END)
        # Without its end mark a picture is left in, or it would take the rest of the report with it.
        kept += [b"\n" * picture.count(b"\n"), rest] if end else [part]
    return b"".join(kept)


def cells_of(row: str) -> list[str]:
    """The cells between the walls, with their padding. Of two tables side by side, one may end before the other."""
    cells = row.strip().split(CELL)[1:]
    return cells[:-1] if cells and (not cells[-1] or FRAME in cells[-1]) else cells


@lru_cache(maxsize=4096)
def number(cell: str | None) -> float | None:
    """None for anything else, such as the asterisks of a figure too wide for its column."""
    text = (cell or "").strip().replace(",", ".")
    digits = text.removeprefix("-").replace(".", "", 1)
    return float(text) if digits.isascii() and digits.isdigit() and len(digits) < 12 else None
