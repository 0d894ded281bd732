"""A clamped square plate against PyNite, each on its coarsest mesh that is right to 1 %.

That is for the deflection and the moment at the centre, and the moment at the middle of an edge, against the series
solution. Both are timed from the description of the plate to those three figures.
"""

import math
from functools import partial
from importlib.metadata import version

import numpy
from Pynite import FEModel3D

from checker.engine.plate.elastic import solve
from checker.engine.plate.mesh import mesh_of
from checker.engine.plate.problem import AreaLoad, LineSupport, Plate, Region, sides
from tests.benchmarks.figures import Figure, seconds_each

# So thin that shear, which PyNite's quadrilaterals allow for, adds nothing to the deflection.
SIDE, THICKNESS, MODULUS, POISSON = 5000.0, 10.0, 30_000.0, 0.3
RIGIDITY = MODULUS * THICKNESS**3 / (12 * (1 - POISSON**2))
SERIES = 0.001265 * SIDE**4 / RIGIDITY, 0.02291 * SIDE**2, 0.05133 * SIDE**2
TOLERANCE = 0.01


def ours(divisions):
    ring = (0, 0), (SIDE, 0), (SIDE, SIDE), (0, SIDE)
    supports = tuple(LineSupport(side, fixed=True) for side in sides(ring))
    plate = Plate((Region(ring, THICKNESS, MODULUS),), supports, (), (AreaLoad(ring, 1),), poisson=POISSON)
    found = solve(mesh_of(plate, SIDE / divisions))

    def at(effect, x):
        shares = 1 / 3 + numpy.einsum("tad,td->ta", found.mesh.gradients, (x, SIDE / 2) - found.mesh.centres)
        triangle = shares.min(axis=1).argmax()
        return effect(shares[[triangle]])[triangle].flat[0]

    return at(found.deflections, SIDE / 2), at(found.moments, SIDE / 2), at(found.moments, 0)


def theirs(divisions, element):
    model, step = FEModel3D(), SIDE / divisions
    model.add_material("concrete", MODULUS, MODULUS / (2 + 2 * POISSON), POISSON, 0)
    for i, j in numpy.ndindex(divisions + 1, divisions + 1):
        model.add_node(f"{i},{j}", i * step, j * step, 0)
        edge = bool({i, j} & {0, divisions})
        model.def_support(f"{i},{j}", True, True, edge, edge, edge, True)
    for i, j in numpy.ndindex(divisions, divisions):
        corners = (f"{i + a},{j + b}" for a, b in ((0, 0), (1, 0), (1, 1), (0, 1)))
        getattr(model, f"add_{element}")(f"{i},{j}", *corners, THICKNESS, "concrete")
        getattr(model, f"add_{element}_surface_pressure")(f"{i},{j}", 1)
    model.analyze_linear(check_stability=False)
    half, (elements, corner) = divisions // 2, (model.quads, -1) if element == "quad" else (model.plates, 0)
    moments = (elements[f"{i},{half}"].moment(corner, corner).flat[0] for i in (half, 0))
    return model.nodes[f"{half},{half}"].DZ["Combo 1"], *moments


def coarsest(solver):
    for divisions in range(2, 42, 2):
        pairs = zip(solver(divisions), SERIES, strict=True)
        if all(math.isclose(abs(found), exact, rel_tol=TOLERANCE) for found, exact in pairs):
            return partial(solver, divisions)
    raise SystemExit(f"{solver} did not come within {TOLERANCE:.0%} of the series solution")


def plates():
    elements = "quad", "plate"
    calls = [coarsest(ours), *(coarsest(partial(theirs, element=element)) for element in elements)]
    own, *others = seconds_each(calls, rounds=3)
    best, element = min(zip(others, elements, strict=True))
    yield Figure("A clamped plate, to 1 %", own, f"PyNite {version('PyNiteFEA')} ({element}s)", best, 1, faster=True)
