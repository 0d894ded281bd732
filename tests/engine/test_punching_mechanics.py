"""Perimeters, γ and τ against closed forms."""

import math

import pytest
from pytest import approx

from checker.engine import OutOfRange
from checker.engine.punching import Eccentricity, Transfer, moment_factor, net_force, shear_stress
from checker.engine.punching_perimeter import NO_EDGES, Opening, Outline, effective_capital, gap, perimeter

INF = math.inf
TS500, TBDY = Eccentricity(0.4, 1.5, 2.0, 0.7), Transfer(2 / 3, 0.6)
SQUARE, ROUND = Outline(400, 400), Outline(400, 400, True)
WEST = (200, INF, INF, INF)


def around(column, edges=NO_EDGES, openings=(), depth=200, beyond=0.0):
    return perimeter(column, depth, depth / 2, 3, edges, openings, 5 * depth, beyond)


def gamma(section, moments, force=500e3):
    return moment_factor(section, force, 0.0, moments, TS500, TBDY)


def test_inner_column_has_the_textbook_section():
    section = around(Outline(400, 600))
    assert (section.length, section.area, section.sides) == (2800, 600 * 800, (600, 800))
    assert section.polar[0] == approx(200 * 600**3 / 6 + 600 * 200**3 / 6 + 200 * 800 * 600**2 / 2)


def test_a_corner_column_has_no_closed_perimeter():
    section = around(SQUARE, (200, INF, 200, INF))
    assert not section.closed
    assert (section.length, section.area) == (1000, 500 * 500)


def test_relief_is_on_the_plan_area_not_the_shear_face():
    assert net_force(around(SQUARE), 500e3, 0.014) == approx(500e3 - 0.014 * 600 * 600)


@pytest.mark.parametrize("edges", [NO_EDGES, WEST, (200, INF, 200, INF)])
@pytest.mark.parametrize("column", [SQUARE, ROUND])
@pytest.mark.parametrize("moments", [(-50e6, 30e6), (50e6, -30e6), (-50e6, -30e6)])
def test_a_negative_moment_never_helps(column, edges, moments):
    section = around(column, edges)
    assert gamma(section, moments) == gamma(section, (50e6, 30e6))
    assert gamma(section, moments)[0] < gamma(section, (50e6, 0))[0] < 1
    assert shear_stress(section, 500e3, moments, TBDY) == shear_stress(section, 500e3, (50e6, 30e6), TBDY)


@pytest.mark.parametrize(("face", "length"), [(0, 1600), (300, 2200), (399, 2398), (401, 2400), (5000, 2400)])
def test_near_an_edge_the_shorter_perimeter_governs(face, length):
    assert around(SQUARE, (200 + face, INF, INF, INF)).length == approx(length)


def test_edge_column_section_and_factor():
    section = around(SQUARE, WEST)
    b1, b2, d = 500, 600, 200
    inner = b1**2 / (2 * b1 + b2)
    walls = 2 * (d * b1**3 / 12 + b1 * d * (b1 / 2 - inner) ** 2) + b2 * d * inner**2
    assert section.centroid == approx((300 - inner, 0))
    assert section.polar[0] == approx(walls + b1 * d**3 / 6)
    eta, e, modulus = 1 / (1 + math.sqrt(b2 / b1)), 0.4 * 80e6 / 500e3, walls / (b1 - inner)
    assert gamma(section, (80e6, 0)) == (approx(1 / (1 + eta * e * 1600 * d / modulus)), "edge")


def test_a_narrow_edge_perimeter_takes_the_stress_distribution():
    section = around(Outline(900, 300), (450, INF, INF, INF))
    b1, b2, d = 1000, 500, 200
    polar = 2 * (d * b1**3 / 12 + b1 * d**3 / 12 + b1 * d * 100**2) + b2 * d * 400**2
    stress = 1.0 + (1 - 1 / (1 + 2 / 3 * math.sqrt(2))) * 80e6 * 600 / polar
    assert gamma(section, (80e6, 0)) == (approx(1.0 / stress), "stress")


