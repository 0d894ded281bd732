"""Workbooks: sheets, what Excel hides or converts, files that are refused, and the template."""

import datetime
import zipfile

import openpyxl
import pytest

import checker
from checker.readers import load
from checker.report.formats.as_json import report_data
from tests.cli.running import run
from tests.readers.schedules import as_text, as_workbook, refused, stated, warned

YAML = """
defaults: {concrete: C25, steel: S420, thickness: 120, cover: 15, support_width: 250, ly: 5,
           loads: {finishes: 1.5, live: 2, use: dwelling}}
slabs:
  - {id: D1, lx: 4.5, edges: {west: simple, east: D2, south: simple, north: simple},
     bottom: {x: Ø8/300 + Ø8/300 bent, y: Ø8/180}, top: {east: Ø8/330}}
  - {id: D2, lx: 4, edges: {west: D1, east: fixed, south: simple, north: simple}, bottom: {x: Ø8/400}}
"""
HEADERS = "Döşeme;Lx (cm);Ly (m);h (cm);Beton;Çelik;Paspayı (cm);Kiriş Genişliği (cm);Kaplama (kg/m²);q (t/m²);Kullanım"
SHARED = [5, 12, "BS25", "BÇ III", 1.5, 25, 150, 0.2, "KONUT"]
FLOOR = [
    [*HEADERS.split(";"), "Sol", "Sağ", "Alt", "Üst", "X Donatısı", "Y Donatısı", "Sağ Ek"],
    ["D1", 450, *SHARED, "basit", "D2", "basit", "basit", "ø8/30 + ø8/30 pilye", "ø8/18", "ø8/33"],
    ["D2", 400, *SHARED, "D1", "ankastre", "basit", "basit", "ø8/40"],
]
SMALL = [["Slab", "Lx (m)", "q (kN/m2)"], ["D1", 4, 2], ["D2", 5, 2]]


def checks(path):
    slabs = report_data(checker.check(path))["slabs"]
    return [check | {"slab": slab["id"], "place": None} for slab in slabs for check in slab["checks"]]


def rewritten(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in part for part in parts.values())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part.replace(old, new))
    return path


def test_one_floor_as_yaml_csv_and_xlsx_gives_identical_checks(tmp_path):
    expected = checks(as_text(tmp_path, YAML, "floor.yaml"))
    assert {"pass", "fail", "unknown"} <= {check["verdict"] for check in expected}
    text = "\r\n".join(";".join(str(value).replace(".", ",") for value in row) for row in FLOOR)
    assert checks(as_text(tmp_path, text, encoding="cp1254")) == expected
    assert checks(as_workbook(tmp_path, {"Sayfa1": FLOOR})) == expected


def test_a_sheet_is_a_storey(tmp_path):
    ribs = [["Döşeme", "Sağ", "Diş Genişliği (cm)", "hf (cm)"], ["N1", "D2", 12, 7]]
    first = [["Döşeme", "Sağ"], ["D1", "D2"], ["D2"]]
    second = [["Döşeme", "Sağ"], ["D1", "basit"], ["D2"]]
    slabs = load(as_workbook(tmp_path, {"1. Kat": first, "2. Kat": second, "2.KAT Asmolen": ribs})).slabs
    assert [slab.id for slab in slabs] == ["1. Kat/D1", "1. Kat/D2", "2. Kat/D1", "2. Kat/D2", "N1"]
    assert (slabs[0].edges["east"].neighbours, slabs[4].edges["east"].neighbours) == (("1. Kat/D2",), ("2. Kat/D2",))
    assert (slabs[4].type, slabs[4].storey, slabs[4].ribs.topping) == ("joist", "2. Kat", 70)


def test_two_blocks_may_have_the_same_storeys(tmp_path):
    rows = [["Kat", "Döşeme", "Lx"], [1, "D1", 4], [2, "D1", 4]]
    slabs = load(as_workbook(tmp_path, {"A Blok": rows, "B Blok": rows})).slabs
    assert [slab.id for slab in slabs] == ["A Blok 1/D1", "A Blok 2/D1", "B Blok 1/D1", "B Blok 2/D1"]


def test_a_sheet_of_beams_is_not_taken_for_slabs(tmp_path):
    path = as_workbook(tmp_path, {"Kat 1": SMALL, "Kirişler": [["No", "h (cm)", "Beton"], ["K1", 50, "C25"]]})
    assert [slab.id for slab in load(path).slabs] == ["D1", "D2"]
    assert "Kirişler: this sheet is not read" in warned(path)


def test_a_full_sheet_of_beams_does_not_stop_the_slabs(tmp_path):
    beams = [["Kiriş No", "bw", "h", "L", "Alt", "Üst"], ["K1", 25, 50, 4, "3Ø14", "2Ø12"]]
    assert "Kirişler: this sheet is not read" in warned(as_workbook(tmp_path, {"Kat 1": SMALL, "Kirişler": beams}))


