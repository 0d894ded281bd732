"""A panel's four axes as an outline: its corners, the way its bars run, and which side each axis is."""

import math
from typing import NamedTuple

from checker.base.sides import DIRECTION
from checker.geometry import Point, Segment
from checker.geometry.lines import bounds, corners, named_sides, sides_of, turned
from checker.readers.sta4cad.structure import NEAR, Axis, Panel, Structure

# Anticlockwise, with the way that each side runs in degrees.
_ROUND = {"south": 0, "east": 90, "north": 180, "west": 270}
# Axes printed to two decimals move the corners of a skew panel by up to 12 cm.
_ROUNDED_CORNER = 0.15
_PARALLEL = 1.0


class Outline(NamedTuple):
    """`edges` are by the printed side, which a triangle may lack. `names` are what a design file calls them."""

    edges: dict[str, Segment]
    angle: float
    names: dict[str, str]

    @property
    def corners(self) -> list[Point]:
        return [start for start, _ in self.edges.values()]

    def run(self, side: str) -> float:
        """How far the panel reaches from a side to the opposite one, along its own x or y."""
        low, high = bounds(turned(corner, -self.angle) for corner in self.corners)[DIRECTION[side] == "y"]
        return high - low


def outline_of(panel: Panel, structure: Structure) -> Outline | None:
    axes = {side: structure.axes[panel.axes[side]] for side in _ROUND}
    edges = _edges(axes)
    if edges:
        apex = min(edges, key=lambda side: math.dist(*edges[side]))
        flanks = [axis for side, axis in axes.items() if DIRECTION[side] != DIRECTION[apex]]
        rounded = structure.rounded and abs(flanks[0].slope - flanks[1].slope) > 0.1
        if math.dist(*edges[apex]) <= (_ROUNDED_CORNER if rounded else NEAR):
            edges = _edges({side: axis for side, axis in axes.items() if side != apex})
    if not edges or min(math.dist(*edge) for edge in edges.values()) <= NEAR:
        return None
    angle = _angle(edges)
    return Outline(edges, angle, _names(edges, angle))


def _edges(axes: dict[str, Axis]) -> dict[str, Segment]:
    lines = list(axes.values())
    points = [point for index, axis in enumerate(lines) if (point := lines[index - 1].crossing(axis))]
    return dict(zip(axes, sides_of(points), strict=True)) if len(points) == len(lines) else {}


def _heading(edge: Segment) -> float:
    (x0, y0), (x1, y1) = edge
    return math.degrees(math.atan2(y1 - y0, x1 - x0))


def _angle(edges: dict[str, Segment]) -> float:
    """The turn that makes the greatest length of the outline run as its sides' names say."""
    turns = [((_heading(edge) - _ROUND[side] + 90) % 180 - 90, math.dist(*edge)) for side, edge in edges.items()]

    def agreeing(turn: float) -> tuple[int, float, float]:
        lengths = [length for other, length in turns if abs(other - turn) < _PARALLEL]
        return len(lengths), round(sum(lengths), 3), -abs(turn)

    return round(max((turn for turn, _ in turns), key=agreeing), 3) + 0.0


def _names(edges: dict[str, Segment], angle: float) -> dict[str, str]:
    """Only of a side that faces along the bars printed for it."""
    printed = {frozenset(map(_in_mm, edge)): side for side, edge in edges.items()}
    named = named_sides(corners([_in_mm(start) for start, _ in edges.values()]), angle)
    found = {printed.get(frozenset(edge)): name for name, edge in named.items()}
    return {side: name for side, name in found.items() if side and DIRECTION[side] == DIRECTION[name.partition(".")[0]]}


def _in_mm(point: Point) -> Point:
    return round(point[0] * 1000, 1), round(point[1] * 1000, 1)
