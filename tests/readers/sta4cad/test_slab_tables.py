"""Reports that hold the slab tables alone, through the whole checker.

By hand, for C25, S420 and d = 125 mm: M = As·365.2·(125 − As·365.2/(2·0.85·16.67·1000)).
Ø10/18 (436.3 mm²/m) carries 19.02 kNm/m, and with Ø8/30 (603.9 mm²/m) 25.85 kNm/m.
"""

import random
from dataclasses import replace

import pytest

from checker.base.problems import InputError
from checker.design.build import build
from checker.readers.sta4cad import read
from checker.readers.sta4cad.report.bar_cell import read_cell
from checker.readers.sta4cad.report.lines import lines_of
from tests.readers.sta4cad.buildings import Building, frame
from tests.readers.sta4cad.reading import checks_of, design_of, notes_of, paired, slab_of, verdicts_of
from tests.readers.sta4cad.reports import BARS, EXTRACT, EXTRACT_STRIPS, Panel, encoded, grid, report, row, texts

STRENGTH = "ts500.flexure.strength"
WEST = Panel("DZ-01", mx=(0, 1.0, 2.4))
EAST = Panel("DZ-02", "2X 3X 1Y 2Y", mx=(2.4, 1.0, 0))
BALCONY = Panel("DZ-02", "2X 3X 1Y 2Y", (1.5, 5.0), (1.2, 0, 0), (0, 0, 0), share=1)
BEAMS = ["X -D101-D102-"]


def verdicts(*panels, **options):
    return verdicts_of(design_of(report(*panels, **options)))


@pytest.mark.parametrize(("moment", "verdict"), [(1.90, "pass"), (1.91, "warn"), (1.92, "fail")])
def test_a_shortfall_within_the_rounding_warns(moment, verdict):
    check = checks_of(design_of(report(Panel(mx=(0, moment, 0)))))["DZ-01", STRENGTH, "x"]
    assert (check.verdict, check.advice) == (verdict, verdict == "warn")
    assert check.actual == pytest.approx(19.02, abs=0.01)


def test_each_panel_has_its_own_material_and_the_cover_runs_to_the_centre():
    design = design_of(report(WEST, replace(EAST, material="E2")))
    assert [(slab.concrete, slab.steel) for slab in design.slabs] == [("C25", "S420"), ("C40", "S500")]
    checks = checks_of(design)
    assert checks["DZ-01", "ts500.cover", None].actual == 20
    assert checks["DZ-01", STRENGTH, "y"].actual == pytest.approx(19.02, abs=0.01)
    assert checks["DZ-01", "tbdy2018.steel-class", None].verdict == "unknown"


def test_extra_bars_under_the_neighbour_count():
    check = checks_of(design_of(report(WEST, replace(EAST, x=BARS + "+ø8/30(sol ila)"), strips=BEAMS)))[
        "DZ-01", STRENGTH, "east"
    ]
    assert (check.verdict, check.actual) == ("pass", pytest.approx(25.85, abs=0.01))


@pytest.mark.parametrize(
    ("others", "strips", "verdict"),
    [
        ([EAST], [], "unknown"),
        ([EAST], ["X -D101-D102-"], "fail"),
        ([EAST], ["X -D101=D102-"], "unknown"),
        ([], BEAMS, "unknown"),
        ([replace(EAST, name="D1-02")], BEAMS, "unknown"),
        ([replace(EAST, axes="2X 3X 7Y 8Y")], ["X -D101-D102-"], "unknown"),
        ([replace(EAST, axes="1Y 2Y 2X 3X")], BEAMS, "unknown"),
        ([replace(EAST, x=BARS + "+ø10/30(Mon.)+ø10/30(sol)")], BEAMS, "unknown"),
        ([replace(EAST, x=BARS + "+ø8/30(xyz)")], BEAMS, "unknown"),
        ([replace(EAST, axes="2X 3X 1Y 9Y"), replace(EAST, name="DZ-03", axes="2X 3X 9Y 2Y")], BEAMS, "unknown"),
    ],
)
def test_a_short_support_fails_only_where_all_its_bars_are_known(others, strips, verdict):
    short = replace(WEST, mx=(0, 1.0, 4.5), x=BARS + "+ø8/30(sağ ila)")
    assert verdicts(short, *others, strips=strips)["DZ-01", STRENGTH, "east"] == verdict


def test_different_extras_under_both_slabs_are_not_added():
    pair = (
        replace(WEST, mx=(0, 1, 2.7), x=BARS + "+ø8/40(sağ)"),
        replace(EAST, mx=(2.7, 1, 0), x=BARS + "+ø8/30(sol)"),
    )
    check = checks_of(design_of(report(*pair, strips=BEAMS)))["DZ-01", STRENGTH, "east"]
    assert (check.verdict, check.actual) == ("unknown", pytest.approx(25.85, abs=0.01))


