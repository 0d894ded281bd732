"""A field over a slab as bands of colour, with their scale. It needs numpy and scipy, so import it only to draw one."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from scipy.ndimage import distance_transform_edt

from checker.base.text import Language, number
from checker.engine.limit.bernstein import QUARTIC, values
from checker.engine.plate.mesh import Mesh
from checker.engine.plate.triangulation import Floats, Ints
from checker.geometry.polygons import Shape
from checker.report.drawings import palette
from checker.report.drawings.sheet import Box, Sheet
from checker.report.drawings.symbols import THIN

# The barycentric points at which a field is given in each triangle. They fix any polynomial up to a quartic.
NODES = np.array(QUARTIC) / 4
_TO_CONTROL = np.linalg.inv(values(QUARTIC, NODES))


class Grid:
    """Evenly spaced points over a shape. One that is off the mesh takes the value of the nearest that is on it."""

    def __init__(self, mesh: Mesh, shape: Shape, step: float) -> None:
        west, south, east, north = shape.bounds
        # A narrow slab still has a few points across it, and a row lies beyond each side.
        counts = (max(math.ceil(length / step), 6) for length in (east - west, north - south))
        x, y = (
            low + (high - low) * (np.arange(-1, count + 1) + 0.5) / count
            for low, high, count in zip((west, south), (east, north), counts, strict=True)
        )
        self.points = np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1)
        flat = self.points.reshape(-1, 2)
        own = np.flatnonzero(shapely.contains_xy(shape, *flat.T))
        triangles = np.asarray(shapely.polygons(mesh.points[mesh.triangles]))
        found, within = shapely.STRtree(np.asarray(shapely.points(flat[own]))).query(triangles, predicate="intersects")
        triangle = np.full(len(flat), -1)
        triangle[own[within]] = found
        self.shape, self.inside = shape, triangle.reshape(len(x), len(y)) >= 0
        nearest = tuple(distance_transform_edt(~self.inside, return_distances=False, return_indices=True))
        self.places, self.triangles = self.points[nearest], triangle.reshape(self.inside.shape)[nearest]
        offsets = self.places - mesh.centres[self.triangles]
        self.shares = 1 / 3 + np.einsum("xyad,xyd->xya", mesh.gradients[self.triangles], offsets)

    def sample(self, at_nodes: Floats) -> Floats:
        """From triangle, node and any further axes."""
        weights = values(QUARTIC, self.shares) @ _TO_CONTROL
        return np.asarray(np.einsum("xyn,xyn...->xy...", weights, at_nodes[self.triangles]))

    @cached_property
    def _lattice(self) -> tuple[Floats, Ints]:
        """The points with a rim around them, and the three sides of each half of each cell, lower end first."""
        points = np.pad(self.points, ((1, 1), (1, 1), (0, 0)), "reflect", reflect_type="odd")
        index = np.arange(points.size // 2).reshape(points.shape[:2])
        a, b, c, d = index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]
        return points.reshape(-1, 2), np.stack([a, b, b, c, a, c, a, c, d, c, a, d], axis=-1).reshape(-1, 2)

    def above(self, field: Floats, level: float) -> Shape:
        """Where the field exceeds the level, by marching triangles."""
        # A rim below the level closes every contour, outside the shape.
        excess, (points, sides) = np.pad(field - level, 1, constant_values=-1).ravel(), self._lattice
        crossed = sides[np.not_equal(*(excess > 0)[sides.T])]
        first, second = excess[crossed].T
        share = np.clip(first / (first - second), 0.01, 0.99)[:, None]
        start, end = points[crossed.T]
        pieces = shapely.linestrings((start + share * (end - start)).reshape(-1, 2, 2))
        return shapely.build_area(shapely.line_merge(shapely.multilinestrings(pieces))).intersection(self.shape)


def round_step(greatest: float, steps: int) -> float:
    """The least round number of which so many reach the greatest."""
    least = max(greatest, 1e-9) / steps
    unit = 10.0 ** math.floor(math.log10(least))
    return next(size * unit for size in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if size * unit >= least)


def colour_bar(sheet: Sheet, levels: Sequence[float], fills: Sequence[str], lang: Language) -> None:
    """Under all that has been drawn. The levels lie between the fills."""
    width, top = min(34, 270 / len(fills)), sheet.bottom + 12
    lefts = [width * count for count in range(len(fills) + 1)]
    for (left, right), fill in zip(pairwise(lefts), fills, strict=True):
        sheet.rect(Box(left, top, right - left, 9), fill, THIN)
    for left, level in zip(lefts[1:], levels, strict=False):
        sheet.text((left, top + 18), number(level, lang).replace("-", "−"), 9, colour=palette.MUTED)
