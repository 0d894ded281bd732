"""What Excel's formats allow beyond a plain table, and tables past the limits."""

import csv
import tracemalloc

import openpyxl
import pytest
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from checker.readers import load
from checker.readers.schedule import sheet
from checker.readers.schedule.number_formats import shown
from tests.readers.schedules import as_text, as_workbook, refused, stated, warned
from tests.readers.test_schedule_as_shown import HEAD, ROW, formatted, workbook
from tests.readers.test_schedule_workbooks import rewritten

BY_SIZE = '[>=100]0" kg/m2";0.0" kN/m2"'


@pytest.mark.parametrize(("value", "live"), [(9, 9), (99, 99), (100, 1), (350, 3.5)])
def test_a_condition_chooses_the_unit(tmp_path, value, live):
    path = workbook(tmp_path, formatted(C2=BY_SIZE), HEAD, ["D1", 15, value])
    assert load(path).slabs[0].loads.live * 1000 == pytest.approx(live)


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (5, '[Red][<1]0.0" m";[<100]0" cm";0" mm"', "5 cm"),
        (120, '[<1]0.0" m";[<100]0" cm";0" mm"', "120 mm"),
        (5, '[>10]0" mm";0" m";0" cm"', "5 cm"),
        (5, '[>10]0" mm"', "5"),
        (-5, '0" m";\\(0" cm"\\)', "-5 cm"),
        (0, '0" m";-0" m";"-"', "0"),
        (1, '[=1]"basit";[=2]"ankastre"', "basit"),
        (833, '"Ø"0"/"00', "Ø8/33"),
        (1015, '"Ø"0\\/00', "Ø10/15"),
        (1, '"D"00', "D01"),
        (101, '"D"00', "D101"),
        (4.5, "# ?/?", "4.5"),
        (1250, '#" "##0', "1250"),
        (14.6, "00", "14.6"),
    ],
)
def test_a_number_reads_as_it_is_shown(value, number_format, text):
    assert shown(value, number_format).text == text


def test_a_unit_that_conditional_formatting_may_change_is_refused(tmp_path):
    def add_rule(page):
        style = DifferentialStyle(numFmt=NumberFormat(170, '0.0" t/m2"'))
        page.conditional_formatting.add("C2:C9", Rule("cellIs", operator="lessThan", formula=["3"], dxf=style))

    assert "C2: slab D1: conditional formatting" in refused(workbook(tmp_path, add_rule))


def test_values_that_a_format_hides_are_named(tmp_path):
    path = workbook(tmp_path, formatted(B2=";;", D2=";;;", E2=";;"))
    assert stated(path)[0]["thickness"] == "150 mm"
    assert "hides are read too: B2, D2" in warned(path) and "E2" not in warned(path)


def with_formula(folder, formula, settings):
    path = workbook(folder, lambda page: None, HEAD, ["D1", "=X", 2])
    rewritten(path, b"<f>X</f>", b"<f>%s</f><v>15</v>" % formula)
    return rewritten(path, b'fullCalcOnLoad="1"', settings)


@pytest.mark.parametrize("settings", [b'calcMode="manual"', b'fullCalcOnLoad="true"'])
def test_a_result_that_may_be_out_of_date_is_named_and_a_wrong_one_refused(tmp_path, settings):
    for formula in (b"5+5", b"$C$2*5"):
        assert "B2: slab D1: the formula" in refused(with_formula(tmp_path, formula, settings))
    for formula in (b"C2*7.5", b"MAX(C2,15)", b"Other!A1", b"depth"):
        assert "may be out of date: B2" in warned(with_formula(tmp_path, formula, settings))


def test_a_calculation_that_was_not_finished_is_refused(tmp_path):
    for settings in (b'calcCompleted="0"', b'calcMode="manual" calcOnSave="false"'):
        assert "has not been calculated" in refused(with_formula(tmp_path, b"MAX(C2,15)", settings))
    assert not warned(with_formula(tmp_path, b"MAX(C2,15)", b'calcMode="auto"'))


def test_strict_open_xml_is_read(tmp_path):
    path = as_workbook(tmp_path, {"Sayfa1": [HEAD, ROW]})
    expected = stated(path)
    for part in (b"spreadsheetml", b"officeDocument"):
        rewritten(path, b"http://schemas.openxmlformats.org/%s/2006/" % part, b"http://purl.oclc.org/ooxml/%s/" % part)
    assert stated(path) == expected


def test_empty_cells_cost_no_memory_and_keep_their_places(tmp_path):
    path = as_workbook(tmp_path, {"Sayfa1": [HEAD, ROW]})
    unplaced = b'<row><c t="inlineStr"><is><t>D2</t></is></c><c/><c><v>5</v></c><c/></row>'
    load(path)
    rewritten(path, b"</sheetData>", unplaced + (b"<row>" + b"<c/>" * 100 + b"</row>") * 2000 + b"</sheetData>")
    tracemalloc.start()
    slabs, peak = load(path).slabs, tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (slabs[1].thickness, slabs[1].loads.live) == (None, 0.005)
    assert peak < 20 * 2**20


def test_a_lack_of_memory_is_not_blamed_on_the_workbook(tmp_path, monkeypatch):
    def exhausted(*_, **__):
        raise MemoryError

    path = as_workbook(tmp_path, {"Sayfa1": [HEAD, ROW]})
    monkeypatch.setattr(openpyxl, "load_workbook", exhausted)
    with pytest.raises(MemoryError):
        load(path)


def test_too_many_rows_are_refused_before_any_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(sheet, "MOST_ENTRIES", 3)
    rows = [["Slab", "Lx (m)"], *([f"D{n}", "4"] for n in range(4))]
    for write in (
        lambda rows: as_text(tmp_path, "\n;\n".join(map(";".join, rows))),
        lambda rows: as_workbook(tmp_path, {"A": rows}),
    ):
        assert "more than 3 rows" in refused(write(rows))
        assert len(stated(write(rows[:-1]))) == 3


def test_a_long_cell_is_no_unclosed_quotation(tmp_path):
    limit = csv.field_size_limit()
    assert len(stated(as_text(tmp_path, f"Slab;Lx;Notes\nD1;4;{'a' * 140_000}\nD2;4"))) == 2
    assert csv.field_size_limit() == limit


@pytest.mark.parametrize("suffix", ["ods", "xlsb", "xls"])
def test_other_workbooks_are_refused_with_advice(tmp_path, suffix):
    assert "save it as an Excel Workbook (.xlsx)" in refused(as_text(tmp_path, "PK\x03\x04", f"a.{suffix}"))
    assert ".xls," not in refused(as_text(tmp_path, "", "a.doc"))
