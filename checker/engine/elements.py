"""Hillerborg's advanced strip method: a slab cut along lines of zero shear into elements, each in equilibrium.

The support moments are chosen. They put one line of zero shear each way in every panel, and each quarter of a panel
is then an element: on one wall a rectangle (type 1), between two walls a pair of triangles (type 2), and on a column
or a re-entrant corner a rectangle that carries all its load both ways (type 3).

Moments are per unit width, and hogging is positive at supports.
"""

import math
from collections.abc import Collection, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from checker.base.text import Text
from checker.engine import OutOfRange, beams
from checker.engine.elements_plan import Cell, Line, Node, Plan, line_at, node_at

# Where a leg of the slab ends, this share of the panel at most spans onto the end wall. Any share is in equilibrium.
_END_ZONE = 0.4
# A support moment that the panel behind a re-entrant corner has no room for is let down in these steps.
_EASING, _MOST_EASINGS = 0.98, 400
_SLACK = 1 + 1e-9


class Element(NamedTuple):
    """`size` is along x and y. It rests on a wall, or (type 3) on a node."""

    kind: int
    cell: Cell
    size: tuple[float, float]
    rests_on: Line | Node

    @property
    def area(self) -> float:
        return self.size[0] * self.size[1] / (2 if self.kind == 2 else 1)


class Field(NamedTuple):
    """The moments of a slab under a uniform `load`."""

    plan: Plan
    load: float
    supports: dict[Line, float]  # the mean over the elements on each line

    def support(self, cell: Cell, way: int, end: int) -> float:
        return self.supports.get(line_at(cell, way, end), 0.0)

    def reach(self, cell: Cell, way: int, end: int) -> float:
        """From one end of a panel to its line of zero shear."""
        length = self.plan.length(cell, way)
        if not self.plan.corridor(cell, way):
            return zero_shear(self.load, length, self.support(cell, way, end), self.support(cell, way, 1 - end))
        zone = _end_zone(self.plan, cell, way)
        return (
            zone
            if self.plan.wall(cell, way, end)
            else length - zone
            if self.plan.wall(cell, way, 1 - end)
            else length / 2
        )

    def span(self, cell: Cell, way: int) -> float:
        """The sagging moment of the strip that carries all its load this way."""
        return max(0.0, moment_sum(1, self.load, self.reach(cell, way, 0)) - self.support(cell, way, 0))

    def edge_support(self, cell: Cell, way: int, end: int) -> float:
        """The hogging moment of a triangle. It keeps the main strip's ratio, and so takes a third of its moment."""
        return self.support(cell, way, end) / (1 if self.plan.corridor(cell, way) else 3)

    def edge_span(self, cell: Cell, way: int, side: int) -> float:
        """The sagging moment beside a wall. It runs from one triangle to the other, and the larger holds throughout."""
        run = self.plan.along_wall(cell, way, side)
        triangles = [(run[-end], end) for end in (0, 1) if self.plan.wall(run[-end], way, end)]
        sums = (
            moment_sum(2, self.load, self.reach(at, way, end)) - self.edge_support(at, way, end)
            for at, end in triangles
        )
        return max(0.0, max(sums, default=0.0))

    def corner(self, cell: Cell, way: int, end: int, side: int) -> tuple[float, float]:
        """The length this way of the element on a column or a corner, and its sagging moment."""
        if not self.plan.wall(cell, 1 - way, side):
            return self.reach(cell, way, end), self.span(cell, way)
        # Behind a re-entrant corner the element is as long as it takes to balance the hogging moment.
        sagging = self.edge_span(cell, way, side)
        return math.sqrt(2 * (self.support(cell, way, end) + sagging) / self.load), sagging

    @property
    def elements(self) -> list[Element]:
        quarters = product(sorted(self.plan.cells), (0, 1), (0, 1))
        return [element for cell, i, j in quarters for element in _quarter(self, cell, (i, j))]

    @property
    def reactions(self) -> dict[Line | Node, float]:
        """The force on each wall, column and corner."""
        forces: dict[Line | Node, float] = {}
        for element in self.elements:
            forces[element.rests_on] = forces.get(element.rests_on, 0.0) + self.load * element.area
        return forces

    @property
    def shear(self) -> float:
        """The greatest shear per unit width: at a wall's axis, or the mean along a line of columns."""
        ends = product(self.plan.cells, (0, 1), (0, 1))
        return self.load * max(
            self.reach(cell, way, end)
            for cell, way, end in ends
            if self.plan.wall(cell, way, end) or not self.plan.corridor(cell, way)
        )


def moment_sum(kind: int, load: float, length: float) -> float:
    """ms + mf of an element: p·a²/2, each way in type 3, and a mean of p·a²/6 over a triangle."""
    return load * length**2 / (6 if kind == 2 else 2)


def zero_shear(load: float, span: float, near: float, far: float) -> float:
    """The distance from the near support, given both hogging moments."""
    return span / 2 + (near - far) / (load * span)


