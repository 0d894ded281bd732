"""The upper bound: a mechanism on which the load does more work than the bars can absorb.

Its deflection is continuous and quartic in each triangle, and any edge may be a yield line. The work absorbed is
summed at the control points of the curvatures and rotations, which by convexity overestimates it.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

from checker.base.text import Text
from checker.engine.errors import OutOfRange
from checker.engine.limit.bernstein import QUADRATIC, QUARTIC, mean_products, raised, values
from checker.engine.limit.cones import greatest_load
from checker.engine.limit.strength import Strength, as_tensors, as_triples
from checker.engine.plate.equilibrium import product
from checker.engine.plate.mesh import Mesh
from checker.engine.plate.triangulation import Floats, Ints

UNVERIFIED = Text("no mechanism was found that the loads drive", "yüklerin harekete geçirdiği bir mekanizma bulunamadı")

# For each control point of the curvature, the coefficient that each pair of corners differentiates.
_SECOND = np.array([[[raised(each, a, b) for b in range(3)] for a in range(3)] for each in QUADRATIC])
# The same for the slope, at four control points along each side.
_FIRST = np.array(
    [
        [[raised(tuple(np.roll((3 - step, step, 0), side)), a) for a in range(3)] for step in range(4)]
        for side in range(3)
    ]
)
_OVER_AREA = mean_products(QUADRATIC, QUADRATIC)
_ALONG_SIDE = mean_products([(2, 0), (1, 1), (0, 2)], [(3, 0), (2, 1), (1, 2), (0, 3)])


class YieldLines(NamedTuple):
    """The edges that resist a kink. A fixed support has one for each of its sides."""

    # The sides of triangles, 3·triangle + side, that lie on one.
    sides: Ints
    # The line of each of those, and the first of those for each line.
    line: Ints
    first: Ints
    edges: Ints
    # The hogging yield moment, which is negative, and the sagging: of the weaker side.
    limits: Floats


@dataclass(frozen=True, eq=False)
class Mechanism:
    """The plate cannot carry more than `factor` times its load. The load does unit work on this deflection."""

    factor: float
    mesh: Mesh
    strength: Strength
    # Triangle, control point.
    control: Floats
    # Triangle, control point, tensor. Sagging is positive.
    curvatures: Floats
    lines: YieldLines
    # Line, control point along its edge.
    rotations: Floats
    # Of the load, in each triangle.
    work: Floats
    # The solver's moments at the control points of the curvature. They prove nothing, but guide refinement.
    moments: Floats

    def deflections(self, at: Floats) -> Floats:
        """At rows of barycentric coordinates, taken in each triangle."""
        return self.control @ values(QUARTIC, at).T

    @property
    def dissipation(self) -> Floats:
        """In each triangle, with its share of the yield lines around it. It adds up to `factor`."""
        return _dissipation(self.mesh, self.strength, self.curvatures, self.lines, self.rotations)

    @property
    def shares(self) -> tuple[float, ...]:
        """Of the load's work, in each region of the plate: the regions that fall have nearly all of it."""
        return tuple(np.bincount(self.mesh.regions, self.work, len(self.mesh.plate.regions)).tolist())

    def work_of(self, moments: Floats) -> Floats:
        """That of a field's control moments, shared out as `dissipation` is."""
        mesh, (triangle, side) = self.mesh, np.divmod(self.lines.sides[self.lines.first], 3)
        inside = np.einsum("tpij,pq,tqij->t", as_tensors(moments), _OVER_AREA, self.curvatures, optimize=True)
        along = np.column_stack([side, 3 + side, (side + 1) % 3])
        along = np.where(mesh.forward[triangle, side, None], along, along[:, ::-1])
        normals = _normals(mesh)[triangle, side]
        across = (moments[triangle[:, None], along] * product(normals, normals)[:, None]).sum(axis=2)
        kinks = (across @ _ALONG_SIDE * self.rotations).sum(axis=1)
        return np.asarray(mesh.areas * inside + _shared(mesh, self.lines, kinks))


def upper_bound(mesh: Mesh, strength: Strength, factors: Floats) -> Mechanism:
    count, lines = len(mesh.triangles), _yield_lines(mesh, strength)
    numbers = _numbered(mesh)
    held = np.concatenate([mesh.held_points, np.repeat(mesh.held, 3), np.zeros(3 * count, dtype=bool)])
    free = np.flatnonzero(~held)
    bending, kinking = _bending(mesh, numbers), _kinking(mesh, numbers, lines)
    own_loads = _loads(mesh, factors)
    loads = np.bincount(numbers.ravel(), own_loads.ravel()).astype(float)
    # A twisting moment works twice.
    weights = [np.outer(np.repeat(mesh.areas / 6, 6), (1, 1, 2)).ravel(), np.repeat(mesh.lengths[lines.edges] / 4, 4)]
    virtual = sparse.diags_array(np.concatenate(weights)) @ sparse.vstack([bending, kinking])
    places, limits = strength.at(np.repeat(np.arange(count), 6)), np.repeat(lines.limits, 4, axis=0)
    deflection = np.zeros(len(held))
    found = greatest_load(sparse.csr_array(virtual.T)[free], loads[free], places, limits)
    deflection[free] = found.multipliers
    # From here on nothing rests on the solver: any deflection that leaves the supports in place gives a bound.
    work = loads @ deflection
    if not work > 1e-9 * np.abs(loads) @ np.abs(deflection):
        raise OutOfRange(UNVERIFIED)
    deflection /= work
    curvatures, rotations = as_tensors((bending @ deflection).reshape(-1, 6, 3)), (kinking @ deflection).reshape(-1, 4)
    factor = float(_dissipation(mesh, strength, curvatures, lines, rotations).sum())
    control, moments = deflection[numbers], as_tensors(found.moments.reshape(-1, 6, 3))
    shared = (own_loads * control).sum(axis=1)
    return Mechanism(factor, mesh, strength, control, curvatures, lines, rotations, shared, moments)


