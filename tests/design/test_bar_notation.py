"""Bar notation. Areas are those of the usual bar tables."""

import math

import pytest

from checker.base.problems import Invalid
from checker.design import NO_BARS, Bars


@pytest.mark.parametrize("sign", ["Ø", "ø", "Φ", "φ", "ϕ", "∅", "ƒ", "fi", "Fİ", "%%c", "%%C"])
@pytest.mark.parametrize("rest", ["8/180", "8/18", "8/18 cm", "8@180", " 8 / 180mm", "8/18,0", "8/0.18 m"])
def test_spellings_of_one_layer(sign, rest):
    bars = Bars.parse(sign + rest)
    assert (bars.diameter, bars.spacing, str(bars)) == (8, 180, "Ø8/180")
    assert bars.area * 1000 == pytest.approx(279, abs=0.5)


@pytest.mark.parametrize(
    ("tag", "bent"),
    [("", False), (" düz", False), ("(DÜZ)", False), (" D", False), (" straight", False)]
    + [(tag, True) for tag in (" bent", " PİLYE", " PILYE", " pliye", "(pil)", " (pil.)", " P", "P", " cm [pilye]")],
)
def test_tags(tag, bent):
    assert Bars.parse("Ø8/30" + tag).sets[0].bent is bent


def test_sets_in_one_layer_combine():
    bars = Bars.parse("Ø8/36 + Ø10/36 pilye")
    assert (bars.spacing, bars.diameter) == (180, 10)
    assert (str(bars.straight), str(bars.bent)) == ("Ø8/360", "Ø10/360 bent")
    assert bars.area * 1000 == pytest.approx(140 + 218, abs=1)
    assert bars.straight + bars.bent == bars


def test_counted_bars():
    bars = Bars.parse("2Ø16 + 2Ø18 pilye")
    assert (bars.count, bars.spacing) == (4, math.inf)
    assert bars.area == pytest.approx(402 + 509, abs=0.5)


def test_a_count_before_spaced_bars_does_not_multiply_them():
    bars = Bars.parse("12Ø8/18 L=450")
    assert (bars.count, bars.sets[0].length, bars.area) == (12, 4500, Bars.parse("Ø8/18").area)


@pytest.mark.parametrize(("text", "spacing"), [("Ø8/45", 450), ("Ø8/70", 70), ("Ø8/50 cm", 500), ("Ø8/50 mm", 50)])
def test_a_bare_spacing_is_cm_up_to_45_and_mm_from_70(text, spacing):
    assert Bars.parse(text).spacing == spacing


def test_a_spacing_between_is_ambiguous_unless_the_column_has_a_unit():
    with pytest.raises(Invalid, match="may be in cm or in mm"):
        Bars.parse("Ø8/50")
    assert Bars.parse("Ø8/50", "cm").spacing == 500


@pytest.mark.parametrize("text", ["-", "yok", "YOK", "none"])
def test_zero(text):
    bars = Bars.parse(text)
    assert bars == NO_BARS
    assert (bool(bars), bars.area, bars.spacing, bars.diameter, str(bars)) == (False, 0, math.inf, 0, "none")


def test_square_mesh():
    mesh = Bars.parse("Q188/188")
    assert mesh == Bars.parse("q 188") == mesh.cross
    assert (mesh.area, mesh.mesh_area, mesh.diameter, mesh.spacing) == (0.188, 0.188, 6, 150)
    assert Bars.parse("2xQ131").area == pytest.approx(0.262)
    assert Bars.parse("Q257/131").cross.area == 0.131


@pytest.mark.parametrize(("name", "diameter", "area"), [("R106", 4.5, 63.6), ("R377", 5, 78.5), ("R424", 6, 113.1)])
def test_cross_wires_of_a_rectangular_mesh(name, diameter, area):
    cross = Bars.parse(name).cross
    assert (cross.diameter, cross.spacing) == (diameter, 250)
    assert cross.mesh_area * 1000 == pytest.approx(area, abs=0.05)


def test_only_a_mesh_has_cross_wires():
    bars = Bars.parse("Q131 + Ø8/300")
    assert (bars.mesh_area, str(bars.cross)) == (0.131, "Q131")


@pytest.mark.parametrize(
    "text",
    [
        *("", "8/180", "Ø8", "Ø8/", "Ø8/0", "Ø0/180", "Ø80/180", "Ø8/0.18", "Ø8/180 cm cm", "Ø8/18 +", "0Ø10"),
        *("Ø8/18 düz pilye", "Ø8/18 sol", "Ø8/18 Ø8/18", "Ø8/18 + 2Ø10", "2xØ8/18", "Ø8/18 L=4.5", "Ø8/18 + yok"),
        *("Q190", "R257/257", "Q188 pilye", "Ø8/18 + " * 100),
    ],
    ids=lambda text: text[:20],
)
def test_what_cannot_be_read_one_way_is_refused(text):
    with pytest.raises(Invalid) as caught:
        Bars.parse(text)
    assert caught.value.hint


@pytest.mark.parametrize(
    "text", ["Ø8/12,5", "Ø8/4", "Ø8/6 cm", "12Ø8/18 P L=450", "2Ø14 + 1Ø12 pil", "2xQ131 + R257", "Q257/131", "yok"]
)
def test_canonical_notation_reads_back_equal(text):
    bars = Bars.parse(text)
    assert Bars.parse(str(bars)) == bars
