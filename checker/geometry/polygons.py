"""What needs shapely: whether outlines are sound, and which shapes meet. Each call takes many shapes at once."""

from collections.abc import Sequence
from typing import Any

import shapely

from checker.geometry import TOLERANCE, Point, Segment
from checker.geometry.lines import Frame, Stretch, merged

Outline = Sequence[Point]
Shape = Any


def polygon(outline: Outline, holes: Sequence[Outline] = ()) -> Shape:
    return shapely.polygons(outline, [shapely.linearrings(hole) for hole in holes] or None)


def shape_of(points: Outline) -> Shape:
    """A point, a line or a polygon, by the number of its points."""
    if len(points) > 2:
        return shapely.make_valid(polygon(points))
    return shapely.linestrings(points) if len(points) == 2 else shapely.points(points[0])


def lines_of(segments: Sequence[Segment]) -> list[Shape]:
    return list(shapely.linestrings(segments)) if segments else []


def is_sound(outline: Outline) -> bool:
    """Whether it encloses an area, and neither crosses nor touches itself."""
    return len(outline) > 2 and bool((shape := polygon(outline)).is_valid and shape.area > TOLERANCE * shape.length / 2)


def grown(shapes: Shape, distance: Any) -> Shape:
    return shapely.buffer(shapes, distance, join_style="mitre")


def lies_within(inner: Shape, outer: Shape) -> bool:
    return bool(grown(outer, TOLERANCE).covers(inner))


def near(shapes: Sequence[Shape], others: Sequence[Shape], distance: float) -> list[tuple[int, int]]:
    """The indices of each shape and each other one within a distance of it, in order."""
    if not (len(shapes) and len(others)):
        return []
    found = shapely.STRtree(others).query(shapes, "dwithin", distance)
    return sorted(zip(*found.tolist(), strict=True))


def overlapping(shapes: Sequence[Shape], sliver: float) -> list[tuple[int, int]]:
    """The pairs that share more than a sliver of this width."""
    cores = grown(shapes, -sliver / 2 - 1e-3)
    return [(one, other) for one, other in near(cores, cores, 0.0) if one < other]


def crossed(frames: Sequence[Frame], lines: Sequence[Shape], shapes: Sequence[Shape]) -> list[list[Stretch]]:
    """For each line, the stretches of it that lie in its shape, measured in its frame."""
    found: list[list[Stretch]] = [[] for _ in frames]
    if frames:
        parts, owners = shapely.get_parts(shapely.intersection(lines, shapes), return_index=True)
        points, of_part = shapely.get_coordinates(parts, return_index=True)
        along: dict[int, list[float]] = {}
        for point, part in zip(points.tolist(), of_part.tolist(), strict=True):
            along.setdefault(part, []).append(frames[owners[part]].local(point)[0])
        for part, ends in along.items():
            found[owners[part]].append((min(ends), max(ends)))
    return [merged(stretches) for stretches in found]


def on_one_line(points: Sequence[Point]) -> bool:
    hull = shapely.multipoints(points).convex_hull
    return bool(hull.area <= TOLERANCE * hull.length / 2)
