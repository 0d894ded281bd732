"""A schedule is read as its author sees it: formats, fonts, merged cells, ditto marks, and text around the table."""

import zipfile

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from checker.base.tables import parse_table
from checker.readers import load
from checker.readers.folders import find_files
from tests.readers.schedules import as_text, as_workbook, refused, stated, warned

HEAD = ["Döşeme", "h (cm)", "q (kN/m²)", "X Düz", "X Pilye"]
ROW = ["D1", 15, 2, "Ø8/30", "Ø10/30"]


def workbook(folder, change, *rows):
    return as_workbook(folder, {"Sayfa1": rows or [HEAD, ROW]}, lambda book: change(book["Sayfa1"]))


def formatted(**formats):
    def change(page):
        for cell, number_format in formats.items():
            page[cell].number_format = number_format

    return change


@pytest.mark.parametrize(
    ("number_format", "live"),
    [
        ('0.00 "t/m²"', 20),
        ('General" t/m²"', 20),
        ('0.00" ton/m²";[Red]\\-0.00" ton/m²"', 20),
        ("0.0\\ \\t\\/\\m\\2", 20),
        ('"q="0.00" t/m²"', 20),
        ("#,##0.00\\ [$t/m²]", 20),
        ('0," t/m²"', 0.02),
        ('_-* #,##0.00\\ _₺_-;\\-* #,##0.00\\ _₺_-;_-* "-"??\\ _₺_-;_-@_-', 2),
        ("[$-41F]0.00E+00", 2),
        ("@", 2),
    ],
)
def test_a_unit_shown_by_the_number_format_counts(tmp_path, number_format, live):
    (slab,) = load(workbook(tmp_path, formatted(C2=number_format))).slabs
    assert slab.loads.live * 1000 == pytest.approx(live)


def test_other_text_of_a_format_counts_too(tmp_path):
    show = formatted(A2='"D"0', B2='"C"0', C2='"Ø8/"0', D2='"Ø"@" pilye"', E2="0.0%;-0.0%")
    head = ["Döşeme", "Beton", "X Donatısı", "Y Donatısı", "Kalıcı Yük Oranı (%)"]
    (slab,) = load(workbook(tmp_path, show, head, [101, 30, 15, "10/20", 0.3])).slabs
    assert (slab.id, slab.concrete, slab.loads.sustained) == ("D101", "C30", 0.3)
    assert (str(slab.bottom["x"]), str(slab.bottom["y"])) == ("Ø8/150", "Ø10/200 bent")


def test_a_struck_out_row_gives_way_to_its_revision(tmp_path):
    def strike(page):
        for cell in page[2]:
            cell.font = Font(strike=True)

    path = workbook(tmp_path, strike, HEAD, ROW, ["D1", 12, *ROW[2:]])
    assert [slab.thickness for slab in load(path).slabs] == [120]
    assert "A2: 'D1' is struck out, and is not checked" in warned(path)


def test_struck_out_bars_and_footnote_marks_are_not_counted(tmp_path):
    def revise(page):
        page["B2"] = CellRichText("15", TextBlock(InlineFont(vertAlign="superscript"), "1"))
        page["D2"] = CellRichText("Ø8/30", TextBlock(InlineFont(strike=True), " + Ø12/15"))
        page["E2"].font = Font(strike=True)

    message = refused(workbook(tmp_path, revise))
    assert "B2: slab D1: thickness" in message
    assert all(f"{cell}: slab D1: text in this cell is struck out" in message for cell in ("D2", "E2"))


def test_a_raised_digit_in_a_unit_is_its_power(tmp_path):
    def raise_digits(page):
        square = TextBlock(InlineFont(vertAlign="superscript"), "2")
        page["C1"], page["C3"] = CellRichText("q (t/m", square, ")"), CellRichText("3 kN/m", square)

    assert [s.loads.live for s in load(workbook(tmp_path, raise_digits, HEAD, ROW, ["D2"])).slabs] == [0.02, 0.003]


def test_a_merged_cell_serves_both_directions_but_is_not_counted_twice(tmp_path):
    def merge(page):
        page.merge_cells("D2:E2")

    assert "E2: slab D1: one merged cell" in refused(workbook(tmp_path, merge))
    (slab,) = load(workbook(tmp_path, merge, [*HEAD[:3], "X Donatısı", "Y Donatısı"], ROW)).slabs
    assert str(slab.bottom["x"]) == str(slab.bottom["y"]) == "Ø8/300"


def test_comments_and_text_boxes_are_named(tmp_path):
    def comment(page):
        page["C2"].comment = Comment("arşivde 5", "")

    path = workbook(tmp_path, comment)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/drawings/drawing1.xml", "<xdr:txBody><a:t>duvar 3 kN/m</a:t></xdr:txBody>")
    assert "C2: this comment is not read: 'arşivde 5'" in warned(path)
    assert "text boxes are not read: 'duvar 3 kN/m'" in warned(path)


