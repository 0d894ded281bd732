"""Reference figures whose origin is not on record, and which the verification page therefore leaves out."""

import pytest

from checker.site.figures import Example, Figure, compare


@pytest.mark.parametrize(
    ("design", "slab", "rule", "at", "figure"),
    [
        ("seismic-punching", "S1", "tbdy2018.punching.stress", None, "1.323"),
        ("warehouse", "G1", "tr34.point-load", "rack", "237.3"),
        ("warehouse", "G1", "tr34.point-load", "rack-at-edge", "106"),
        ("warehouse", "G1", "tr34.line-load", "wall", "56.1"),
        ("warehouse", "G1", "tr34.area-load", "pallets", "79.9"),
    ],
)
def test_a_check(design, slab, rule, at, figure):
    assert agrees(design, slab=slab, rule=rule, at=at, side="actual", published=figure)


@pytest.mark.parametrize(
    ("quantity", "figure"),
    [
        ("stiffness_radius", "745"),
        ("characteristic", "0.959"),
        ("hogging_capacity", "9.3"),
        ("sagging_capacity", "7.4"),
    ],
)
def test_a_floor_with_mesh(quantity, figure):
    assert agrees("mesh-floor", slab="G1", quantity=quantity, published=figure)


def agrees(design, **figure):
    return compare(Example.model_construct(design=f"verification/{design}.yaml"), Figure(what="", **figure)).agrees
