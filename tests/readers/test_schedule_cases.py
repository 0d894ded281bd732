"""Small schedules, one for each kind of misreading, as CSV and as workbooks. The figures are separate hand sums."""

import csv
import re
from pathlib import Path

import pytest

from checker import check
from checker.base.source import decode
from tests.readers.schedules import as_workbook, refused

CASES = Path(__file__).parent / "schedule_cases"
STRENGTH = "ts500.flexure.strength"
# The slab, the section, and its moment and capacity in kNm/m.
PAIR = [("D101", "x", 9.57, 13.19), ("D102", "x", 14.10, 13.19)]
SECTIONS = {
    "01": [("B101", "west", 21.53, 13.19)],
    "04": [("D101", "x", 16.81, 13.19)],
    "06": [("M101", "x", 27.89, 24.86)],
    "07": [("D101", "x", 14.29, 13.19)],
    "12a": [("D101", "x", 10.20, 13.19), ("D102", "x", 15.28, 13.19)],
    "12c": [("N101", "x", 19.35, 31.72), ("N102", "x", 19.35, 16.52)],
    "12e": [("D101", "x", 3.87, 13.19), PAIR[1]],
    "12i": [("D101", "x", 9.57, 13.69), ("D102", "x", 17.31, 13.69)],
    "12j": [("D101", "x", 8.13, 13.19), PAIR[1], ("D103", "x", 8.13, 13.19)],
    "12l": [("D101", "x", 9.57, 12.48), ("D102", "x", 14.10, 12.48)],
    "12n": [
        (name, side, 15.89, most) for name, most in (("D101", 20.09), ("D102", 11.27)) for side in ("west", "east")
    ],
    **dict.fromkeys(("12b", "12d", "12f", "12g", "12h", "12m", "19a", "19b"), PAIR),
}


@pytest.fixture(params=["csv", "xlsx"])
def case(request, tmp_path):
    def path_of(number):
        (path,) = CASES.glob(f"{number}-*")
        if request.param == "csv":
            return path
        text = decode(path.read_bytes(), path.name)
        rows = csv.reader(text.splitlines(), delimiter=";" if ";" in text else ",")
        cells = [
            [float(c.replace(",", ".")) if re.fullmatch(r"[0-9,]+", c) else c or None for c in row] for row in rows
        ]
        return as_workbook(tmp_path, {"Sayfa1": cells})

    return path_of


def found(report, slab, rule, at=None):
    return next(c for c in report.checks if (c.scope.slab.id, c.rule.id, c.at) == (slab, rule, at))


@pytest.mark.parametrize("number", SECTIONS)
def test_sections(case, number):
    report = check(case(number), cures=False)
    for slab, at, moment, capacity in SECTIONS[number]:
        strength = found(report, slab, STRENGTH, at)
        assert sorted([strength.actual, strength.limit]) == pytest.approx(sorted([moment, capacity]), rel=0.004)
        assert strength.verdict == ("pass" if moment < capacity else "fail")
    assert any(slab.slab.unread for slab in report.slabs) == (number == "01")  # it lists bars over its free edges


@pytest.mark.parametrize("number", ["02", "16"])
def test_a_joint_with_no_real_beam_is_no_support(case, number):
    report = check(case(number), cures=False)
    assert [slab.verdict in ("fail", "unknown") for slab in report.slabs] == [True, True]
    assert not report.slabs[0].scope.run.floor.edges("D101")["east"].beam


@pytest.mark.parametrize(("number", "headings"), [("05", ["Alt İlave"]), ("17", ["Kaplama", "q"])])
def test_a_column_with_two_meanings_is_asked_about(case, number, headings):
    report = check(case(number), cures=False)
    assert [one.heading for one in report.slabs[0].slab.unread] == headings
    assert found(report, "D101", "audit.unread").questions == ["unread"]
    assert report.exit_status() in (1, 3)


def test_loads_are_read_in_the_unit_that_is_answered(case):
    report = check(case("17"), answers={"columns": {"q": "t/m2", "Kaplama": "t/m²"}}, cures=False)
    assert found(report, "D101", STRENGTH, "x").utilisation == pytest.approx(15.98 / 13.19, rel=0.004)


def test_a_room_is_a_use(case):
    report = check(case("12o"), cures=False)
    assert [found(report, slab, "ts498.live-load").verdict for slab in ("D101", "D102")] == ["pass", "fail"]


def test_counts_and_cut_lengths_reach_the_design(case):
    (bars,) = check(case("15"), cures=False).slabs[0].slab.bottom["x"].sets
    assert (bars.count, bars.length) == (12, 4300)


def test_an_analysis_program_s_table_is_named(case):
    assert refused(case("12k")).count("SAFE, ETABS") == 1