def test_merged_titles_headers_and_values(tmp_path):
    rows = [["Okul"], ["Döşeme", "Açıklık (m)", None, "Beton"], [None, "X", "Y"], ["D1", 4, 5, "C30"], ["D2", 3, 5]]

    def merge(book):
        for area in ("A1:D1", "A2:A3", "B2:C2", "D2:D3", "D4:D5"):
            book["Sheet1"].merge_cells(area)

    design = load(as_workbook(tmp_path, {"Sheet1": rows}, merge))
    assert (design.name, list(design.notes)) == ("Okul", [])
    assert [(slab.lx, slab.ly, slab.concrete) for slab in design.slabs] == [(4000, 5000, "C30"), (3000, 5000, "C30")]


def test_hidden_things_are_checked_and_named(tmp_path):
    def hide(book):
        book["B"].sheet_state = "hidden"
        book["A"].row_dimensions[3].hidden = True
        book["A"].column_dimensions["C"].hidden = True

    path = as_workbook(tmp_path, {"A": SMALL, "B": SMALL, "Kapak": [["Proje"]]}, hide)
    assert [slab.loads.live for slab in load(path).slabs] == [0.002] * 4
    for said in (
        "B: this sheet is hidden",
        "A:A3: hidden rows",
        "A:C1: the hidden",
        "Kapak: this sheet",
    ):
        assert said in warned(path)


@pytest.mark.parametrize(
    ("value", "said"),
    [
        ("#REF!", "formula error '#REF!'"),
        ("=1+1", "'=1+1' has not been calculated"),
        (datetime.date(2026, 5, 3), "into a date"),
        (True, "expected a finite number"),
        (350, "outside the plausible range"),
    ],
)
def test_errors_name_the_sheet_and_the_cell(tmp_path, value, said):
    message = refused(as_workbook(tmp_path, {"Zemin": [*SMALL, ["D3", 4, value]]}))
    assert "floor.xlsx:Zemin:C4: slab D3" in message
    assert said in message


def test_a_formula_gives_its_stored_result_unless_that_is_a_placeholder(tmp_path):
    def with_result(result):
        path = as_workbook(tmp_path, {"Sheet1": [SMALL[0], ["D1", 4, "=1+2"]]})
        return rewritten(path, b"<f>1+2</f>", b"<f>1+2</f><v>%d</v>" % result)

    assert load(with_result(3)).slabs[0].loads.live == 0.003
    assert "has not been calculated" in refused(with_result(0))


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(600), "old Excel"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password-protected"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xlsx", b"", "not an xlsx"),
    ],
)
def test_files_that_cannot_be_opened(tmp_path, name, content, said):
    (tmp_path / name).write_bytes(content)
    assert said in refused(tmp_path / name)


@pytest.mark.parametrize(
    ("old", "new", "times", "said"),
    [
        (b"<sheetData>", b" ", 51 * 2**20, "unpacks to more than 50 MB"),
        (b"<pageMargins", b'<mergeCells><mergeCell ref="E1:XFD1048576"/></mergeCells>', 1, "merged"),
        (b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]>', 1, "damaged"),
    ],
)
def test_a_workbook_that_would_swell_is_refused(tmp_path, old, new, times, said):
    assert said in refused(rewritten(as_workbook(tmp_path, {"A": SMALL}), old, new * times + old))


@pytest.mark.parametrize("suffix", ["xlsx", "csv", "tsv"])
def test_the_template_passes_and_says_the_same_in_both_languages(tmp_path, suffix):
    paths = {lang: tmp_path / f"{lang}.{suffix}" for lang in ("en", "tr")}
    for lang, path in paths.items():
        assert run("init", path, "--lang", lang).exit_code == 0
        assert run("check", path, "--strict").exit_code == 0
        assert not warned(path)
        assert run("init", path).exit_code == 2
    assert stated(paths["en"]) == stated(paths["tr"])


def test_the_template_has_frozen_headers_and_lists_of_valid_words(tmp_path):
    from checker.design.words import CONCRETES, STEELS, SUPPORTS, USES

    run("init", tmp_path / "a.xlsx", "--lang", "tr")
    assert {slab.type for slab in load(tmp_path / "a.xlsx").slabs} == {"solid", "joist", "punching"}
    for page in openpyxl.load_workbook(tmp_path / "a.xlsx"):
        assert page.freeze_panes == "B2"
        lists = [offer.formula1 for offer in page.data_validations.dataValidation]
        assert 0 < max(map(len, lists)) <= 255
        for word in {word for listed in lists for word in listed.strip('"').split(",")} - {"x", "y"}:
            assert any(words.find(word) for words in (CONCRETES, STEELS, SUPPORTS, USES))
