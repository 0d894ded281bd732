"""A plate counts on no more restraint than the slab beyond its edge can give. The figures are those of a beam."""

import math

import pytest

import checker
from tests.floors import find

BEAMS = [[[-4, 0], [-4, 3]], [[0, 0], [0, 3]], [[3.9, 0], [4.1, 3]]]
# About a span of 4 m under 10.2 kN/m², in kNm/m.
FREE_MOMENT = 10.2 * 4**2 / 8


def capacity(diameter, depth):
    """Of bars at 200 mm, in C30 and B420C."""
    force = math.pi * diameter**2 / 4 / 200 * 420 / 1.15
    return force * (depth - force / (2 * 0.85 * 30 / 1.5)) / 1000


def skew_span(top, /, **neighbour):
    supports = [{"id": f"K{n}", "beam": line, "width": "0 mm", "depth": "600 mm"} for n, line in enumerate(BEAMS)]
    design = {
        "format": 1,
        "storeys": [{"id": "1", "supports": supports}],
        "defaults": {
            **{"storey": "1", "concrete": "C30", "steel": "B420C", "thickness": "150 mm", "cover": "20 mm"},
            "loads": {"finishes": "1.25 kN/m2", "live": "2 kN/m2"},
            "bottom": {"x": "Ø10/200", "y": "Ø10/200"},
        },
        "slabs": [
            {"id": "D1", "outline": [[0, 0], [3.9, 0], [4.1, 3], [0, 3]], "top": top},
            {"id": "D2", "outline": [[-4, 0], [0, 0], [0, 3], [-4, 3]], "bottom": {"x": "Ø12/120", "y": "Ø10/200"}}
            | neighbour,
        ],
    }
    report = checker.check(design, cures=False)
    return find(report, "plate.collapse-load").verdict, report.slabs[0].scope["collapse_factor_lower"]


def test_bars_over_the_support_hold_the_span():
    assert skew_span({"west": "Ø8/200"})[0] == "pass"


def test_a_top_layer_that_stops_at_the_support_holds_nothing():
    verdict, lower = skew_span({"x": "Ø8/200", "y": "Ø8/200"}, top={})
    assert verdict != "pass" and lower == pytest.approx(capacity(10, 125) / FREE_MOMENT, rel=0.02)


def test_a_thin_neighbour_holds_only_what_its_own_depth_gives():
    heavy = {"finishes": "4 kN/m2", "live": "2 kN/m2"}
    verdict, lower = skew_span({"west": "Ø8/200"}, thickness="80 mm", loads=heavy)
    assert verdict != "pass"
    assert lower == pytest.approx((capacity(10, 125) + capacity(8, 56) / 2) / FREE_MOMENT, rel=0.02)


def test_a_hole_beside_the_support_takes_the_restraint_away():
    assert skew_span({"west": "Ø8/200"}, holes=[[[-1, 0.3], [-0.01, 0.3], [-0.01, 2.7], [-1, 2.7]]])[0] != "pass"


def test_bars_that_stop_early_in_the_neighbour_hold_only_the_weight_that_they_reach():
    # The empty neighbour, under 7 kN/m², may hog for no more than 0.4 m of its 4 m.
    verdict, lower = skew_span({"west": "Ø10/200"}, top_length={"span_share": 0.1})
    assert verdict != "pass"
    assert lower == pytest.approx((capacity(10, 125) + 7 * 0.4 * 4 / 2 / 2) / FREE_MOMENT, rel=0.02)
