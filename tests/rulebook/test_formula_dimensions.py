import pytest

from checker.base.problems import Invalid
from checker.rulebook.formulas.expression import Expression
from checker.rulebook.formulas.formula_kinds import Reckoner
from checker.rulebook.formulas.kinds import GROUP, OPAQUE, TRUTH, WORD, _registry, number
from checker.rulebook.units import UNITS

KINDS = {"d": number("mm"), "f": number("MPa"), "steel": number("mm2/m")}
KINDS |= {"kind": WORD, "top": TRUTH, "bars": GROUP, "side": OPAQUE}


def kind(source):
    return Reckoner(KINDS, trusted=False).kind(Expression(source).tree)


@pytest.mark.parametrize("unit", UNITS)
def test_pint_and_the_evaluator_agree_on_each_unit(unit):
    assert float(_registry().Quantity(1, unit).to_root_units().magnitude) == pytest.approx(UNITS[unit])


@pytest.mark.parametrize(
    ("source", "unit"),
    [
        ("steel * f * d", "kNm/m"),
        ("0.35 * sqrt(f * MPa)", "MPa"),
        ("(d ** (1 / 3)) ** 3", "m"),
        ("steel / d", ""),
        ("max(0, d - 2 * cm)", "mm"),
        ("0 if top else f", "kN/m2"),
        ('least(d, "span") + d["x"]', "mm"),
        ("log(d / mm) / d", "1/m"),
    ],
)
def test_dimension(source, unit):
    assert kind(source) == number(unit)


@pytest.mark.parametrize(
    "source",
    [
        *("d + 1", "d >= 120", "min(d, f)", "d if top else f", "sqrt(f) - f", "exp(d)", "d == f", "d in (1, 2)"),
        *(
            "kind + kind",
            "kind * 2",
            "kind >= 1",
            "kind == 1",
            'd == "x"',
            "-kind",
            "top + 1",
            "bars * 2",
            "side + side",
        ),
        *("d and top", "not d", "1 if kind else 2", "d[1]", "1 if top else kind", "(1 if top else side) + 1"),
        *('total(kind, "span")', "0 * kind", "max(0, d, f)", "(0 if top else side) + 1"),
    ],
)
def test_what_makes_no_sense_is_refused(source):
    with pytest.raises(Invalid):
        kind(source)


@pytest.mark.parametrize("source", ["d >= 0", 'kind in ("a", "b") and not top', 'side == "west"', "known(bars)"])
def test_conditions(source):
    assert kind(source) == TRUTH
