"""The tables that the design file's words come from."""

import math

import pytest

from checker.base.tables import table
from checker.design.words import CONCRETES, STEELS, SUPPORTS, USES


@pytest.mark.parametrize("vocabulary", [CONCRETES, STEELS, USES, SUPPORTS])
def test_no_spelling_has_two_meanings(vocabulary):
    for name, others in vocabulary.aliases.items():
        assert {vocabulary.read(word.upper()) for word in (name, *others)} == {name}


def test_strengths_are_those_in_the_names():
    assert all(row["class"] == f"C{row['fck']}" for row in table("concrete").rows)
    assert all(row["grade"][1:4] == row["fyk"] for row in table("steel").rows)
    assert [row["grade"] for row in table("steel").rows if row["plain"] == "1"] == ["S220"]


def test_a_mesh_is_named_after_the_area_of_its_wires():
    for row in table("meshes").rows:
        wires = math.pi * float(row["diameter"]) ** 2 / 4 * 1000 / float(row["spacing"])
        assert row["mesh"][1:] == row["area"]
        assert float(row["area"]) == pytest.approx(wires, rel=0.005)  # the names are nominal: 377 has 378.3


def test_live_loads_of_ts_498():
    loads = {row["use"]: row["load"] for row in table("live_loads").rows}
    uses = ("çatı arası", "konut", "büro", "derslik", "yatakhane", "balkon", "garaj", "sabit koltuksuz tribün", "tavan")
    assert [loads[USES.read(use)] for use in uses] == ["1.5", "2.0", "2.0", "3.5", "3.5", "5.0", "5.0", "7.5", ""]
