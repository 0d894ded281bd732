"""The zip archive of a workbook, vetted and made fit for openpyxl, which builds an object for all that it meets."""

import html
import io
import re
import zipfile
from typing import NamedTuple

from openpyxl.utils.cell import range_boundaries

from checker.base.places import Place
from checker.base.problems import quoted
from checker.base.source import refusal
from checker.base.text import Text
from checker.readers.schedule.sheet import Aside, Remarks, refuse_oversize

MOST_UNPACKED_MEGABYTES = 50
MOST_MERGED_CELLS = 500_000
LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_RANGE = re.compile(rb"<(?:\w+:)?(?:mergeCell|hyperlink|comment)\s[^<>]*?\bref\s*=\s*[\"']([^\"'<>]*)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_CALCULATION = re.compile(rb"<(?:\w+:)?(?:calcPr|sheetCalcPr)\s([^<>]*)")
_ATTRIBUTE = re.compile(r"(\w+)\s*=\s*[\"']\s*(\w+)")
_DRAWN_TEXT = re.compile(rb"<(?:\w+:)?t>([^<]+)")
_CELL, _ROW = (re.compile(rb"<(?:\w+:)?%s[\s>/]" % tag) for tag in (b"c", b"row"))
# A run of empty cells or rows. `next` is matched where what follows does not count on them for its own position.
_EMPTY = [
    re.compile(
        rb"(?:<(?:\w+:)?%s(?:\s[^<>]*)?(?:/>|>\s*</(?:\w+:)?%s>)\s*){1,16384}(?P<next>(?=</|<[^<>]*\sr\s*=))?"
        % (tag, tag)
    )
    for tag in (b"c", b"row")
]
# Strict Open XML has the same elements under other namespaces.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_SMALLER = Text("Copy the schedule alone into a new workbook.", "Yalnız döşeme tablosunu yeni bir kitaba kopyalayın.")


class Archive(NamedTuple):
    content: bytes
    has_formulas: bool
    # The settings of calculation, each as a name and a value such as ("calcMode", "manual") or ("calcOnSave", "0").
    calculation: set[tuple[str, str]]


def vetted(content: bytes, file: str, remarks: Remarks) -> Archive:
    has_formulas, calculation, merged, plain = False, set[tuple[str, str]](), 0, io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(plain, "w") as target:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > MOST_UNPACKED_MEGABYTES * 2**20:
            message = Text(
                "the workbook unpacks to more than {n} MB",
                "çalışma kitabı açıldığında {n} MB'ı aşıyor",
                n=MOST_UNPACKED_MEGABYTES,
            )
            raise refusal(file, None, message, _SMALLER)
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("Excel packs in no other way, and zipfile bounds no other")
            with archive.open(part) as stream:
                stored = stream.read(part.file_size + 1)
            if part.filename.endswith((".xml", ".rels")):
                stored = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", stored)
            if b"sheetData" in stored:
                for empty in _EMPTY:
                    stored = empty.sub(lambda run: run[0] if run["next"] is None else b"", stored)
            xml = stored.replace(b"\0", b"")  # a part may be in UTF-16
            if b"<!ENTITY" in xml and not part.filename.endswith(".svg"):
                raise ValueError("entities would unpack a second time")
            if b"sheetData" in xml:
                refuse_oversize(file, sum(1 for _ in _ROW.finditer(xml)), sum(1 for _ in _CELL.finditer(xml)))
            if "drawings/drawing" in part.filename and (drawn := _DRAWN_TEXT.findall(xml)):
                whole = html.unescape(b" ".join(drawn).decode(errors="replace"))
                text = quoted(whole)
                remarks.asides.append(Aside(whole, Place(file, None), called=whole))
                remarks.warn(
                    Place(file, None), Text("text boxes are not read: {x}", "metin kutuları okunmadı: {x}", x=text)
                )
            has_formulas |= bool(_FORMULA.search(xml))
            for name, value in _ATTRIBUTE.findall(b" ".join(_CALCULATION.findall(xml)).decode(errors="replace")):
                calculation.add((name, {"true": "1", "false": "0"}.get(value, value)))
            merged += sum(_area(found[1].decode()) for found in _RANGE.finditer(xml))
            target.writestr(part.filename, stored)
    if merged > MOST_MERGED_CELLS:
        message = Text(
            "more than {n} cells are merged or linked",
            "{n} adetten çok hücre birleşik veya bağlantılı",
            n=MOST_MERGED_CELLS,
        )
        raise refusal(file, None, message, _SMALLER)
    return Archive(plain.getvalue(), has_formulas, calculation)


def _area(reference: str) -> int:
    left, top, right, bottom = range_boundaries(reference)
    return (abs((right or LAST_COLUMN) - (left or 1)) + 1) * (abs((bottom or LAST_ROW) - (top or 1)) + 1)
