import pytest

from checker.base.text import number
from checker.evaluate.examples import ExampleScope
from checker.rulebook import load_rulebook
from checker.rulebook.formulas.expression import Expression
from checker.rulebook.formulas.printing import symbols, with_numbers

SOLID = load_rulebook().system("solid")
SCOPE = ExampleScope(SOLID, {"thickness": 120.0, "cover": 15.0, "lx": 3750.0, "design_load": 0.0102, "kind": "one-way"})


@pytest.mark.parametrize(
    ("formula", "in_symbols", "in_numbers"),
    [
        ("thickness - (cover - 5*mm)", "h − (c_c − 5 mm)", "120 mm − (15 mm − 5 mm)"),
        ("design_load * lx**2 / 8", "p_d·l_x² / 8", "10.2 kN/m²·(3.75 m)² / 8"),
        ("lx / (2 * cover)", "l_x / (2·c_c)", "3.75 m / (2·15 mm)"),
        ("lx / 2 * cover", "(l_x / 2)·c_c", "(3.75 m / 2)·15 mm"),
        ("25 * kN / m3 * thickness", "25 kN/m³·h", "25 kN/m³·120 mm"),
        ("lx / (12 if kind == 'cantilever' else 25)", "l_x / 25", "3.75 m / 25"),
        ("max(ly, 1.5 * cover)", "max(l_y, 1.5·c_c)", "max(?, 1.5·15 mm)"),
    ],
)
def test_symbols_and_numbers_come_from_one_tree(formula, in_symbols, in_numbers):
    tree = Expression(formula).tree
    assert (symbols(tree, SOLID, scope=SCOPE), with_numbers(tree, SCOPE)) == (in_symbols, in_numbers)


def test_without_values_every_branch_is_shown():
    assert symbols(Expression("1 if lx > ly else 2").tree, SOLID) == "1 if l_x > l_y; otherwise 2"


def test_turkish_has_decimal_commas_and_semicolons():
    assert with_numbers(Expression("min(1.5 * cover, lx)").tree, SCOPE, "tr") == "min(1,5·15 mm; 3,75 m)"


def test_halves_round_up():
    assert [number(value) for value in (131.25, 2.0005, 123456.0, 0.00123456)] == [
        "131.3",
        "2.001",
        "123456",
        "0.001235",
    ]