@pytest.mark.parametrize(
    ("cell", "tags", "unread"),
    [
        ("ø10/40(düz)+ø10/40(pil)+ø10/30(sol)+ø10/30(s", "straight bent left right", False),
        ("ø10/40(düz)+ø8/40(pil)+ø10/30(Mon.)+ø10/30(s", "straight bent layer", False),
        ("ø10/40(düz)+ø8/40(pil)+ø10/30(sol)+ø10/30(sa", "straight bent left right", False),
        ("ø10/40(düz)+ø10/40(pil)+ø10/30(sol)+ø10/30(M", "straight bent left layer", False),
        ("ø10/40(düz)+ø10/40(pil)+ø10/30(sol ila)+ø8/3", "straight bent left", False),
        ("ø8/12.5(düz)+ø8/50(sağ ila)", "straight right", False),
        ("ø8/20(düz)+ø8/0(pil)", "straight", True),
        ("", "", True),
    ],
)
def test_a_cut_tag_is_completed_only_where_one_reading_is_possible(cell, tags, unread):
    found = read_cell(cell)
    assert ([tag for tag, _ in found.sets], found.unread) == (tags.split(), unread)


@pytest.mark.parametrize(("strip", "verdict"), [("-D101-", "pass"), ("D101-", "unknown"), ("-D101", "unknown")])
def test_a_panel_with_a_free_edge_is_not_passed_as_one_on_four_beams(strip, verdict):
    found = verdicts(Panel(), strips=[f"X {strip}"])
    assert (found["DZ-01", "ts500.two-way.thickness", None], found["DZ-01", STRENGTH, "x"]) == (verdict, "pass")


def test_a_flat_panel_has_its_sections_checked():
    found = verdicts(Panel(spans=None, mx=(2.4, 2.4, 0.5)))
    assert [found["DZ-01", STRENGTH, at] for at in ("x", "y", "west", "east")] == ["fail", "pass", "unknown", "pass"]
    assert found["DZ-01", "ts500.two-way.thickness", None] == "unknown"


def test_a_flat_panel_has_no_material_where_the_slabs_have_two():
    design = design_of(report(Panel(spans=None), replace(EAST, material="E2")))
    assert verdicts_of(design)["DZ-01", STRENGTH, "x"] == "unknown"
    assert "DZ-01: the material table does not settle" in notes_of(design)


def test_a_sound_floor_passes_with_every_neighbour_found():
    design = design_of(report(*grid("DB", 3, 3), strips=BEAMS))
    sides = {side: edge.neighbours for side, edge in design.floor.edges("DB-05").items()}
    assert sides == {"west": ("DB-04",), "east": ("DB-06",), "north": ("DB-02",), "south": ("DB-08",)}
    assert {check.verdict for check in checks_of(design).values() if not check.advice} <= {"pass", "skip"}


@pytest.mark.parametrize(
    "options",
    [
        *({"encoding": name, "picture": 20_000} for name in ("cp1254", "utf-8-sig", "utf-8", "cp857")),
        {"encoding": "utf-16"},
        {"page": 1},
        {"page": 5},
    ],
)
def test_encodings_pictures_and_page_breaks_change_nothing(options):
    assert design_of(report(*EXTRACT, **options)).to_dict() == design_of(report(*EXTRACT)).to_dict()


def test_a_report_that_passed_through_the_western_code_page_reads_alike():
    resaved = report(*EXTRACT).decode("cp1252").encode("utf-8-sig")
    assert design_of(resaved).to_dict() == design_of(report(*EXTRACT)).to_dict()


@pytest.mark.parametrize("end", ["\n", "\r"])
@pytest.mark.parametrize("encoding", ["cp1254", "utf-8"])
def test_no_line_of_a_long_report_is_lost_or_split(encoding, end):
    lines = ["DÖŞEME", *("ğ" * (number % 150) for number in range(3000)), "ş" * 70_000, ""]
    assert list(lines_of(end.join(lines).encode(encoding))) == lines


def test_a_finding_names_its_line_after_a_picture():
    content = report(*EXTRACT, picture=20_000)
    line = design_of(content).slabs[-1].place("bottom", "x").line
    assert content.split(b"\n")[line - 1].startswith(b"\xa1D1-01  X")


def test_columns_are_found_by_heading():
    def swapped(line):
        cells = line.split("¡")
        return "¡".join([*cells[:10], cells[11], cells[10], *cells[12:]]) if len(cells) == 17 else line

    assert design_of(encoded(list(map(swapped, texts(EXTRACT))))).to_dict() == design_of(report(*EXTRACT)).to_dict()


@pytest.mark.parametrize(
    "odd",
    [
        [replace(EAST, thickness=2)],
        [replace(EAST, spans=(400.0, 5.0))],
        [replace(EAST, mx=(2.4, "******", 0))],
        [replace(EAST, mx=(2.4, 9999, 0))],
        [replace(EAST, kind="NERVUR-X")],
        [replace(EAST, material="E7")],
        [replace(EAST, x="???")],
        [EAST, replace(EAST, mx=(0, 1.5, 0))],
    ],
)
def test_an_odd_panel_is_unknown_with_a_note_and_the_rest_are_checked(odd):
    design = design_of(report(WEST, *odd))
    found = verdicts_of(design)
    assert "slab DZ-02" in notes_of(design)
    assert found["DZ-01", STRENGTH, "x"] == "pass"
    assert "unknown" in {verdict for key, verdict in found.items() if key[:2] == ("DZ-02", STRENGTH)}


