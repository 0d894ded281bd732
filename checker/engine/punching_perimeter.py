"""The critical perimeter around a column: its shape, what free edges and openings take from it, and its section.

Plan coordinates start at the column's centre; x runs east and y north. A pair is always (x, y).
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from checker.base.text import Text
from checker.engine.errors import OutOfRange

Pair = tuple[float, float]
Segment = tuple[Pair, Pair]
Sides = tuple[float, float, float, float]  # west, east, south, north

NO_EDGES: Sides = (math.inf, math.inf, math.inf, math.inf)
_CHORDS = 45  # to a quarter circle; section properties then come within 0.01 %


class Outline(NamedTuple):
    """A rectangle x by y in plan, or a circle whose diameter is both."""

    x: float
    y: float
    round: bool = False


class Opening(NamedTuple):
    outline: Outline
    centre: Pair


class _Properties(NamedTuple):
    length: float
    depth: float
    area: float  # of slab in plan, inside the perimeter
    sides: Pair  # of the rectangle that encloses it
    centroid: Pair
    reach: Pair  # from the centroid to the farthest point
    inertia: Pair  # of the shear faces as thin walls
    polar: Pair  # the same, with the twist of the faces that lie along the shift: J
    closed: bool  # it does not run out to a free edge
    round: bool
    lost: float  # length taken away by openings


class Perimeter(_Properties):
    """A critical section. Each pair holds the value for a load shifted along x, then along y."""

    # Its lines in plan. They are no item of the tuple, which scripts unpack.
    outline: tuple[Segment, ...] = ()

    def __str__(self) -> str:
        return f"{'Ø' if self.round and self.closed else f'{self.sides[0]:.0f} × '}{self.sides[1]:.0f} mm"


def gap(outline: Outline, opening: Opening) -> float:
    """Clear distance between a column and an opening; negative where they overlap."""
    # A circle is a point grown by its radius, so one formula serves every pair of shapes.
    shapes = (outline, opening.outline)
    radii = sum(shape.x / 2 for shape in shapes if shape.round)
    dx, dy = (abs(opening.centre[k]) - sum(shape[k] / 2 for shape in shapes if not shape.round) for k in (0, 1))
    return (math.hypot(max(dx, 0), max(dy, 0)) if max(dx, dy) > 0 else max(dx, dy)) - radii


def covers(outer: Outline, inner: Outline) -> bool:
    """Whether one outline holds another with the same centre."""
    if outer.round and not inner.round:
        return outer.x >= math.hypot(inner.x, inner.y)
    return outer.x >= inner.x and outer.y >= inner.y


def effective_capital(column: Outline, capital: Outline, depth: float) -> Outline:
    """The part of a capital that lies within 45° of the column."""
    x, y = min(capital.x, column.x + 2 * depth), min(capital.y, column.y + 2 * depth)
    if capital.round:
        return Outline(min(x, y), min(x, y), True)
    if column.round and x == y == column.x + 2 * depth:
        return Outline(x, y, True)
    return Outline(x, y)


@lru_cache(maxsize=1024)
def perimeter(
    loaded: Outline,
    depth: float,
    distance: float,
    side_limit: float,
    edges: Sides = NO_EDGES,
    openings: tuple[Opening, ...] = (),
    opening_reach: float = math.inf,
    beyond: float = 0.0,
) -> Perimeter:
    """The shortest perimeter at `distance` from a loaded area: closed, or run out to any of the free edges.

    `edges` are measured from the column's centre. A side counts for at most `side_limit` times the other. Openings
    within `opening_reach` of the loaded area cast a shadow. `beyond` moves the perimeter out past punching steel,
    where it cuts the corners, because rails leave those unreinforced.
    """
    halves = [min(loaded[k], side_limit * loaded[1 - k]) / 2 for k in (0, 1)]
    # What is left of a long column keeps its distance to each edge; a drop panel ends where the slab does.
    limits = [edge - (min(loaded[i // 2] / 2, edge) - min(halves[i // 2], edge)) for i, edge in enumerate(edges)]
    near = [opening for opening in openings if gap(loaded, opening) <= (opening_reach + beyond) * (1 + 1e-9)]
    shadows = [_shadow(opening) for opening in near]
    offset = distance + beyond
    choices = [
        (True,) if limit < halves[i // 2] + offset else (False, True) if math.isfinite(limit) else (False,)
        for i, limit in enumerate(limits)
    ]
    candidates = []
    for opened in product(*choices):
        whole, area, box = _trace(halves, offset, loaded.round, beyond > 0, limits, opened)
        left = whole
        for shadow in shadows:
            left = [part for segment in left for part in _outside(segment, shadow)]
        candidates.append((_length(left), left, whole, area, box, opened))
    length, left, whole, area, box, opened = min(candidates, key=lambda candidate: candidate[0])
    if length < 1e-6:
        raise OutOfRange(
            Text(
                "free edges and openings leave no punching perimeter around the column",
                "serbest kenarlar ve boşluklar kolon çevresinde zımbalama çevresi bırakmıyor",
            )
        )
    area = max(0.0, area - sum(_overlap(opening, box) for opening in openings))
    centroid, reach, inertia, polar = zip(*(_section(left, length, depth, k) for k in (0, 1)), strict=True)
    # A shortened column that is open to an edge has moved towards that edge.
    moved = [edges[i] - limits[i] if opened[i] else 0.0 for i in range(4)]
    x, y = moved[1] - moved[0], moved[3] - moved[2]
    centroid = (centroid[0] + x, centroid[1] + y)
    sides = (box[0] + box[1], box[2] + box[3])
    lost = _length(whole) - length
    found = Perimeter(length, depth, area, sides, centroid, reach, inertia, polar, not any(opened), loaded.round, lost)
    found.outline = tuple(((a[0] + x, a[1] + y), (b[0] + x, b[1] + y)) for a, b in left)
    return found


def _trace(
    halves: list[float], offset: float, circular: bool, cut: bool, limits: list[float], opened: tuple[bool, ...]
) -> tuple[list[Segment], float, list[float]]:
    """The segments, the area they enclose and their extent to each side, a quadrant at a time."""
    box = [limits[i] if opened[i] else halves[i // 2] + offset for i in range(4)]
    segments: list[Segment] = []
    area = 0.0
    for (i, sign_x), (j, sign_y) in product(((0, -1), (1, 1)), ((2, -1), (3, 1))):
        x, y = box[i], box[j]
        enclosed = x * y
        points: list[Pair]
        if opened[i] or opened[j]:
            points = [] if opened[i] and opened[j] else [(x, y), (0, y)] if opened[i] else [(x, 0), (x, y)]
        elif circular:
            step = math.pi / 2 / _CHORDS
            radius = x * (step / 2) / math.sin(step / 2)  # the chords then add up to the arc
            points = [(radius * math.cos(n * step), radius * math.sin(n * step)) for n in range(_CHORDS + 1)]
            enclosed *= math.pi / 4
        elif cut:
            points = [(x, 0), (x, halves[1]), (halves[0], y), (0, y)]
            enclosed -= offset**2 / 2
        else:
            points = [(x, 0), (x, y), (0, y)]
        segments += pairwise((sign_x * px, sign_y * py) for px, py in points)
        area += enclosed
    return segments, area, box


def _shadow(opening: Opening) -> tuple[Pair, Pair]:
    """Directions of the two tangents from the column's centre, anticlockwise."""
    (cx, cy), outline = opening.centre, opening.outline
    towards = math.atan2(cy, cx)
    if outline.round:
        half = math.asin(min(1.0, outline.x / 2 / math.hypot(cx, cy)))
        turns = [-half, half]
    else:
        corners = product((cx - outline.x / 2, cx + outline.x / 2), (cy - outline.y / 2, cy + outline.y / 2))
        turns = [math.remainder(math.atan2(y, x) - towards, math.tau) for x, y in corners]
    first, last = towards + min(turns), towards + max(turns)
    return (math.cos(first), math.sin(first)), (math.cos(last), math.sin(last))