def concentrate(mean: float, factor: float) -> tuple[float, float]:
    """A hogging moment shared between the half of an element beside the column and its other half."""
    return factor * mean, (2 - factor) * mean


def hogging_length(length: float, ratio: float) -> float:
    """How far an element on a wall hogs, for a ratio of support to span moment."""
    return length * (1 - 1 / math.sqrt(1 + ratio))


def proposed_supports(plan: Plan, fixed: Collection[Line], load: float, ratio: float) -> dict[Line, float]:
    """Elastic moments over columns and corners, taken as knife edges. From wall to wall, `ratio` times the span's."""
    moments: dict[Line, float] = {}
    for way in (0, 1):
        for row in plan.rows(way):
            lines = [line_at(row[0], way, 0), *(line_at(cell, way, 1) for cell in row)]
            held = [lines[0] in fixed, lines[-1] in fixed]
            if len(row) == 1:
                roots = sum(math.sqrt(1 + ratio * end) for end in held)
                found = [ratio * end * load * (plan.length(row[0], way) / roots) ** 2 / 2 for end in held]
            else:
                spans = [beams.Span(_acting_span(plan, cell, way), 1.0, load, 0.0) for cell in row]
                found = beams.all_loaded(spans, beams.End(held[0]), beams.End(held[1]))
            for end in (0, 1):
                if held[end] and plan.corridor(row[-end], way):
                    found[-end] = ratio / (1 + ratio) * moment_sum(2, load, _end_zone(plan, row[-end], way))
            for line, moment in zip(lines, found, strict=True):
                if line in fixed or plan.propped(line):
                    moments[line] = max(0.0, moment)
    return moments


def solve(plan: Plan, load: float, supports: Mapping[Line, float]) -> Field:
    """The field that uses these support moments, or as much of each as the panels beside it can balance."""
    if load <= 0:
        raise OutOfRange(Text("the slab carries no load", "döşemede yük yok"))
    field = Field(plan, load, dict(supports))
    for cell, way in product(sorted(plan.cells), (0, 1)):
        _keep_sagging(field, cell, way)
    for _ in range(_MOST_EASINGS):
        cramped = set(_cramped(field))
        if not cramped:
            return field
        for line in cramped & field.supports.keys():
            field.supports[line] *= _EASING
    raise OutOfRange(
        Text(
            "a panel behind a re-entrant corner is too short for its corner-supported element",
            "içe dönük köşenin arkasındaki göz, köşeden mesnetli elemanın sığamayacağı kadar kısa",
        )
    )


def _end_zone(plan: Plan, cell: Cell, way: int) -> float:
    return min(_END_ZONE * plan.length(cell, way), plan.length(cell, 1 - way) / 2)


def _acting_span(plan: Plan, cell: Cell, way: int) -> float:
    """A leg spans across, so it restrains its neighbour like a span no longer than its width."""
    length = plan.length(cell, way)
    return min(length, plan.length(cell, 1 - way)) if plan.corridor(cell, way) else length


def _keep_sagging(field: Field, cell: Cell, way: int) -> None:
    """Let down support moments that would leave a span hogging from end to end."""
    plan, lines = field.plan, [line_at(cell, way, end) for end in (0, 1)]
    if plan.corridor(cell, way):
        for end, line in enumerate(lines):
            if plan.wall(cell, way, end) and line in field.supports:
                most = moment_sum(2, field.load, _end_zone(plan, cell, way))
                field.supports[line] = min(field.supports[line], most)
        return
    needed = sum(math.sqrt(2 * field.support(cell, way, end) / field.load) for end in (0, 1))
    if needed > plan.length(cell, way):
        for line in field.supports.keys() & lines:
            field.supports[line] *= (plan.length(cell, way) / needed) ** 2


def _cramped(field: Field) -> Iterator[Line]:
    plan = field.plan
    for node in plan.points:
        for cell, way in product(plan.around(node), (0, 1)):
            end, side = node[way] - cell[way], node[1 - way] - cell[1 - way]
            behind = plan.wall(cell, 1 - way, side)
            if behind and field.corner(cell, way, end, side)[0] > field.reach(cell, way, end) * _SLACK:
                yield line_at(cell, way, end)


def _quarter(field: Field, cell: Cell, ends: tuple[int, int]) -> Iterator[Element]:
    plan, node = field.plan, node_at(cell, 0, *ends)
    size = field.reach(cell, 0, ends[0]), field.reach(cell, 1, ends[1])
    walls = [line_at(cell, way, ends[way]) for way in (0, 1) if plan.wall(cell, way, ends[way])]
    if not walls:
        yield Element(3, cell, size, node)
    elif len(walls) == 2 or not plan.props(node):
        yield from (Element(len(walls), cell, size, wall) for wall in walls)
    else:
        way = 1 - walls[0].way
        length = field.corner(cell, way, ends[way], ends[1 - way])[0]
        for kind, part, support in ((3, length, node), (1, max(0.0, size[way] - length), walls[0])):
            yield Element(kind, cell, (part, size[1]) if way == 0 else (size[0], part), support)
