"""Points, sides and stretches of a line, on plain floats."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.geometry import TOLERANCE, Point, Segment

Stretch = tuple[float, float]


def turned(point: Point, degrees: float) -> Point:
    """Anticlockwise about the origin."""
    if not degrees:
        return point
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def sides_of(outline: Sequence[Point]) -> list[Segment]:
    return list(zip(outline, (*outline[1:], outline[0]), strict=True))


def area(outline: Sequence[Point]) -> float:
    """Positive where the corners run anticlockwise."""
    x, y = outline[0]
    return sum((a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y) for a, b in sides_of(outline)) / 2


def bounds(points: Iterable[Point]) -> tuple[Stretch, Stretch]:
    xs, ys = zip(*points, strict=True)
    return (min(xs), max(xs)), (min(ys), max(ys))


def rectangle(x: Stretch, y: Stretch) -> tuple[Point, ...]:
    return (x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])


def is_rectangle(outline: Sequence[Point]) -> bool:
    """Whether four corners are those of a rectangle along x and y."""
    box = rectangle(*bounds(outline))
    return len(outline) == 4 and all(any(math.dist(a, b) <= TOLERANCE for b in outline) for a in box)


class Frame(NamedTuple):
    """A side as a pair of axes: along it from its start, and to its left, which is into an anticlockwise outline."""

    start: Point
    cos: float
    sin: float
    length: float

    @classmethod
    def of(cls, start: Point, end: Point) -> "Frame":
        length = math.dist(start, end)
        return cls(start, (end[0] - start[0]) / length, (end[1] - start[1]) / length, length)

    def local(self, point: Point) -> Point:
        x, y = point[0] - self.start[0], point[1] - self.start[1]
        return x * self.cos + y * self.sin, y * self.cos - x * self.sin

    def point(self, along: float, across: float = 0.0) -> Point:
        x, y = self.start
        return x + along * self.cos - across * self.sin, y + along * self.sin + across * self.cos

    def beside(self, other: Segment) -> tuple[Stretch, Stretch] | None:
        """The stretch of this side that a nearly parallel line runs beside, and its offset at the two ends of that."""
        (a, near), (b, far) = sorted(map(self.local, other))
        low, high = max(a, 0.0), min(b, self.length)
        if high - low <= TOLERANCE or abs(far - near) > _PARALLEL * (b - a):
            return None
        slope = (far - near) / (b - a)
        return (low, high), (near + slope * (low - a), near + slope * (high - a))


_PARALLEL = math.tan(math.radians(5))


def corners(points: Sequence[Point]) -> tuple[Point, ...]:
    """An outline anticlockwise, without repeated points or points that lie on a side."""
    kept = [a for a, b in sides_of(points) if math.dist(a, b) > TOLERANCE]
    index = 0
    while index < len(kept) > 3:
        before, point, after = kept[index - 1], kept[index], kept[(index + 1) % len(kept)]
        along, across = Frame.of(before, after).local(point) if before != after else (0.0, math.inf)
        if abs(across) <= TOLERANCE and 0 <= along <= math.dist(before, after):
            del kept[index]
        else:
            index += 1
    return tuple(kept if not kept or area(kept) > 0 else reversed(kept))


def named_sides(outline: Sequence[Point], angle: float = 0.0) -> dict[str, Segment]:
    """The sides of `corners()` by the way they face in axes turned by `angle`. Of those that face one way, the
    longest is `west` and the next `west.2`; of equal ones, the more southerly or westerly comes first."""
    facing: dict[str, list[tuple[float, float, Segment]]] = {"west": [], "east": [], "south": [], "north": []}
    for side in sides_of(outline):
        (x0, y0), (x1, y1) = (turned(point, -angle) for point in side)
        upright = abs(y1 - y0) >= abs(x1 - x0) - 1e-3
        way = ("east" if y1 > y0 else "west") if upright else ("south" if x1 > x0 else "north")
        facing[way].append((-round(math.dist(*side)), y0 + y1 if upright else x0 + x1, side))
    return {
        f"{way}.{number}" if number > 1 else way: side
        for way, sides in facing.items()
        for number, (_, _, side) in enumerate(sorted(sides), 1)
    }


def merged(stretches: Iterable[Stretch]) -> list[Stretch]:
    """The same ground without overlaps, and with gaps within the tolerance closed."""
    found: list[Stretch] = []
    for low, high in sorted(stretches):
        if found and low <= found[-1][1] + TOLERANCE:
            found[-1] = found[-1][0], max(high, found[-1][1])
        else:
            found.append((low, high))
    return found


def without(stretch: Stretch, others: Iterable[Stretch]) -> list[Stretch]:
    """What the others leave of a stretch, where that is more than the tolerance."""
    left, (start, end) = [], stretch
    for low, high in merged(others):
        left.append((start, min(low, end)))
        start = max(start, high)
    return [(low, high) for low, high in (*left, (start, end)) if high - low > TOLERANCE]


def length_of(stretches: Iterable[Stretch]) -> float:
    return sum(high - low for low, high in merged(stretches))
