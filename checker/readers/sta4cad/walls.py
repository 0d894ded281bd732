"""Masonry walls as line loads on the panels under them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.geometry import Point, Segment
from checker.geometry.lines import Frame, Stretch, bounds, sides_of
from checker.readers.sta4cad.outlines import Outline
from checker.readers.sta4cad.storeys import Entry, centre_line, column_shape, levels_of, written
from checker.readers.sta4cad.structure import NEAR, Panel, Structure, Wall, off_centre, own_number

# From this ratio of its sides a column is a wall, and carries what stands along it.
_LONG_COLUMN = 4
_HAIR = 0.001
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
        self._boxes = {name: bounds(outline.corners) for name, outline in outlines.items()}
        self._carriers: dict[str, list[_Carrier]] = {}
        numbers = {name: own_number(name) for name in structure.panels}
        for wall in (*structure.walls, *_on_shallow_members(structure)):
            panels = [panel for panel in structure.panels.values() if wall.storey in (None, panel.storey)]
            named = [panel for panel in panels if numbers[panel.name] in wall.on]
            drawn = wall.storey is not None and not structure.why_undrawn(wall.storey)
            # A wall along a joint goes to the panel that the report names.
            if wall.load and not (drawn and self._place(wall, sorted(panels, key=lambda panel: panel not in named))):
                suspects = named or [p for p in panels if not drawn or set(p.axes.values()) & set(wall.axes)] or panels
                self.lost.append((wall, [panel.name for panel in suspects]))

    def _place(self, wall: Wall, panels: list[Panel]) -> bool:
        """Whether all of it lies on a panel, a beam or a wall."""
        axis = self._structure.ends(wall.axes)
        centre = self._structure.ends(wall.axes, off_centre(wall.offset or 0, wall.width))
        if axis is None or centre is None or math.dist(*axis) <= NEAR:
            return axis is not None
        # Its axis is tried too, since a parapet may be drawn on the outer side of its panel's last axis.
        lines = [Frame.of(*line) for line in dict.fromkeys((centre, axis))]
        (left, right), (low, high) = bounds((*centre, *axis))
        shapes = [
            (panel, self._outlines[panel.name].corners)
            for panel in panels
            if (box := self._boxes.get(panel.name))
            and max(box[0][0] - right, left - box[0][1], box[1][0] - high, low - box[1][1]) <= NEAR
        ]
        carried = [(c, stretch) for c in self._carriers_in(wall.storey or "") if (stretch := _along(lines[0], c))]
        cuts = {0.0, lines[0].length, *(end for _, stretch in carried for end in stretch)}
        cuts.update(cut for line in lines for _, corners in shapes for cut in _crossings(line, corners))

        def under(piece: Stretch) -> tuple[str, Frame] | bool:
            """The panel that a piece loads; else whether a member carries it."""
            middle = sum(piece) / 2
            carriers = [carrier for carrier, (start, end) in carried if start < middle < end]
            for line in lines:
                depths = [(panel, _depth_in(corners, line.point(middle))) for panel, corners in shapes]
                for panel in (panel for least in (_HAIR, -NEAR) for panel, depth in depths if depth >= least):
                    return any(carrier.holds(panel) for carrier in carriers) or (panel.name, line)
            return bool(carriers)

        whole = True
        within = sorted(cut for cut in cuts if 0 <= cut <= lines[0].length)
        for owner, group in groupby(((a, b) for a, b in pairwise(within) if b - a > _HAIR), under):
            run = list(group)
            start, end = run[0][0], run[-1][1]
            if isinstance(owner, tuple):
                first, second = written(map(owner[1].point, (start, end)))
                self.lines[owner[0]].append({"from": first, "to": second, "dead": f"{wall.load:g} t/m"})
            elif not owner and end - start > wall.width:  # no more may overhang at a corner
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


def _along(wall: Frame, carrier: _Carrier) -> Stretch | None:
    """The stretch of a wall's centre line that lies along a member, over its width."""
    start, off = wall.local(carrier.line[0])
    if abs(off) > carrier.width / 2 + _HAIR:
        return None
    end, off_end = wall.local(carrier.line[1])
    return (min(start, end), max(start, end)) if abs(off - off_end) < NEAR else None


def _crossings(wall: Frame, corners: list[Point]) -> Iterator[float]:
    for (a, left_a), (b, left_b) in sides_of(list(map(wall.local, corners))):
        if abs(left_a) <= NEAR:
            yield a
        elif left_a * left_b < 0 and abs(left_b) > NEAR:
            yield a + (b - a) * left_a / (left_a - left_b)


def _depth_in(corners: list[Point], point: Point) -> float:
    """How far inside an outline a point lies; negative outside it."""
    inside, nearest = False, math.inf
    for (x0, y0), (x1, y1) in sides_of(corners):
        side = Frame.of((x0, y0), (x1, y1))
        along, across = side.local(point)
        nearest = min(nearest, math.hypot(across, max(0.0, -along, along - side.length)))
        inside ^= (y0 > point[1]) != (y1 > point[1]) and point[0] < x0 + (point[1] - y0) * (x1 - x0) / (y1 - y0)
    return nearest if inside else -nearest
