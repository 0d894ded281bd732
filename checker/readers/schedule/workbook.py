"""An xlsx workbook to sheets. The archive is vetted before openpyxl opens it."""

import io
import warnings
from typing import Any

import openpyxl

from checker.base.problems import InputError
from checker.base.source import refusal
from checker.base.text import Text, some
from checker.readers.schedule.archive import LAST_COLUMN, vetted
from checker.readers.schedule.cells import is_hidden, is_struck, read_cell
from checker.readers.schedule.sheet import Cell, Remarks, Sheet, letters
from checker.readers.schedule.stored_results import standing

_SAVE_AS = Text(
    "Open it in Excel and save it as an Excel Workbook (.xlsx).",
    "Excel'de açıp Excel Çalışma Kitabı (.xlsx) olarak kaydedin.",
)


def read_workbook(content: bytes, file: str, remarks: Remarks) -> list[Sheet]:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise _old_or_locked(content, file)
    try:
        content, has_formulas, calculation = vetted(content, file, remarks)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # they are about styles and extensions, which are not read
            values = openpyxl.load_workbook(io.BytesIO(content), data_only=True, keep_links=False, rich_text=True)
            formulas = openpyxl.load_workbook(io.BytesIO(content), keep_links=False) if has_formulas else None
        return [
            _sheet(page, formulas[page.title] if formulas else None, calculation, file, remarks)
            for page in values.worksheets
        ]
    except (InputError, MemoryError):
        raise
    except Exception:  # a damaged archive surfaces as almost any error of zipfile, zlib, the XML parser or openpyxl
        message = Text("this is not an xlsx workbook, or it is damaged", "bu dosya xlsx değil ya da bozuk")
        if not file.lower().endswith((".xlsx", ".xlsm")):
            message = Text("this kind of workbook cannot be read", "bu tür çalışma kitabı okunamıyor")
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


def _sheet(page: Any, formulas: Any, calculation: set[tuple[str, str]], file: str, remarks: Remarks) -> Sheet:
    sheet = Sheet(file, page.title, hidden=page.sheet_state != "visible")
    doubtful, hidden = [], []
    conditional = [
        (area.sqref, rule.dxf.numFmt.formatCode)
        for area in page.conditional_formatting
        for rule in area.rules
        if rule.dxf and rule.dxf.numFmt
    ]
    # The public iterators would create every empty cell up to the last formatted one.
    for (row, column), stored in sorted(page._cells.items()):
        cell = read_cell(stored)
        if stored.comment:
            sheet.comments[row, column] = " ".join(stored.comment.text.split())
        for area, number_format in conditional:
            if cell and stored.coordinate in area and (other := read_cell(stored, number_format)) and other != cell:
                cell = Cell(f"{cell.text} | {other.text}", "twofold")
                break
        source = formulas._cells.get((row, column)) if formulas else None
        if source is not None and source.data_type == "f":
            result = standing(source.value, stored, calculation)
            if result == "bad":
                cell = Cell(source.value if isinstance(source.value, str) else "=", "formula")
            elif result == "doubtful":
                doubtful.append((row, column))
        if cell:
            sheet.rows.setdefault(row, {})[column] = cell
            if is_struck(stored):
                sheet.struck.add((row, column))
            if is_hidden(stored):
                hidden.append((row, column))
    _warn_of(sheet, doubtful, hidden, remarks)
    for area in page.merged_cells.ranges:
        if cell := sheet.rows.get(area.min_row, {}).get(area.min_col):
            for row, column in area.cells:
                sheet.merged.setdefault(row, {})[column] = cell
            if (area.min_row, area.min_col) in sheet.struck:
                sheet.struck.update(area.cells)
    sheet.hidden_rows = {row for row, size in page.row_dimensions.items() if size.hidden or size.height == 0}
    for size in page.column_dimensions.values():
        if size.hidden and size.min and size.max:
            sheet.hidden_columns.update(range(size.min, min(size.max, LAST_COLUMN) + 1))
    return sheet


def _warn_of(sheet: Sheet, doubtful: list[tuple[int, int]], hidden: list[tuple[int, int]], remarks: Remarks) -> None:
    def named(cells: list[tuple[int, int]]) -> str:
        return some([f"{letters(column)}{row}" for row, column in cells])

    if doubtful:
        message = Text(
            "the workbook says that the results of its formulas may be out of date: {cells}",
            "çalışma kitabına göre formüllerin sonuçları güncel olmayabilir: {cells}",
            cells=named(doubtful),
        )
        hint = Text(
            "In Excel, set Formulas, Calculation Options to Automatic, and save it.",
            "Excel'de Formüller, Hesaplama Seçenekleri'ni Otomatik yapıp kaydedin.",
        )
        remarks.warn(sheet.place(*doubtful[0]), message, hint)
    if hidden:
        message = Text(
            "values that their number format hides are read too: {cells}",
            "sayı biçiminin gizlediği değerler de okundu: {cells}",
            cells=named(hidden),
        )
        hint = Text("Show them, or delete them.", "Bunları görünür yapın ya da silin.")
        remarks.warn(sheet.place(*hidden[0]), message, hint)
