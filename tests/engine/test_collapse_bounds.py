"""The bounds on a plate's collapse load, against exact solutions and against each other."""

import math
from dataclasses import replace

import numpy as np
import pytest

from checker.engine import OutOfRange
from checker.engine.limit import lower, upper
from checker.engine.limit.bounds import bracket, local_gaps
from checker.engine.limit.cones import greatest_load
from checker.engine.limit.problem import Model, Zone
from checker.engine.limit.strength import strength_at
from checker.engine.plate.mesh import mesh_of
from checker.engine.plate.problem import AreaLoad, Column, LineLoad, LineSupport, Plate, PointLoad, Region, sides

# With this load, a factor is pL²/m.
L, M = 5000.0, 25_000.0
P = M / L**2


def box(west, south, east, north):
    return (west, south), (east, south), (east, north), (west, north)


SQUARE = box(0, 0, L, L)
ELL = ((0, 0), (2 * L, 0), (2 * L, L), (L, L), (L, 2 * L), (0, 2 * L))


def slab(ring=SQUARE, held=None, *, fixed=False, top=M, load=P, zones=None, **more):
    """`held` numbers the supported sides, from the first corner."""
    supports = tuple(LineSupport(side, fixed) for n, side in enumerate(sides(ring)) if held is None or n in held)
    plate = Plate((Region(ring, 150),), **{"supports": supports, "loads": (AreaLoad(ring, load),), **more})
    return Model(plate, zones or (Zone(ring, (M, M), (top, top)),))


def on_one_mesh(model, size=1500):
    mesh = mesh_of(model.plate, size, [side for zone in model.zones for side in sides(zone.outline)])
    given = mesh, strength_at(mesh.centres, model.zones), np.array(model.factors)
    return lower.lower_bound(*given), upper.upper_bound(*given)


STRIP = box(0, 0, L, 1500)
MIDDLE = ((L / 2, 0), (L / 2, 1500))
EXACT = {
    "Johansen's simple square": (slab(), 24),
    "Fox's clamped square": (slab(fixed=True), 42.851),
    "Johansen's fan": (slab(fixed=True, loads=(PointLoad((L / 2, L / 2), M),)), 4 * math.pi),
    "a square on its corners": (slab(held=(), columns=tuple(map(Column, SQUARE))), 8),
    "a span with no top bars": (slab(STRIP, (1, 3), top=0), 8),
    "a propped cantilever": (
        slab(STRIP, supports=(LineSupport(sides(STRIP)[1]), LineSupport(sides(STRIP)[3], True))),
        6 + 4 * math.sqrt(2),
    ),
    "a wall across a span": (slab(STRIP, (1, 3), loads=(LineLoad(MIDDLE, M / L),)), 4),
    "two cantilevers that a hinge joins": (slab(STRIP, (1, 3), fixed=True, hinges=(MIDDLE,)), 8),
    # A quarter of the root's steel runs on past L/4, and holds (3L/4)²/2.
    "a cantilever's cut-off": (
        slab(STRIP, (3,), fixed=True, zones=(Zone(STRIP, top=(M / 4, M)), Zone(box(0, 0, L / 4, 1500), top=(M, 0)))),
        8 / 9,
    ),
}


@pytest.mark.parametrize(("model", "exact"), EXACT.values(), ids=EXACT)
def test_a_narrow_bracket_holds_the_exact_load(model, exact):
    found = bracket(model, model, gap=0.045)
    # An absent layer is given a ten-thousandth of the largest.
    assert found.lower / 1.001 <= exact <= found.upper * (1 + 1e-9)
    assert found.upper < 1.05 * found.lower


ORTHOTROPIC = box(0, 0, 7000, 5000)
# Brackets that a separate implementation found on finer meshes; the first's upper end is by yield lines and affinity.
BRACKETED = {
    "orthotropic": (slab(ORTHOTROPIC, load=1e-3, zones=(Zone(ORTHOTROPIC, (M / 2, M), (M / 2, M)),)), 14.20, 14.22),
    "a free edge": (slab(held=(0, 1, 2)), 14.13, 14.21),
    "a re-entrant corner": (slab(ELL), 13.78, 13.89),
    "no top bars": (slab(top=0), 21.39, 21.53),
}


@pytest.mark.parametrize(("model", "least", "most"), BRACKETED.values(), ids=BRACKETED)
def test_a_narrow_bracket_overlaps_a_finer_one(model, least, most):
    found = bracket(model, model, gap=0.045)
    assert found.lower <= most and least <= found.upper < 1.05 * found.lower


def test_the_bracket_closes_along_a_free_edge_with_no_top_bars():
    model = slab(held=(0, 1, 2), top=0)
    assert bracket(model, model, gap=0.05, most=450).within(0.05)


AWKWARD = slab(
    ((0, 0), (6000, 400), (5200, 4100), (2500, 3000), (300, 4500)),
    (0, 4),
    fixed=True,
    columns=(Column((5200, 4100)),),
    hinges=(((3000, 1000), (4000, 2000)),),
    loads=(AreaLoad(box(0, 0, 7000, 5000), P), LineLoad(((500, 900), (4000, 2500)), 3), PointLoad((2000, 2200), 9e3)),
    zones=(
        Zone(box(0, 0, 7000, 5000), (M, M / 3), (M / 5, M / 5), 25),
        Zone(box(0, 0, 2000, 5000), top=(M, 0)),
        Zone(box(2003, 0, 7000, 1500), top=(0, M), angle=-10),
    ),
)