def test_a_long_column_counts_for_three_times_its_width():
    assert around(Outline(1500, 300)).length == 2 * (1100 + 500)
    at_edge = around(Outline(1500, 300), (750, INF, INF, INF))
    assert (at_edge.length, at_edge.centroid[0]) == approx((2 * 1000 + 500, -750 + 600))


def test_round_column():
    section = around(ROUND)
    assert (section.length, section.area) == approx((math.pi * 600, math.pi * 300**2))
    assert section.inertia[0] == approx(math.pi * 300**3 * 200, rel=2e-4)
    assert gamma(section, (30e6, 40e6)) == (approx(1 / (1 + 2 * 40 / 600)), "round")
    assert around(ROUND, WEST).length == approx(math.pi * 300 + 400)
    assert around(ROUND, (200, INF, 200, INF)).length == approx(math.pi * 150 + 400)


def test_reference_stress_of_a_rectangular_column():
    section = around(Outline(1000, 500), depth=240)
    assert shear_stress(section, 679.31e3, (394.624e6, 65.3914e6), TBDY) == approx(1.323, abs=5e-4)


@pytest.mark.parametrize("centre", [(800, 0), (-800, 0), (0, 800), (0, -800)])
def test_an_opening_removes_what_lies_between_its_tangents(centre):
    opening = Opening(Outline(400, 400), centre)
    assert around(SQUARE, openings=(opening,)).length == approx(2400 - 400 * 300 / 600)
    assert around(SQUARE, openings=(opening, opening)).lost == approx(200)


def test_an_opening_counts_up_to_five_depths_from_the_face():
    lost = [around(SQUARE, openings=(Opening(SQUARE, (x, 0)),)).lost for x in (1400, 1401)]
    assert lost == approx([100, 0])


def test_openings_at_a_corner_and_round_ones():
    assert around(SQUARE, openings=(Opening(Outline(200, 200), (500, 500)),)).lost == approx(2 * 100)
    assert around(ROUND, openings=(Opening(ROUND, (400, 0)),)).lost == approx(300 * math.pi / 3, rel=1e-4)


def test_an_opening_inside_the_perimeter_gives_no_relief():
    assert around(SQUARE, openings=(Opening(Outline(200, 200), (300, 0)),)).area == 600 * 600 - 100 * 200


def test_a_drop_panel_ends_at_the_slab_edge():
    section = around(Outline(2400, 2400), WEST)
    assert (section.length, section.area) == (2 * 1500 + 2600, 1500 * 2600)


def test_the_perimeter_beyond_punching_steel_cuts_the_corners():
    assert around(SQUARE, beyond=900.0).length == approx(1600 + 4 * math.sqrt(2) * 1000)


def test_gap_and_capital():
    assert gap(SQUARE, Opening(SQUARE, (700, 800))) == 500
    assert gap(ROUND, Opening(ROUND, (300, 400))) == 100
    assert gap(SQUARE, Opening(SQUARE, (399, 0))) < 0
    assert effective_capital(SQUARE, Outline(1500, 800), 300) == Outline(1000, 800)


def test_outside_the_method():
    with pytest.raises(OutOfRange, match="no punching perimeter"):
        around(SQUARE, (200, 200, 200, 200))
    with pytest.raises(OutOfRange, match="straight line"):
        gamma(around(SQUARE, (200, INF, 200, 200)), (1e6, 0))
    with pytest.raises(OutOfRange, match="no punching force"):
        gamma(around(SQUARE), (1e6, 0), force=0)


def test_the_outline_runs_to_a_free_edge_and_is_no_item_of_the_tuple():
    section = perimeter(Outline(400, 400), 200, 100, 3, (200, INF, INF, INF))
    assert {point for line in section.outline for point in line} >= {(-200, 300), (300, 300), (300, -300), (-200, -300)}
    assert sum(math.dist(*line) for line in section.outline) == approx(500 + 600 + 500)
    assert len(section) == 11
