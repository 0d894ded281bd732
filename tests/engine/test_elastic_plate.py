"""The mesh and the elastic plate, against closed forms, published figures and scikit-fem.

Figures with Poisson's ratio 0.3 are from Timoshenko and Woinowsky-Krieger, with fourth digits from series solutions.
"""

import math
import random

import numpy as np
import pytest
import shapely

from checker.engine import OutOfRange
from checker.engine.plate import elastic
from checker.engine.plate.effects import Effects
from checker.engine.plate.mesh import mesh_of
from checker.engine.plate.problem import AreaLoad, Column, LineLoad, LineSupport, Plate, PointLoad, Region, sides

A, P, H, E = 4000.0, 0.01, 100.0, 30_000.0
CORNERS = np.eye(3)


def rectangle(x0, y0, x1, y1):
    return (x0, y0), (x1, y0), (x1, y1), (x0, y1)


SQUARE = rectangle(0, 0, A, A)


def plate(outline=SQUARE, held=None, fixed=False, poisson=0.3, **more):
    supports = tuple(LineSupport(side, fixed) for side in (sides(outline) if held is None else held))
    more = {"loads": (AreaLoad(outline, P),)} | more
    return Plate((Region(outline, H, E),), supports, poisson=poisson, **more)


def rigidity(poisson=0.3):
    return E * H**3 / (12 * (1 - poisson**2))


def at(problem, point, size=A / 8, towards=()):
    """The deflection, and (mx, my, mxy), at a point that the mesh is made to have."""
    mesh = mesh_of(problem, size, [(point, (point[0] - size / 2, point[1]))]).graded(towards, A / 1000)
    solved, here = elastic.solve(mesh), mesh.triangles == mesh.point_at(point)
    return solved.deflections(CORNERS)[here].mean(), solved.moments(CORNERS)[here].mean(axis=0)[:, 0]


@pytest.mark.parametrize(
    ("problem", "point", "deflection", "moment"),
    [
        (plate(), (A / 2, A / 2), 0.004062, 0.04789),
        (plate(fixed=True), (A / 2, A / 2), 0.001265, 0.02291),
        (plate(rectangle(0, 0, A, 1.5 * A)), (A / 2, 0.75 * A), 0.00772, 0.0812),
        (plate(rectangle(0, 0, A, 1.5 * A), fixed=True), (A / 2, 0.75 * A), 0.00220, 0.0368),
        (plate(held=[side for side in sides(SQUARE) if side != ((A, A), (0, A))]), (A / 2, A), 0.01286, 0.112),
    ],
)
def test_published_rectangles(problem, point, deflection, moment):
    w, m = at(problem, point)
    assert (w * rigidity() / (P * A**4), m[0] / (P * A**2)) == pytest.approx((deflection, moment), rel=0.003)


def test_morleys_rhombus_needs_its_obtuse_corners_refined():
    dx, dy = A * math.cos(math.pi / 6), A / 2
    rhombus = (0, 0), (A, 0), (A + dx, dy), (dx, dy)
    w, (mx, my, mxy) = at(plate(rhombus), ((A + dx) / 2, dy / 2), towards=rhombus[1::2])
    principal = (mx + my) / 2 + math.hypot((mx - my) / 2, mxy)
    assert (w * rigidity() / (P * A**4), principal / (P * A**2)) == pytest.approx((0.000408, 0.0191), rel=0.01)


def test_moments_converge_as_the_cube_of_the_size():
    def navier(x, y):
        m, n = np.meshgrid(*[np.arange(1, 200, 2)] * 2)
        terms = 16 * P * A**2 / np.pi**4 * (m**2 + 0.3 * n**2) / (m * n * (m**2 + n**2) ** 2)
        return (terms * np.sin(m * np.pi * x / A) * np.sin(n * np.pi * y / A)).sum()

    errors = []
    for size in (A / 3, A / 12):
        mesh = mesh_of(plate(), size)
        found = elastic.solve(mesh).moments(np.full((1, 3), 1 / 3))[:, 0, 0, 0]
        squares = (found - [navier(*centre) for centre in mesh.centres]) ** 2
        errors.append((math.sqrt(np.average(squares, weights=mesh.areas)), math.sqrt(mesh.areas.mean())))
    assert math.log(errors[0][0] / errors[1][0]) / math.log(errors[0][1] / errors[1][1]) > 2.5


