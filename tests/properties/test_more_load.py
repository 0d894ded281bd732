"""More load never turns a failed strength check into a pass.

The loads rise together. One load raised alone can relieve the span next to it, or carry a slab over a step in
TS 500's own methods (the 0.8 rule at a shared edge, q/g = 2), and then a moment rightly falls.
"""

import copy

import pytest

import checker
from tests.reference.compare import checks_of
from tests.reference.floors import random_floor
from tests.reference.panels import LIVE

STRENGTH = ("ts500.flexure.strength", "ts500.shear.solid")


def loaded(design, factor):
    design = copy.deepcopy(design)
    for slab in design["slabs"]:
        loads = slab["loads"]
        if "finishes" in loads:
            loads["dead"] = loads.pop("finishes") + 0.025 * slab["thickness"]
        if "live" not in loads:
            loads["live"] = LIVE[loads["use"]]
        for holder in (loads, *loads.get("line", [])):
            holder |= {key: holder[key] * factor for key in holder.keys() & {"dead", "live", "design"}}
    return design


def strength_checks(design):
    return {
        key: check
        for key, check in checks_of(checker.check(design, cures=False).to_dict()).items()
        if key[1] in STRENGTH
    }


@pytest.mark.parametrize("seed", range(2000, 2040))
def test_every_load_raised(seed):
    design = random_floor(seed, complete=True)
    before, after = strength_checks(design), strength_checks(loaded(design, (1.01, 1.2, 1.6)[seed % 3]))
    assert before.keys() == after.keys()
    for key, check in before.items():
        if check["verdict"] == "fail":
            assert after[key]["verdict"] == "fail", key
        if check["verdict"] == after[key]["verdict"] and check["verdict"] not in ("unknown", "skip"):
            assert after[key]["utilisation"] >= check["utilisation"] * (1 - 1e-9), key


@pytest.mark.parametrize("seed", range(2040, 2080))
def test_live_load_raised_on_every_slab(seed):
    design = loaded(random_floor(seed, complete=True), 1)
    failed = [key for key, check in strength_checks(design).items() if check["verdict"] == "fail"]
    for slab in design["slabs"]:
        slab["loads"]["live"] *= 1.5
    after = strength_checks(design)
    assert [key for key in failed if key not in after or after[key]["verdict"] == "pass"] == []
