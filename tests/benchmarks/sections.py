"""Section mechanics against structuralcodes, whose sections are built beforehand and get the faster integrator.

The section is a singly reinforced slab strip. The exact integrator must agree to 1e-6, and the fibres to 5 %.
"""

import math
from functools import partial
from importlib.metadata import version

import numpy
from shapely import box
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

from checker.engine.moment_curvature import Concrete, Section, curve
from checker.engine.sections import moment_capacity
from tests.benchmarks.figures import Figure, require_agreement, seconds_each

WIDTH, HEIGHT, DEPTH, AREA = 1000.0, 150.0, 130.0, 785.0
FCD, FYD, K1, BLOCK, CRUSHING, MODULUS = MATERIALS = (25 / 1.5, 420 / 1.15, 0.85, 0.85, 0.003, 200_000.0)
POINTS = 20
# Marin's integration is exact. Fibres are quicker, and their default mesh gives moments 2 to 4 % too low.
TOLERANCES = {"marin": 1e-6, "fiber": 0.05}


def _calculator(law, integrator):
    steel = GenericMaterial(7850, ElasticPlastic(MODULUS, FYD, eps_su=1.0))
    geometry = SurfaceGeometry(box(-WIDTH / 2, -HEIGHT, WIDTH / 2, 0), GenericMaterial(2500, law), concrete=True)
    geometry = add_reinforcement(geometry, (0, -DEPTH), math.sqrt(4 * AREA / math.pi), steel)
    return BeamSection(geometry, integrator=integrator).section_calculator


def _compared(case, ours, theirs, law, target):
    """`ours()` and `theirs(calculator)` each give a list of moments."""
    ways = {integrator: partial(theirs, _calculator(law, integrator)) for integrator in TOLERANCES}
    for integrator, moments in ways.items():
        require_agreement(f"structuralcodes ({integrator})", ours(), map(abs, moments()), TOLERANCES[integrator])
    own, *others = seconds_each([ours, *ways.values()])
    best, integrator = min(zip(others, ways, strict=True))
    return Figure(case, own, f"structuralcodes {version('structuralcodes')} ({integrator})", best, target, faster=True)


def capacity():
    step = -(1 - K1) * CRUSHING
    block = UserDefined([-CRUSHING, step - 1e-7, step + 1e-7, 0, 1], [-BLOCK * FCD, -BLOCK * FCD, 0, 0, 0])
    return _compared(
        "Section capacity",
        lambda: [moment_capacity(AREA, DEPTH, WIDTH, *MATERIALS)],
        lambda calculator: [calculator.calculate_bending_strength().m_y],
        block,
        100,
    )


def moment_curvature():
    # Without softening, the curve of the concrete is the parabola and rectangle that structuralcodes has built in.
    section = Section(WIDTH, HEIGHT, ((AREA, DEPTH),), Concrete(FCD, softening=0.0), FYD, MODULUS)
    curvatures = -numpy.array([state.curvature for state in curve(section, CRUSHING, points=POINTS)])
    return _compared(
        f"Moment-curvature, {POINTS} points",
        lambda: [state.moment for state in curve(section, CRUSHING, points=POINTS)],
        lambda calculator: calculator.calculate_moment_curvature(chi=curvatures).m_y,
        ParabolaRectangle(FCD, eps_u=-2 * CRUSHING),
        1,
    )


def sections():
    yield capacity()
    yield moment_curvature()