@pytest.mark.parametrize(
    ("groups", "top"), [(";;Üst Donatı;", "Ø8/200"), (";;Dağıtma;", None), ("1. Kat;Boyut;Gerekli;", None)]
)
def test_bars_under_a_group_are_not_taken_for_span_bars(tmp_path, groups, top):
    path = as_text(tmp_path, f"{groups}\nDöşeme;Lx;X Yönü;Y Yönü\nD1;4;Ø8/20;Ø8/20")
    (slab,) = stated(path)
    assert (slab["lx"], slab.get("bottom"), slab.get("top", {}).get("x")) == ("4 m", None, top)
    assert ("is not understood" in warned(path)) == ("Dağıtma" in groups) == ("unread" in slab)


def test_a_lone_group_gives_its_unit_to_its_own_columns(tmp_path):
    rows = [[None, "Yükler (t/m²)"], ["Döşeme", "g", "q", "Lx"], ["D1", 0.5, 0.2, 4]]
    (slab,) = load(workbook(tmp_path, lambda page: page.merge_cells("B1:C1"), *rows)).slabs
    assert (slab.loads.dead, slab.loads.live, slab.lx) == (0.005, 0.002, 4000)


@pytest.mark.parametrize("mark", ['""""', "'", "〃", "”", "-//-", "AYNI"])
def test_a_ditto_mark_repeats_the_cell_above(tmp_path, mark):
    text = f"Kat;Döşeme;q (kPa);Sağ Ek\n1;D1;5;Ø8/20\n{mark};D2;{mark};{mark}\n-;D3;{mark};"
    slabs = stated(as_text(tmp_path, text))
    assert [(slab["storey"], slab["loads"]["live"]) for slab in slabs] == [("1", "5 kN/m2")] * 3
    assert slabs[1]["top"] == {"east": "Ø8/200"}
    assert "B3" in refused(as_text(tmp_path, f"Döşeme;q (kPa)\nD1;\nD2;{mark}"))


@pytest.mark.parametrize("sign", "fFQqÆ\uf066Фθ?")
def test_signs_that_stand_for_the_diameter(tmp_path, sign):
    (slab,) = stated(as_text(tmp_path, f"Döşeme;X Donatısı;Y Donatısı\nD1;{sign}8/30+{sign}10/30 P;Q188"))
    assert slab["bottom"] == {"x": "Ø8/300 + Ø10/300 bent", "y": "Q188"}


@pytest.mark.parametrize(
    "storeys",
    [("+3.00 KOTU", "-3,00 kotu"), ("BİRİNCİ KAT", "ONBİRİNCİ KAT"), ("A BLOK 1. KAT", "B BLOK 1. KAT")],
)
def test_titles_that_name_a_storey(tmp_path, storeys):
    text = "".join(f"{storey} DÖŞEMELERİ\nDöşeme;Lx\nD1;4\n" for storey in storeys)
    assert [slab["id"] for slab in stated(as_text(tmp_path, text))] == [f"{storey}/D1" for storey in storeys]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Döşeme;Lx;Açıklama\nD1;4;üzerinde duvar var", "C2: this note is not read"),
        ("Döşeme;Lx\nD1;4\n2. kat döşemelerinde q=5 alınacak", "A3: this row is not read"),
        ("1. KAT (ilave yük 2)\nDöşeme;Lx\nD1;4", "A1: this row is not read"),
        ("Okul\nDuvar yükü 250\nDöşeme;Lx\nD1;4", "A2: this row is not read"),
        ("Döşeme;Lx\nAltta 3 kN/m² dolgu var\nDöşeme;Lx\nD1;4", "A2: this row is not read"),
        ("Döşeme;Lx\nD1;4\nOrtalama;4", "A3: this row is not read"),
    ],
)
def test_text_around_the_table_is_named(tmp_path, text, said):
    path = as_text(tmp_path, text)
    assert said in warned(path)
    assert [slab["id"] for slab in stated(path)] == ["D1"]


def test_unicode_text_is_read_by_name_and_a_folder_hides_no_workbook(tmp_path):
    path = as_text(tmp_path, "Döşeme\tLx\r\nD1\t4,5\r\n", "floor.txt", "utf-16")
    assert load(path).slabs[0].lx == 4500
    other = as_text(tmp_path, "", "floor.ods")
    assert find_files([tmp_path]).files == [other]
    assert "cannot be read" in refused(other)


def test_a_rule_table_s_heading_may_be_quoted(tmp_path):
    table = parse_table(tmp_path / "t.csv", '"# units: load=kN/m2, least=mm",\nload,least\n2,120')
    assert (table.units, table.rows) == ({"load": "kN/m2", "least": "mm"}, [{"load": "2", "least": "120"}])