def test_the_local_gaps_are_positive_and_add_up_to_the_gap():
    field, mechanism = on_one_mesh(AWKWARD)
    gaps = local_gaps(field, mechanism)
    assert gaps.min() > -1e-9
    assert gaps.sum() == pytest.approx(mechanism.factor - field.factor, abs=1e-8)
    assert mechanism.dissipation.sum() == pytest.approx(mechanism.factor)


def test_the_field_is_safe_between_its_control_points_and_yields_somewhere():
    field, _ = on_one_mesh(AWKWARD)
    at = np.vstack([np.eye(3), np.random.default_rng(1).dirichlet((1, 1, 1), 50)])
    assert 0.99 < field.utilisations(at).max() <= 1 + 1e-9


def test_more_steel_or_more_support_never_lowers_a_bound():
    stronger = replace(AWKWARD, zones=(*AWKWARD.zones, Zone(box(0, 0, 7000, 5000), (0, M / 2))))
    propped = replace(
        AWKWARD, plate=replace(AWKWARD.plate, supports=(*AWKWARD.plate.supports, LineSupport(AWKWARD.plate.hinges[0])))
    )
    before = on_one_mesh(AWKWARD)
    for model in (stronger, propped):
        assert all(new.factor > old.factor for new, old in zip(on_one_mesh(model), before, strict=True))


def test_halving_triangles_never_widens_the_bracket():
    field, mechanism = on_one_mesh(slab(fixed=True), 2500)
    mesh = field.mesh.bisected(np.arange(len(field.mesh.triangles)))
    given = mesh, strength_at(mesh.centres, slab().zones), np.ones(1)
    assert field.factor < lower.lower_bound(*given).factor < upper.upper_bound(*given).factor < mechanism.factor


def test_bars_turn_with_their_slab():
    cos, sin = math.cos(math.radians(35)), math.sin(math.radians(35))
    ring = tuple((x * cos - y * sin, x * sin + y * cos) for x, y in STRIP)
    model = slab(ring, (1, 3), zones=(Zone(ring, (M, M / 10), (M / 10, M / 10), 35),))
    found = bracket(model, model, gap=0.04)
    assert found.lower <= 8 <= found.upper < 8.4


def test_only_as_much_is_solved_as_decides():
    strong, weak, close = slab(load=10 * P), slab(load=40 * P), slab(load=23.5 * P)
    assert bracket(strong, strong).mechanism is None
    assert bracket(weak, weak).upper < 1 <= bracket(close, close).lower
    assert bracket(None, weak).field is None and bracket(weak, None).mechanism is None


def test_a_cautious_and_a_generous_model_leave_the_load_between_them_undecided():
    found = bracket(slab(load=30 * P), slab(load=30 * P, fixed=True))
    assert not found.decided
    assert found.lower <= 24 / 30 and found.upper >= 42.851 / 30


def test_a_pattern_combines_cases_and_the_mechanism_names_the_region_that_falls():
    room, balcony = STRIP, box(L, 0, 1.4 * L, 1500)
    plate = Plate(
        (Region(room, 150), Region(balcony, 150)),
        tuple(LineSupport(sides(room)[n]) for n in (1, 3)),
        loads=(AreaLoad(room, P), AreaLoad(balcony, P, 1)),
    )
    zones = (Zone(box(0, 0, 2 * L, L), (M, M), (M, M)),)
    for case, exact, shares in ((0, 8, (1, 0)), (1, 12.5, (0, 1)), ((1.0, 5.0), 2.5, (0, 1))):
        model = Model(plate, zones, case)
        found = bracket(model, model, gap=0.04)
        assert found.lower <= exact <= found.upper * (1 + 1e-9)
        assert found.mechanism.shares == pytest.approx(shares, abs=0.01)


def test_a_plate_that_turns_about_its_support_carries_nothing():
    model = slab(held=(0,))
    found = bracket(model, model)
    assert found.lower < 1e-6 and found.upper < 0.02


def test_the_same_input_gives_the_same_bytes():
    first, second = (bracket(AWKWARD, AWKWARD, gap=0.5) for _ in range(2))
    assert [proof.control.tobytes() for proof in first] == [proof.control.tobytes() for proof in second]


@pytest.mark.parametrize(
    ("model", "most", "words"),
    [
        (slab(), 5, "limit on its mesh is 5"),
        (slab(load=0), 99, "no load"),
        (slab(zones=(Zone(SQUARE),)), 99, "no bars"),
    ],
)
def test_what_cannot_be_bounded_is_refused(model, most, words):
    with pytest.raises(OutOfRange, match=words):
        bracket(model, model, most=most)


def test_a_wrong_answer_from_the_solver_gives_no_wrong_bound(monkeypatch):
    def wrong(*given):
        found, noise = greatest_load(*given), np.random.default_rng(2)
        moments, multipliers = (each * noise.uniform(0.7, 1.3, each.shape) for each in found[1:])
        return found._replace(factor=2 * found.factor, moments=moments, multipliers=multipliers)

    monkeypatch.setattr(lower, "greatest_load", wrong)
    monkeypatch.setattr(upper, "greatest_load", wrong)
    field, mechanism = on_one_mesh(slab())
    assert 0 < field.factor <= 24 <= mechanism.factor
