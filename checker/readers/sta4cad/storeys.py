"""The storeys of a design file: axes, supports by their own centre lines, and column strips."""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any

from checker.base.places import PlacedDict, PlacedList
from checker.geometry import Point, Segment
from checker.geometry.lines import turned
from checker.readers.sta4cad.report.column_strips import Sections
from checker.readers.sta4cad.structure import NEAR, Axis, Column, Member, Structure, off_centre

Entry = dict[str, Any]
# A support has one level, so a sloping beam is given as stretches that each rise by this much.
_STEP, _MOST_STEPS = 0.1, 100


def written(points: Iterable[Point]) -> list[list[float]]:
    return [[round(x, 4) + 0.0, round(y, 4) + 0.0] for x, y in points]


def millimetres(metres: float) -> str:
    return f"{round(metres * 1000, 1) + 0.0:g} mm"


def between(line: Segment, share: float) -> Point:
    (x0, y0), (x1, y1) = line
    return x0 + share * (x1 - x0), y0 + share * (y1 - y0)


def centre_line(member: Member, structure: Structure) -> Segment | None:
    line = structure.ends(member.axes, off_centre(member.offset or 0, member.width))
    return line if line and math.dist(*line) > 2 * NEAR else None


def levels_of(member: Member, structure: Structure) -> tuple[float, float]:
    """Of its two ends, against the storey's."""
    level = structure.levels.get(member.storey)
    return (member.tops[0] - level, member.tops[1] - level) if member.tops and level is not None else (0.0, 0.0)


def storey_entry(storey: str, structure: Structure, strip_sections: Mapping[str, list[Sections]]) -> PlacedDict:
    supports, strips = PlacedList(), PlacedList()
    sections = {name: iter(stretches) for name, stretches in strip_sections.items()}
    members = [member for member in structure.members if member.storey == storey]
    columns = [column for column in structure.columns if column.storey == storey]
    for member in members:
        its = next(sections[member.name], {}) if member.name in sections else {}
        if (line := centre_line(member, structure)) and member.name.startswith("M"):
            size = {"width": millimetres(member.width), "depth": millimetres(member.depth)}
            strips.put({"id": member.name, "line": written(line), **size, **its}, member.place)
        elif line:
            for stretch in _stretches(member, line, levels_of(member, structure)):
                supports.put(stretch, member.place)
    for column in columns:
        supports.put({"id": column.name, **column_shape(column, structure)}, column.place)
    level = structure.levels.get(storey)
    entry = PlacedDict()
    entry |= {
        "id": storey,
        "level": None if level is None else f"{level:g} m",
        "axes": list(_axes(storey, structure)),
        "supports": supports,
        "column_strips": strips,
        "as_received": True,
    }
    return entry


def _stretches(member: Member, line: Segment, levels: tuple[float, float]) -> Iterator[Entry]:
    rise, wall = levels[1] - levels[0], member.name.startswith("P")
    count = max(1, min(round(abs(rise) / _STEP), int(math.dist(*line) / _STEP), _MOST_STEPS))
    for start, end in pairwise(index / count for index in range(count + 1)):
        entry: Entry = {
            "id": member.name,
            "wall" if wall else "beam": written((between(line, start), between(line, end))),
        }
        entry["width"] = millimetres(member.width)
        if not wall:
            entry["depth"] = millimetres(member.depth)
        if abs(level := levels[0] + rise * (start + end) / 2) > 0.006:  # a report prints levels to the centimetre
            entry["level"] = millimetres(level)
        if member.offset is None:
            entry["on_axis"] = True
        yield entry


def column_shape(column: Column, structure: Structure) -> Entry:
    first, second = (structure.axes[name] for name in column.axes)
    x0, y0 = first.crossing(second) or (0.0, 0.0)
    angle = _angle(first, second, column.size) if column.angle is None else column.angle

    def on_plan(x: float, down: float) -> Point:
        dx, dy = turned((x, -down), angle or 0.0)
        return x0 + dx, y0 + dy

    if column.size and not column.size[1]:
        [centre] = written([on_plan(column.offsets[0] / 1000, column.offsets[1] / 1000)])
        return {"column": centre, "diameter": millimetres(column.size[0])}
    if column.corners and angle is not None:
        return {"column": written([(x0, y0)])[0], "outline": written(on_plan(*corner) for corner in column.corners)}
    if column.size and angle is not None:
        [centre] = written([on_plan(*map(off_centre, column.offsets, column.size))])
        size = dict(zip("xy", map(millimetres, column.size), strict=True))
        return {"column": centre, "size": size} | ({"angle": f"{round(angle, 3):g} deg"} if angle else {})
    return {"column": written([(x0, y0)])[0]}


def _angle(first: Axis, second: Axis, size: tuple[float, float] | None) -> float | None:
    """A report has no angles. A column lies along its axes if they are square, and a shear wall along one."""
    turns = [math.degrees(math.atan(axis.slope if axis.family == "X" else -axis.slope)) for axis in (first, second)]
    if size and 0 < 2 * min(size) <= max(size):
        return turns[size[0] > size[1]]
    return turns[1] if abs(turns[0] - turns[1]) < 1 else None


def _axes(storey: str, structure: Structure) -> Iterator[Entry]:
    """Those that the designer has named, or all in use if none is, each as long as the storey uses it."""
    reach: dict[str, list[Point]] = {}
    pairs = {(m.axes[0], end) for m in structure.members if m.storey == storey for end in m.axes[1:]}
    pairs |= {(column.axes[0], column.axes[1]) for column in structure.columns if column.storey == storey}
    for pair in sorted(pairs):
        if point := structure.axes[pair[0]].crossing(structure.axes[pair[1]]):
            for name in pair:
                reach.setdefault(name, []).append(point)
    points = [point for its in reach.values() for point in its]
    labelled = any(axis.label for axis in structure.axes.values())
    for name, axis in structure.axes.items():
        if name in reach and (axis.label or not labelled):
            (x, y), (dy, dx) = reach[name][0], axis.normal
            along = [(px - x) * dx - (py - y) * dy for px, py in (reach[name] if axis.slope else points)]
            ends = written((x + s * dx, y - s * dy) for s in (min(along) - 0.5, max(along) + 0.5))
            yield {"id": axis.label or name, "line": ends}