def _outside(segment: Segment, shadow: tuple[Pair, Pair]) -> Iterator[Segment]:
    """The parts of a segment that a shadow does not cover."""
    (x0, y0), (x1, y1) = segment
    enters, leaves = 0.0, 1.0
    for (ux, uy), sign in zip(shadow, (1, -1), strict=True):
        start, end = sign * (ux * y0 - uy * x0), sign * (ux * y1 - uy * x1)
        if start <= 0 and end <= 0:
            leaves = 0.0
        elif start < 0:
            enters = max(enters, start / (start - end))
        elif end < 0:
            leaves = min(leaves, start / (start - end))
    if enters >= leaves:
        yield segment
        return
    for a, b in ((0.0, enters), (leaves, 1.0)):
        if b - a > 1e-9:
            yield (x0 + a * (x1 - x0), y0 + a * (y1 - y0)), (x0 + b * (x1 - x0), y0 + b * (y1 - y0))


def _length(segments: list[Segment]) -> float:
    return sum(math.dist(*segment) for segment in segments)


def _overlap(opening: Opening, box: list[float]) -> float:
    """Area of an opening inside the perimeter, both taken as rectangles: it carries no load, so gives no relief."""
    area = 1.0
    for k in (0, 1):
        centre, half = opening.centre[k], opening.outline[k] / 2
        area *= max(0.0, min(centre + half, box[2 * k + 1]) - max(centre - half, -box[2 * k]))
    return area


def _section(segments: list[Segment], length: float, depth: float, k: int) -> tuple[float, float, float, float]:
    """Centroid, reach, thin-wall inertia and J along one axis."""
    pieces = [(math.dist(a, b), a[k], b[k]) for a, b in segments if a != b]
    centroid = sum(size * (a + b) / 2 for size, a, b in pieces) / length
    reach = max(abs(end - centroid) for _, a, b in pieces for end in (a, b))
    inertia = depth * sum(size * (((a + b) / 2 - centroid) ** 2 + (b - a) ** 2 / 12) for size, a, b in pieces)
    twist = depth**3 / 12 * sum((b - a) ** 2 / size for size, a, b in pieces)
    return centroid, reach, inertia, inertia + twist
