"""The plates of the verification page: parallelograms under unit load, with the short side as the unit of length."""

import math
from functools import cache

import numpy as np

from checker.engine.limit.bounds import Bracket, bracket
from checker.engine.limit.problem import Model, Zone
from checker.engine.plate.elastic import Elastic, solve
from checker.engine.plate.mesh import mesh_of
from checker.engine.plate.problem import AreaLoad, LineSupport, Load, Plate, PointLoad, Region, sides

# The mesh has a tolerance in millimetres, so the plate has a real size.
_SIDE, _THICKNESS, _MODULUS, _POISSON = 5000.0, 150.0, 30_000.0, 0.3
_RIGIDITY = _MODULUS * _THICKNESS**3 / (12 * (1 - _POISSON**2))


def _plate(ratio: float = 1, skew: float = 90, clamped: float = 0, free: float = 0, point: float = 0) -> Plate:
    """The long sides are the west and the east. The north side is the one that may be `free`."""
    x, y = (ratio * _SIDE * turn(math.radians(skew)) for turn in (math.cos, math.sin))
    ring = (0.0, 0.0), (_SIDE, 0.0), (_SIDE + x, y), (x, y)
    held = tuple(LineSupport(side, bool(clamped)) for n, side in enumerate(sides(ring)) if not (free and n == 2))
    load: Load = PointLoad(((_SIDE + x) / 2, y / 2), 1) if point else AreaLoad(ring, _SIDE**-2)
    return Plate((Region(ring, _THICKNESS, _MODULUS),), held, (), (load,), poisson=_POISSON)


@cache
def _solved(plate: Plate, graded: bool) -> Elastic:
    mesh = mesh_of(plate, _SIDE / 12)
    # The obtuse corners of a skew plate are singular.
    return solve(mesh.graded(plate.regions[0].outline[1::2], _SIDE / 1000) if graded else mesh)


def elastic(effect: float, x: float = 0.5, y: float = 0.5, **shape: float) -> float:
    """At a share of each side, `effect` 0 is the deflection, 1 and 2 are mx and my, and 3 is the greater principal."""
    plate = _plate(**shape)
    found, corners = _solved(plate, "skew" in shape), np.array(plate.regions[0].outline)
    mesh = found.mesh
    at = 1 / 3 + np.einsum("tad,td->ta", mesh.gradients, x * corners[1] + y * corners[3] - mesh.centres)
    triangle = at.min(axis=1).argmax()
    deflection = found.deflections(at[[triangle]])[triangle, 0, 0] * _RIGIDITY / _SIDE**2
    mx, my, mxy = found.moments(at[[triangle]])[triangle, 0, :, 0]
    return float((deflection, mx, my, (mx + my) / 2 + math.hypot((mx - my) / 2, mxy))[int(effect)])


@cache
def _bracket(plate: Plate) -> Bracket:
    model = Model(plate, (Zone(plate.regions[0].outline, (1, 1), (1, 1)),))
    return bracket(model, model, gap=0.045)


def collapse(upper: float, **shape: float) -> float:
    found = _bracket(_plate(**shape))
    return found.upper if upper else found.lower
