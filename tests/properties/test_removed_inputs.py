"""Removing an input never turns a failure into a pass, unless the report shows the value that took its place."""

import random

import pytest

import checker
from tests.reference.compare import BROKEN, TOO_MUCH_STEEL, checks_of
from tests.reference.floors import inputs, random_floor, without
from tests.reference.panels import SIDES

# A word in the name of the value that the report must show, and not as given, once an optional input is gone.
FILLED_IN = {
    "moments": "design_moment",
    "depth": "effective_depth",
    "cover": "cover",
    "concrete_factor": "concrete_factor",
    "against_soil": "against_soil",
    "loads": "vehicle",
    "use": "vehicle",
    "design": "design_load",
    "live": "live_load",
    "dynamic": "dynamic_load",
    "concentrated": "concentrated_load",
}
# Taking bars away can cure these: they limit the amount of steel, or follow from its area or diameter.
BROKEN_BY_BARS = (*TOO_MUCH_STEEL, "practice.top-distribution", "audit.depth", "ts500.anchorage")
BROKEN_BY_BARS += ("ts500.one-way.distribution-steel",)


def shows_filled_value(report, slab_id, path):
    (values,) = (slab["values"] for slab in report["slabs"] if slab["id"] == slab_id)
    if path[0] == "bottom":  # The cross wires of a mesh can take the place of a direction's bars.
        return any(value["name"] == "bars" and value["at"] == path[-1] and value["value"] for value in values)
    word = FILLED_IN.get(path[-1]) or FILLED_IN.get(path[0])
    return bool(word) and any(word in value["name"] and value["origin"] != "given" for value in values)


def describes_another_floor(path, rule, at):
    """Line loads, and bars over an edge, that are not listed are not there; the report says so."""
    fewer_top_bars = path[0] == "top" or (path[0] == "bottom" and at in SIDES)
    return path == ("loads", "line") or (fewer_top_bars and rule in BROKEN_BY_BARS)


def unexplained_passes(design, broken, index, path):
    report = checker.check(without(design, index, path), cures=False).to_dict()
    if shows_filled_value(report, design["slabs"][index]["id"], path):
        return []
    after = checks_of(report)
    passed = [key for key in broken if key in after and after[key]["verdict"] == "pass"]
    return [(index, path, key) for key in passed if not describes_another_floor(path, *key[1:])]


def removals(seed, count):
    design = random_floor(seed, complete=True)
    before = checks_of(checker.check(design, cures=False).to_dict())
    broken = [key for key, check in before.items() if check["verdict"] in BROKEN]
    paths = [(index, path) for index, slab in enumerate(design["slabs"]) for path in inputs(slab)]
    chosen = random.Random(seed).sample(paths, min(count, len(paths)))
    return [found for index, path in chosen for found in unexplained_passes(design, broken, index, path)]


@pytest.mark.parametrize("seed", range(3000, 3025))
def test_one_input_removed(seed):
    assert removals(seed, 8) == []
