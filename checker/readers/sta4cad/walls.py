"""Masonry walls as line loads on the panels under them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.geometry import Point, Segment
from checker.readers.sta4cad.outlines import Outline
from checker.readers.sta4cad.storeys import Entry, between, centre_line, column_shape, levels_of, written
from checker.readers.sta4cad.structure import NEAR, Panel, Structure, Wall, off_centre, own_number

# From this ratio of its sides a column is a wall, and carries what stands along it.
_LONG_COLUMN = 4
_CONCRETE = 2.5  # t/m³


class _Carrier(NamedTuple):
    line: Segment
    width: float
    top: float
    depth: float

    def holds(self, panel: Panel) -> bool:
        return self.top - self.depth < (panel.level or 0.0) < self.top + NEAR and self.depth > (panel.thickness or 0.0)


class WallLoads:
    """`lines` are each panel's line loads. `lost` are the walls that lie on nothing, with the panels they may be on."""

    def __init__(self, structure: Structure, outlines: Mapping[str, Outline]) -> None:
        self.lines: dict[str, list[Entry]] = defaultdict(list)
        self.lost: list[tuple[Wall, list[str]]] = []
        self._structure, self._outlines = structure, outlines
        self._carriers: dict[str, list[_Carrier]] = {}
        for wall in (*structure.walls, *_on_shallow_members(structure)):
            panels = [panel for panel in structure.panels.values() if wall.storey in (None, panel.storey)]
            named = [panel for panel in panels if own_number(panel.name) in wall.on]
            drawn = wall.storey is not None and not structure.why_undrawn(wall.storey)
            # A wall along a joint goes to the panel that the report names.
            if wall.load and not (drawn and self._place(wall, sorted(panels, key=lambda panel: panel not in named))):
                suspects = named or [p for p in panels if not drawn or set(p.axes.values()) & set(wall.axes)] or panels
                self.lost.append((wall, [panel.name for panel in suspects]))

    def _place(self, wall: Wall, panels: list[Panel]) -> bool:
        """Whether all of it lies on a panel, a beam or a wall."""
        axis = self._structure.ends(wall.axes)
        centre = self._structure.ends(wall.axes, off_centre(wall.offset or 0, wall.width))
        if axis is None or centre is None or (length := math.dist(*axis)) <= NEAR:
            return axis is not None
        # A parapet may be drawn on the outer side of its panel's last axis.
        lines = list(dict.fromkeys((centre, axis)))
        shapes = [(p, its.corners) for p in panels if (its := self._outlines.get(p.name)) and _near(its.corners, lines)]
        carried = [(c, span) for c in self._carriers_in(wall.storey or "") if (span := _along(centre, c))]
        cuts = {0.0, 1.0, *(share for _, span in carried for share in span)}
        cuts.update(share for line in lines for _, corners in shapes for share in _crossings(line, corners))

        def under(piece: tuple[float, float]) -> tuple[str, Segment] | bool:
            middle = sum(piece) / 2
            carriers = [carrier for carrier, (start, end) in carried if start < middle < end]
            for line, reach in ((line, reach) for line in lines for reach in (0.0, NEAR)):
                for panel, corners in shapes:
                    if _holds(corners, between(line, middle), reach):
                        return any(carrier.holds(panel) for carrier in carriers) or (panel.name, line)
            return bool(carriers)

        whole = True
        pieces = [(a, b) for a, b in pairwise(sorted(cut for cut in cuts if 0 <= cut <= 1)) if (b - a) * length > 1e-3]
        for owner, group in groupby(pieces, under):
            run = list(group)
            start, end = run[0][0], run[-1][1]
            if isinstance(owner, tuple):
                first, second = written(between(owner[1], share) for share in (start, end))
                self.lines[owner[0]].append({"from": first, "to": second, "dead": f"{wall.load:g} t/m"})
            elif not owner and (end - start) * length > wall.width:  # no more may overhang at a corner
                whole = False
        return whole

    def _carriers_in(self, storey: str) -> list[_Carrier]:
        if storey not in self._carriers:
            self._carriers[storey] = list(_carriers(storey, self._structure))
        return self._carriers[storey]