def test_a_cantilever_is_not_guessed_from_its_moments():
    assert verdicts(WEST, BALCONY, strips=BEAMS)["DZ-02", "ts500.shear.solid", None] == "unknown"


def test_a_panel_under_a_wall_is_not_passed_on_its_area_loads():
    heading = row("Duvar", "kat", "aks", "sol", "sağ", "H", "B", "Duvar tipi", "G", "L", "Yüklenen eleman")
    wall = row("1", "1", "2x", "1y", "2y", "270", "19", "Tuğla", "0.864", "5.00", "D101,D207")
    lines = texts([Panel(), Panel("DZ-02", "4X 5X 1Y 2Y")], BEAMS)
    design = design_of(encoded([*lines, " DUVAR YÜK BİLGİLERİ", heading, wall]))
    found = verdicts_of(design)
    assert [found[name, "ts500.shear.solid", None] for name in ("DZ-01", "DZ-02")] == ["unknown", "pass"]
    assert found["DZ-01", STRENGTH, "x"] == "pass"
    assert "slab DZ-01: its dead load is unknown" in notes_of(design)


def test_an_extract_fails_only_on_its_weak_stairs_and_converts_alike():
    design = design_of(report(*EXTRACT, strips=EXTRACT_STRIPS))
    found = verdicts_of(design)
    assert [key for key, verdict in found.items() if verdict == "fail"] == [("DZ-06", STRENGTH, "x")]
    assert found["DZ-04", "ts500.two-way.thickness", None] == found["DZ-05", "ts500.one-way.thickness", None] == "pass"
    assert verdicts_of(build(design.to_dict())) == found
    assert "the report does not print its axes" in notes_of(design)


def test_an_extract_that_is_cut_within_its_slab_tables_is_refused():
    content = report(*EXTRACT[:2])
    for end in range(0, content.index(b"MANTAR D") - 400, 7):
        with pytest.raises(InputError):
            design_of(content[:end])


def test_low_load_factors_fail():
    content = report(Panel()).replace(b"    1.40\xa1    1.60", b"    1.00\xa1    1.00")
    assert verdicts_of(design_of(content))["DZ-01", "ts500.load.combination", None] == "fail"


def test_a_file_without_slabs_is_refused():
    with pytest.raises(InputError, match="no slab tables"):
        read(report(), "r.GPR")


def random_report(rng):
    def panel(index):
        i, j = rng.randrange(3), rng.randrange(3)
        axes = [f"{i}X", f"{rng.choice([i + 1, i + 1, i + 2, 0])}X", f"{j}Y", f"{rng.choice([j + 1, j + 1, 0])}Y"]
        extras = rng.sample(["ø8/30(sol ila)", "ø10/20(sağ)", "ø8/25(Mon.)", "ø40/5(sol)"], rng.randrange(3))
        return Panel(
            f"DZ-{index:02}",
            " ".join(axes),
            rng.choice([(4.0, 5.0), (4.0, 5.0), (1.5, 5.0), (4.0, 1.2), (0.3, 9.0), None]),
            *(tuple(rng.choice([0, 0, 1.2, 2.4, -0.4]) for _ in range(3)) for _ in "xy"),
            *("+".join([BARS, *extras]) for _ in "xy"),
            kind=rng.choice(["PLAK"] * 6 + ["MERDIVEN-X"]),
            share=rng.choice([0, 0.6, 1]),
            thickness=rng.choice([8, 15, 15]),
        )

    strips = [rng.choice("XY") + " " + "".join(f"{rng.choice('--=')}D10{rng.randrange(9)}" for _ in "abc")]
    content = bytearray(report(*map(panel, range(1, 9)), strips=strips, page=rng.randrange(3, 30)))
    for _ in range(rng.choice([0, 3, 40])):
        at = rng.randrange(len(content))
        content[at : at + rng.choice([0, 1, 1, 60])] = rng.choice([b"", b"\xa1", b"9", b"-", b"\n", rng.randbytes(2)])
    return bytes(content)


@pytest.mark.parametrize("seed", range(25))
def test_a_damaged_report_is_refused_with_a_line_or_converts_alike(seed):
    try:
        design = design_of(random_report(random.Random(seed)))
    except InputError as error:
        assert all(problem.place.line for problem in error.problems)
    else:
        assert verdicts_of(design) == verdicts_of(build(design.to_dict()))


@pytest.mark.parametrize(("from_north", "held"), [(False, "south"), (True, "north")])
def test_the_analysis_table_tells_which_end_a_y_row_starts_from(from_north, held):
    """The design table prints 1.5 tm and the extra bars on the left either way."""
    printed = Panel(my=(1.5, 0.7, 0), y=f"{BARS}+ø8/20(sol ila)", from_north=from_north)
    slab = slab_of(paired(Building([0, 4], [0, 5], [printed], frame("Z", 1, 1))))
    assert (slab.moments[held], str(slab.top[held])) == (15_000, "Ø8/200")
