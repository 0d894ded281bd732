"""A panel's four axes as an outline: its corners, the way its bars run, and which side each axis is."""

import math
from typing import NamedTuple

from checker.base.sides import DIRECTION
from checker.geometry import Point, Segment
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
        turn = math.radians(self.angle + 90 * (DIRECTION[side] == "y"))
        along = [x * math.cos(turn) + y * math.sin(turn) for x, y in self.corners]
        return max(along) - min(along)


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
    corners = [corner for index, axis in enumerate(lines) if (corner := lines[index - 1].crossing(axis))]
    if len(corners) < len(lines):
        return {}
    return dict(zip(axes, zip(corners, corners[1:] + corners[:1], strict=True), strict=True))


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
    """Only a side that faces along the bars printed for it."""
    clockwise = sum(a[0] * b[1] - b[0] * a[1] for a, b in edges.values()) < 0
    facing = {
        side: list(_ROUND)[round((_heading(edge) - angle + 180 * clockwise) / 90) % 4] for side, edge in edges.items()
    }
    return {side: name for side, name in facing.items() if DIRECTION[name] == DIRECTION[side]}