def _dissipation(mesh: Mesh, strength: Strength, curvatures: Floats, lines: YieldLines, rotations: Floats) -> Floats:
    inside = strength.dissipation(curvatures).mean(axis=1)
    along = (rotations[..., None] * lines.limits[:, None]).max(axis=2).mean(axis=1)
    return np.asarray(mesh.areas * inside + _shared(mesh, lines, along))


def _shared(mesh: Mesh, lines: YieldLines, per_length: Floats) -> Floats:
    each = per_length * mesh.lengths[lines.edges] / np.bincount(lines.line)
    return np.asarray(np.bincount(lines.sides // 3, each[lines.line], len(mesh.triangles)), dtype=float)


def _normals(mesh: Mesh) -> Floats:
    return np.asarray(mesh.vectors[..., ::-1] * (1, -1) / mesh.lengths[mesh.sides][..., None])


def _yield_lines(mesh: Mesh, strength: Strength) -> YieldLines:
    sides = np.flatnonzero(~mesh.hinged[mesh.sides])
    codes = (2 * mesh.sides + (mesh.fixed[mesh.sides] & mesh.forward)).ravel()[sides]
    codes, first, line = np.unique(codes, return_index=True, return_inverse=True)
    normals, weakest = _normals(mesh), np.full((len(codes), 2), np.inf)
    across = [product(normals, normals) @ as_triples(face)[..., None] for face in (strength.top, strength.bottom)]
    np.minimum.at(weakest, line, np.concatenate(across, axis=2).reshape(-1, 2)[sides])
    return YieldLines(sides, line, first, codes // 2, weakest * (-1, 1))


def _numbered(mesh: Mesh) -> Ints:
    """Each triangle's 15 coefficients: one to a point, three to an edge, three to a triangle."""
    count, steps = len(mesh.triangles), np.arange(3)
    on_sides = len(mesh.points) + 3 * mesh.sides[..., None] + np.where(mesh.forward[..., None], steps, 2 - steps)
    inner = len(mesh.points) + 3 * len(mesh.edges) + np.arange(3 * count).reshape(-1, 3)
    return np.hstack([mesh.triangles, on_sides.reshape(count, 9), inner])


def _loads(mesh: Mesh, factors: Floats) -> Floats:
    """On each triangle's coefficients. Triangles share the load on a common edge or point equally."""
    area, line, point = (loads @ factors for loads in mesh.loads)
    found = np.repeat((area * mesh.areas / 15)[:, None], 15, axis=1)
    on_sides = (line * mesh.lengths / 5 / np.bincount(mesh.sides.ravel()))[mesh.sides]
    found[:, :3] += (point / np.bincount(mesh.triangles.ravel()))[mesh.triangles] + on_sides + np.roll(on_sides, 1, 1)
    found[:, 3:12] += np.repeat(on_sides, 3, axis=1)
    return found


def _bending(mesh: Mesh, numbers: Ints) -> sparse.csr_array:
    """From the coefficients to (κx, κy, κxy) at each control point."""
    factors = -12 * as_triples(np.einsum("tai,tbj->tabij", mesh.gradients, mesh.gradients))
    rows = np.arange(18 * len(numbers)).reshape(-1, 6, 1, 1, 3)
    return _assembled(factors[:, None], rows, numbers[:, _SECOND, None], (rows.size, numbers.max() + 1))


def _kinking(mesh: Mesh, numbers: Ints, lines: YieldLines) -> sparse.csr_array:
    """From the coefficients to the sum of the outward slopes, at each control point of a line."""
    factors = 4 * np.einsum("tsi,tai->tsa", _normals(mesh), mesh.gradients).reshape(-1, 1, 3)[lines.sides]
    steps = np.where(mesh.forward.reshape(-1, 1)[lines.sides], np.arange(4), 3 - np.arange(4))
    rows, columns = 4 * lines.line[:, None] + steps, numbers[:, _FIRST].reshape(-1, 4, 3)[lines.sides]
    return _assembled(factors, rows[..., None], columns, (4 * len(lines.edges), numbers.max() + 1))


def _assembled(factors: Floats, rows: Ints, columns: Ints, shape: tuple[int, int]) -> sparse.csr_array:
    factors, rows, columns = (each.ravel() for each in np.broadcast_arrays(factors, rows, columns))
    return sparse.csr_array((factors, (rows, columns)), shape=shape)
