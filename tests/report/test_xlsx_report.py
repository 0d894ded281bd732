from io import BytesIO
from zipfile import ZipFile

import openpyxl
import pytest

from checker.base.text import Text
from checker.report.formats import as_xlsx
from tests.floors import checked, find, panel
from tests.report.awkward import NAMES, REASON, awkward_report, each_type_report, thin


def content(report, lang="en"):
    return BytesIO(b"".join(as_xlsx.write(report, lang)))


def records(sheet):
    headings, *rows = ([cell.value for cell in row] for row in sheet[sheet.auto_filter.ref])
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_a_check_is_a_row_of_real_numbers():
    report = checked(thin(), panel("D2"))
    find(report, "ts500.two-way.thickness").cure = Text("Use 130 mm.", "130 mm kullanın.")
    book = openpyxl.load_workbook(content(report))
    rows = records(book["Checks"])
    assert len(rows) == len(list(report.checks))
    (row,) = (row for row in rows if (row["Slab"], row["Rule"]) == ("D1", "ts500.two-way.thickness"))
    assert (row["Actual"], row["Limit"], row["Utilisation"]) == pytest.approx((110, 3750 / 31, 3750 / 31 / 110))
    assert (row["Verdict"], row["Must be"], row["Unit"], row["Verified cure"]) == ("FAIL", "≥", "mm", "Use 130 mm.")
    assert [(row["Slab"], row["Verdict"]) for row in records(book["Summary"])] == [("D1", "FAIL"), ("D2", "pass")]
    assert [sheet.freeze_panes for sheet in book] == ["A7", "B2", "B2"]
    assert any(report.rulebook_sha256 in row["Note"] for row in records(book["Notes"]))
    assert book.properties.creator == "slabcheck report"


def test_every_slab_type_in_turkish():
    report = each_type_report()
    book = openpyxl.load_workbook(content(report, "tr"))
    assert book.sheetnames == ["Özet", "Denetimler", "Sorular", "Notlar"]
    assert {row["Dosya"] for row in records(book["Özet"])} == {entry.path for entry in report.inputs}
    assert all(isinstance(row["Oran"], int | float | None) or row["Oran"] == "∞" for row in records(book["Denetimler"]))


def test_users_text_stays_text():
    book = openpyxl.load_workbook(content(awkward_report()))
    assert [row["Slab"] for row in records(book["Summary"])] == [*NAMES, "W"]
    assert REASON.replace("\n", " ") in {row["Note"] for row in records(book["Checks"])}
    assert {cell.data_type for sheet in book for row in sheet for cell in row if cell.value is not None} == {"s", "n"}


def test_the_file_carries_no_time():
    report = checked(thin())
    with ZipFile(content(report)) as archive:
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
        assert b"W3CDTF" not in archive.read("docProps/core.xml")
    assert content(report).getvalue() == content(report).getvalue()


def test_rows_past_the_end_of_a_sheet_go_on_in_the_next(monkeypatch):
    report = checked(panel(), panel("D2"))
    whole = records(openpyxl.load_workbook(content(report))["Checks"])
    monkeypatch.setattr(as_xlsx, "MOST_ROWS", 20)
    book = openpyxl.load_workbook(content(report))
    assert max(sheet.max_row for sheet in book) == 20
    assert [row for sheet in book if sheet.title.startswith("Checks") for row in records(sheet)] == whole
