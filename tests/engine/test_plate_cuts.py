"""Means along a cut through an elastic plate."""

import pytest

from checker.engine.plate.effects import Effects
from checker.engine.plate.elastic import solve
from checker.engine.plate.mesh import mesh_of
from checker.engine.plate.problem import AreaLoad, LineSupport, Plate, Region, sides


def test_the_shear_round_a_ring_is_the_same_wherever_the_ring_starts():
    outline = ((0, 0), (7000, 0), (7000, 3000), (4000, 3000), (4000, 6000), (0, 6000))
    plate = Plate((Region(outline, 150),), tuple(map(LineSupport, sides(outline))), loads=(AreaLoad(outline, 0.01),))
    effects = Effects(solve(mesh_of(plate, 1000).graded([outline[3]], 100)))
    ring = [(300, 300), (6700, 300), (6700, 2700), (3700, 2700), (3700, 5700), (300, 5700)]
    away, at_the_inner_corner = (effects.shear([ring[start:] + ring[: start + 1]], 600).total for start in (0, 3))
    # The points that are read shift with the start, by up to a sixteenth of the width.
    assert at_the_inner_corner == pytest.approx(away, rel=0.05)