def _on_shallow_members(structure: Structure) -> Iterator[Wall]:
    """A column strip is part of the slab, and so is a beam no deeper than it: the slab carries their masonry."""
    thickest = max((panel.thickness or 0.0 for panel in structure.panels.values()), default=0.0)
    floors = {panel.storey for panel in structure.panels.values()}
    for m in structure.members:
        strip = m.name.startswith("M")
        load = round(m.load - (0 if strip else _CONCRETE * m.width * m.depth), 2)
        if (strip or m.depth <= thickest) and load > 0.01 and m.storey in floors:
            yield Wall(m.storey, m.place, m.axes, load, m.width, m.offset)


def _carriers(storey: str, structure: Structure) -> Iterator[_Carrier]:
    for member in structure.members:
        if member.storey == storey and not member.name.startswith("M") and (line := centre_line(member, structure)):
            yield _Carrier(line, member.width, min(levels_of(member, structure)), member.depth)
    for column in structure.columns:
        if column.storey == storey and column.size and 0 < _LONG_COLUMN * min(column.size) <= max(column.size):
            shape = column_shape(column, structure)
            if "size" in shape:
                turn = math.radians(float(shape.get("angle", "0").split()[0]) + 90 * (column.size[1] > column.size[0]))
                (x, y), dx, dy = shape["column"], *(max(column.size) / 2 * f(turn) for f in (math.cos, math.sin))
                yield _Carrier(((x - dx, y - dy), (x + dx, y + dy)), min(column.size), 0.0, math.inf)


def _against(line: Segment, point: Point) -> tuple[float, float]:
    """How far along a line a point lies, as a share of it, and how far to its left in metres."""
    (x0, y0), (x1, y1) = line
    dx, dy, x, y, length = x1 - x0, y1 - y0, point[0] - x0, point[1] - y0, math.dist(*line)
    return (x * dx + y * dy) / length**2, (y * dx - x * dy) / length


def _along(line: Segment, carrier: _Carrier) -> tuple[float, float] | None:
    """The stretch of a wall's centre line that lies along a member, over its width."""
    (start, off_start), (end, off_end) = (_against(line, point) for point in carrier.line)
    parallel = abs(off_start - off_end) < NEAR and abs(off_start) <= carrier.width / 2 + 1e-3
    return (min(start, end), max(start, end)) if parallel else None


def _near(corners: list[Point], lines: list[Segment]) -> bool:
    ends = [point for line in lines for point in line]
    return all(
        min(p[i] for p in ends) - NEAR <= max(c[i] for c in corners)
        and min(c[i] for c in corners) <= max(p[i] for p in ends) + NEAR
        for i in (0, 1)
    )


def _crossings(line: Segment, corners: list[Point]) -> Iterator[float]:
    for (a, left_a), (b, left_b) in pairwise(_against(line, corner) for corner in (*corners, corners[0])):
        if abs(left_a) <= NEAR:
            yield a
        if left_a * left_b < 0 and min(abs(left_a), abs(left_b)) > NEAR:
            yield a + (b - a) * left_a / (left_a - left_b)


def _holds(corners: list[Point], point: Point, reach: float) -> bool:
    """Whether a point lies within `reach` of an outline's edge; with no reach, whether it lies clear inside."""
    inside, nearest = False, math.inf
    for edge in pairwise((*corners, corners[0])):
        nearest = min(nearest, math.dist(point, between(edge, min(1.0, max(0.0, _against(edge, point)[0])))))
        (x0, y0), (x1, y1) = edge
        inside ^= (y0 > point[1]) != (y1 > point[1]) and point[0] < x0 + (point[1] - y0) * (x1 - x0) / (y1 - y0)
    return nearest <= reach if reach else inside and nearest > 1e-3
