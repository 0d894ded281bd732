"""Turning, mirroring, reordering or changing units changes no verdict, and no utilisation of a hand method.

A plate's bounds stop wherever its verdict is decided, which depends on how its mesh falls.
"""

import re
from functools import cache

import pytest

import checker
from tests.properties.changes import MIRROR, TURN, in_other_units, mirrored, shuffled, turned
from tests.reference.compare import checks_of
from tests.reference.floors import random_floor

SEEDS = range(1000, 1040)


def outcome(design, plate):
    checks = checks_of(checker.check(design, cures=False, plate=plate).to_dict())
    return {key: (check["verdict"], check["utilisation"]) for key, check in checks.items()}


@cache
def original(seed, plate):
    return outcome(random_floor(seed), plate)


def renamed(at, names):
    """A label may hold several sides, as a strip's (`south.east-band`) or a corner's (`north-west`) does."""
    if at is None or at in names:
        return names.get(at)
    moved = re.sub(r"[a-z]+", lambda word: names.get(word[0], word[0]), at)
    return re.sub(r"^(west|east)-(south|north)$", r"\2-\1", moved)


def assert_same(seed, changed, names):
    for plate in (True, False):
        before = {(slab, rule, renamed(at, names)): found for (slab, rule, at), found in original(seed, plate).items()}
        after = outcome(changed, plate)
        assert {key: found[0] for key, found in after.items()} == {key: found[0] for key, found in before.items()}
    assert {key: found[1] for key, found in after.items()} == pytest.approx({k: v[1] for k, v in before.items()})


def has_square_panel(design):
    return any(slab.get("lx") == slab.get("ly") for slab in design["slabs"])


# The x bars of a square panel are its outer layer by definition, so a turned one is a different slab.
@pytest.mark.parametrize("seed", [seed for seed in SEEDS if not has_square_panel(random_floor(seed))])
def test_turning(seed):
    assert_same(seed, turned(random_floor(seed)), TURN)


@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring(seed):
    assert_same(seed, mirrored(random_floor(seed)), MIRROR)


@pytest.mark.parametrize("seed", SEEDS)
def test_reordering(seed):
    assert_same(seed, shuffled(random_floor(seed), seed), {})


@pytest.mark.parametrize("seed", SEEDS)
def test_other_units(seed):
    assert_same(seed, in_other_units(random_floor(seed)), {})