def test_an_l_on_clamped_sides_agrees_with_scikit_fem():
    skfem = pytest.importorskip("skfem")
    from skfem.helpers import dd, ddot, trace

    basis = skfem.Basis(skfem.MeshTri.init_lshaped().refined(5), skfem.ElementTriMorley())
    bending = skfem.BilinearForm(lambda u, v, _: 0.7 * ddot(dd(u), dd(v)) + 0.3 * trace(dd(u)) * trace(dd(v)))
    load = skfem.LinearForm(lambda v, _: 1.0 * v)
    theirs = skfem.solve(*skfem.condense(bending.assemble(basis), load.assemble(basis), D=basis.get_dofs()))
    node = np.linalg.norm(basis.mesh.p.T - (-0.375, -0.375), axis=1).argmin()
    outline = tuple((A * x, A * y) for x, y in ((-1, -1), (1, -1), (1, 0), (0, 0), (0, 1), (-1, 1)))
    ours, _ = at(plate(outline, fixed=True), (-0.375 * A, -0.375 * A), A / 5, [(0, 0)])
    # Morley's element comes from above, and slowly at an inner corner.
    assert ours * rigidity() / (P * A**4) == pytest.approx(theirs[basis.nodal_dofs[0, node]], rel=0.04)


def test_two_spans_are_a_continuous_beam_unless_a_hinge_parts_them():
    strip, middle = rectangle(0, 0, 2 * A, 1000), ((A, 0), (A, 1000))
    held = [((x, 0), (x, 1000)) for x in (0, A, 2 * A)]
    for hinges, moment in (((), -P * A**2 / 8), ((middle,), 0.0)):
        assert at(plate(strip, held, poisson=0.0, hinges=hinges), (A, 500))[1][0] == pytest.approx(moment, abs=1e-3)


def test_patterns_of_load_and_cuts_give_a_beams_envelope():
    left, right, strip = rectangle(0, 0, A, 1000), rectangle(A, 0, 2 * A, 1000), rectangle(0, 0, 2 * A, 1000)
    loads = AreaLoad(strip, P), AreaLoad(left, P, 1), AreaLoad(right, P, 2)
    held = [((x, 0), (x, 1000)) for x in (0, A, 2 * A)]
    found = Effects(elastic.solve(mesh_of(plate(strip, held, poisson=0.0, loads=loads), A / 10)))
    full, envelope = found.sagging(left, 0.0, (), 0.0)
    # With one span empty its end reaction is (3/8 + 7/16)·p·l, under a load of 2p.
    assert (full, envelope.total) == pytest.approx((9 / 64 * P * A**2, (13 / 16) ** 2 / 4 * P * A**2), rel=0.003)
    cut = [[(A - 0.01, 0), (A - 0.01, 1000)]]
    assert found.hogging(cut, 400).total == pytest.approx(P * A**2 / 4, rel=1e-4)
    assert found.shear(cut, 400).total == pytest.approx(5 / 4 * P * A, rel=1e-4)


def test_a_lone_column_takes_the_loads_and_their_moment():
    footprint = rectangle(800, 1800, 1200, 2200)
    loads = AreaLoad(rectangle(2000, 0, A, A), P), LineLoad(((0, 0), (0, A)), 2.0), PointLoad((A, A), 5e3)
    problem = plate(held=[], columns=(Column((1000, 2000), footprint),), loads=loads)
    found = Effects(elastic.solve(mesh_of(problem, A / 5))).actions(footprint, (1000, 2000), 0.0)
    assert found == pytest.approx((80e3 + 8e3 + 5e3, 80e3 * 2000 - 8e3 * 1000 + 5e3 * 3000))


@pytest.mark.parametrize("seed", range(12))
def test_any_polygon_is_covered_by_a_conforming_mesh_and_held_up(seed):
    chance = random.Random(seed)
    turns = [2 * math.pi * (n + chance.uniform(0, 0.8)) / 7 for n in range(7)]
    outline = tuple((r * math.cos(t), r * math.sin(t)) for t in turns for r in [chance.uniform(2500, 5000)])
    hole, wall = rectangle(-400, -300, 300, 500), ((-6000, chance.uniform(-900, 900)), (900, 1200))
    supports = tuple(map(LineSupport, (*sides(outline)[:5], wall)))
    problem = Plate((Region(outline, H, E, (hole,)),), supports, loads=(AreaLoad(outline, P),))
    mesh = mesh_of(problem, 900, fans=outline)
    mesh, shape = mesh.bisected(np.arange(0, len(mesh.triangles), 7)), shapely.Polygon(outline, [hole])
    assert mesh.areas.min() > 0 and mesh.areas.sum() == pytest.approx(shape.area)
    assert mesh.lengths[np.bincount(mesh.sides.ravel()) == 1].sum() == pytest.approx(shape.length)
    assert sum(part.sum() for part in elastic.solve(mesh).reactions) == pytest.approx(P * shape.area)


def test_a_plate_that_can_turn_about_its_support_is_refused():
    with pytest.raises(OutOfRange, match="do not balance"):
        elastic.solve(mesh_of(plate(held=sides(SQUARE)[:1]), A / 4))


def test_a_mesh_past_the_limit_is_refused_by_name():
    with pytest.raises(OutOfRange, match="limit on a mesh is 40000"):
        mesh_of(plate(), A / 200)
