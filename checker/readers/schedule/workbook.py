"""An xlsx workbook to sheets. The archive is vetted before openpyxl opens it."""

import html
import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from checker.base.places import Place
from checker.base.problems import InputError, quoted
from checker.base.source import refusal
from checker.base.text import Text
from checker.readers.schedule.cells import is_struck, read_cell
from checker.readers.schedule.sheet import Cell, Remarks, Sheet

MOST_UNPACKED_MEGABYTES = 50
MOST_MERGED_CELLS = 500_000
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_RANGE = re.compile(rb"<(?:\w+:)?(?:mergeCell|hyperlink|comment)\s[^<>]*?\bref\s*=\s*[\"']([^\"'<>]*)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_RECALCULATE = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")
_DRAWN_TEXT = re.compile(rb"<(?:\w+:)?t>([^<]+)")
_SAVE_AS = Text(
    "Open it in Excel and save it as an Excel Workbook (.xlsx).",
    "Excel'de açıp Excel Çalışma Kitabı (.xlsx) olarak kaydedin.",
)


def read_workbook(content: bytes, file: str, remarks: Remarks) -> list[Sheet]:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise _old_or_locked(content, file)
    try:
        has_formulas, never_calculated = _vet(content, file, remarks)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # they are about styles and extensions, which are not read
            values = openpyxl.load_workbook(io.BytesIO(content), data_only=True, keep_links=False, rich_text=True)
            formulas = openpyxl.load_workbook(io.BytesIO(content), keep_links=False) if has_formulas else None
        return [
            _sheet(page, formulas[page.title] if formulas else None, never_calculated, file)
            for page in values.worksheets
        ]
    except InputError:
        raise
    except Exception:  # a damaged archive surfaces as almost any error of zipfile, zlib, the XML parser or openpyxl
        message = Text("this is not an xlsx workbook, or it is damaged", "bu dosya xlsx değil ya da bozuk")
        raise refusal(file, None, message, _SAVE_AS) from None


def _old_or_locked(content: bytes, file: str) -> InputError:
    if "EncryptedPackage".encode("utf-16-le") in content:
        hint = Text(
            "Save a copy without the password: File, Info, Protect Workbook.",
            "Parolasız bir kopya kaydedin: Dosya, Bilgi, Çalışma Kitabını Koru.",
        )
        return refusal(file, None, Text("the workbook is password-protected", "çalışma kitabı parola korumalı"), hint)
    message = Text("the old Excel 97-2003 format (.xls) is not read", "eski Excel 97-2003 biçimi (.xls) okunmuyor")
    return refusal(file, None, message, _SAVE_AS)


def _vet(content: bytes, file: str, remarks: Remarks) -> tuple[bool, bool]:
    """Whether the workbook has formulas, and whether its writer left them for Excel to calculate."""
    smaller = Text(
        "Copy the schedule alone into a new workbook.", "Yalnız döşeme tablosunu yeni bir kitaba kopyalayın."
    )
    has_formulas = never_calculated = False
    merged = 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > MOST_UNPACKED_MEGABYTES * 2**20:
            message = Text(
                "the workbook unpacks to more than {n} MB",
                "çalışma kitabı açıldığında {n} MB'ı aşıyor",
                n=MOST_UNPACKED_MEGABYTES,
            )
            raise refusal(file, None, message, smaller)
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("Excel packs in no other way, and zipfile bounds no other")
            with archive.open(part) as stream:
                xml = stream.read(part.file_size + 1).replace(b"\0", b"")  # a part may be in UTF-16
            if b"<!ENTITY" in xml and not part.filename.endswith(".svg"):
                raise ValueError("entities would unpack a second time")
            if "drawings/drawing" in part.filename and (drawn := _DRAWN_TEXT.findall(xml)):
                text = quoted(html.unescape(b" ".join(drawn).decode(errors="replace")))
                remarks.warn(
                    Place(file, None), Text("text boxes are not read: {x}", "metin kutuları okunmadı: {x}", x=text)
                )
            has_formulas |= bool(_FORMULA.search(xml))
            never_calculated |= bool(_RECALCULATE.search(xml))
            merged += sum(_area(found.decode()) for found in _RANGE.findall(xml))
    if merged > MOST_MERGED_CELLS:  # openpyxl makes an object of each
        message = Text(
            "more than {n} cells are merged or linked",
            "{n} adetten çok hücre birleşik veya bağlantılı",
            n=MOST_MERGED_CELLS,
        )
        raise refusal(file, None, message, smaller)
    return has_formulas, never_calculated


def _area(reference: str) -> int:
    left, top, right, bottom = range_boundaries(reference)
    return (abs((right or _LAST_COLUMN) - (left or 1)) + 1) * (abs((bottom or _LAST_ROW) - (top or 1)) + 1)


def _sheet(page: Any, formulas: Any, never_calculated: bool, file: str) -> Sheet:
    sheet = Sheet(file, page.title, hidden=page.sheet_state != "visible")
    # The public iterators would create every empty cell up to the last formatted one.
    for (row, column), stored in sorted(page._cells.items()):
        cell = read_cell(stored)
        if stored.comment:
            sheet.comments[row, column] = " ".join(stored.comment.text.split())
        source = formulas._cells.get((row, column)) if formulas else None
        if source is not None and source.data_type == "f":
            # A result of "" is stored as an empty `str`. Libraries that cannot calculate store nothing, or 0.
            missing = stored.value is None and stored.data_type != "str"
            if missing or (never_calculated and stored.value == 0):
                cell = Cell(source.value if isinstance(source.value, str) else "=", "formula")
        if cell:
            sheet.rows.setdefault(row, {})[column] = cell
            if is_struck(stored):
                sheet.struck.add((row, column))
    for area in page.merged_cells.ranges:
        if cell := sheet.rows.get(area.min_row, {}).get(area.min_col):
            for row, column in area.cells:
                sheet.merged.setdefault(row, {})[column] = cell
            if (area.min_row, area.min_col) in sheet.struck:
                sheet.struck.update(area.cells)
    sheet.hidden_rows = {row for row, size in page.row_dimensions.items() if size.hidden or size.height == 0}
    for size in page.column_dimensions.values():
        if size.hidden and size.min and size.max:
            sheet.hidden_columns.update(range(size.min, min(size.max, _LAST_COLUMN) + 1))
    return sheet
