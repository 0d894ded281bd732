"""A window on a drawn floor, and the things that a formwork plan shows in it.

This module and those that import it need shapely, so they are imported only when a floor is drawn to its true shape.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import shapely

from checker.base.text import Language, Text
from checker.design.floor import Floor
from checker.design.panel import Panel
from checker.design.storeys import Storey, Support
from checker.geometry import TOLERANCE, Point
from checker.geometry.lines import Frame, bounds, turned
from checker.geometry.polygons import Shape, grown, shape_of
from checker.report.drawings import palette
from checker.report.drawings.sheet import Box, Pen, Sheet, View
from checker.report.drawings.symbols import EDGES, THIN, Key

_MEMBERS = {
    "beam": (Text("beam", "kiriş"), "#d5dae0", Pen(palette.INK, 0.6)),
    "wall": (Text("wall", "perde ya da taşıyıcı duvar"), "#7b8794", Pen(palette.INK, 0.6)),
    "column": (Text("column", "kolon"), palette.INK, Pen(palette.INK, 0.6)),
}
LOAD = Pen("#d9822b", 2.4)
# A wash, through which the slab's colour shows.
_STRIP = Pen("#8ea6c4", 0.4), palette.STEEL + "1c", Text("column strip", "kolon şeridi")


def area_of(outline: Sequence[Point], holes: Iterable[Sequence[Point]] = ()) -> Shape:
    """Whatever an outline encloses, even if it crosses itself."""
    return shape_of(outline).difference(shapely.union_all([shape_of(hole) for hole in holes]))


def kind_of(support: Support) -> str:
    return "beam" if support.beam else "wall" if support.wall else "column"


def _runs(shape: Shape) -> Iterator[Any]:
    for part in shapely.get_parts(shape):
        if part.geom_type == "Polygon":
            yield from (ring.coords for ring in shapely.get_rings(part.normalize()))
        elif part.geom_type == "LineString":
            yield part.coords
        elif part.geom_type != "Point":
            yield from _runs(part)


class Canvas:
    """Shapes come in millimetres, and are cut to the window. What is drawn adds its key to `keys`."""

    def __init__(self, window: Box, scale: float, lang: Language) -> None:
        """`window` is in millimetres, with `top` at its south side."""
        self.sheet, self.scale, self.lang = Sheet(), scale, lang
        self.window = shapely.box(window.left, window.top, window.right, window.bottom)
        self.size = window.width * scale, window.height * scale
        self._origin = window.left, window.bottom
        self.keys: dict[str, Key] = {}

    def point(self, point: Point) -> Point:
        return View(self.scale).point(point[0] - self._origin[0], point[1] - self._origin[1])

    def pixels(self, shape: Shape) -> Shape:
        """The part of a shape that is in the window, as it lies on the sheet."""
        return shapely.transform(shape & self.window, lambda xy: (xy - self._origin) * (self.scale, -self.scale))

    def draw(self, shape: Shape, pen: Pen, fill: str | None = None, name: Text | None = None) -> None:
        runs = [list(run) for run in _runs(self.pixels(shape).simplify(0.05)) if len(run) > 1]
        self.sheet.lines(runs, pen, fill or "none")
        if runs and name:
            self.key(name, Key("", fill, pen))

    def key(self, name: Text, key: Key) -> None:
        words = name.render(self.lang)
        self.keys[words] = key._replace(words=words)

    def members(self, storey: Storey | None) -> Shape:
        """Draws its column strips and supports, and returns the ground that the supports cover."""
        if storey is None:
            return shapely.Polygon()
        strips = [shape_of(strip.line).buffer(strip.width / 2, cap_style="flat") for strip in storey.column_strips]
        self.draw(shapely.union_all(strips), *_STRIP)
        shapes = [(kind_of(support), shape_of(support.footprint)) for support in storey.supports]
        covered = []
        for kind, (name, fill, pen) in _MEMBERS.items():
            found = [shape for its, shape in shapes if its == kind and self.window.intersects(shape)]
            # A knife edge, or a member of no stated size, is still to be seen.
            covered.append(shapely.union_all([one if one.area else grown(one, 1.5 / self.scale) for one in found]))
            self.draw(covered[-1], pen, fill, name)
        return shapely.union_all(covered)

    def holes(self, outlines: Iterable[Sequence[Point]]) -> None:
        for hole in map(shape_of, outlines):
            corners = shapely.get_coordinates(hole.oriented_envelope)
            self.draw(hole, THIN, palette.PAPER, Text("hole", "boşluk"))
            if hole.area:
                self.draw(shapely.multilinestrings([corners[0:3:2], corners[1:4:2]]) & hole, THIN)

    def bare_edges(self, floor: Floor, panels: Sequence[Panel]) -> None:
        """Where nothing holds a side: a joint if it runs on into another slab, and otherwise a free edge."""
        bare: dict[str, list[Shape]] = {"free": [], "joint": []}
        storey = floor.storeys.get(panels[0].storey or "")
        members: dict[str, list[Support]] = {}
        for support in storey.supports if storey else ():
            members.setdefault(support.id, []).append(support)
        done: set[str] = set()
        for panel in panels:
            for side in floor.sides(panel.id):
                if side.start and side.end and (side.supported_length or 0.0) < (side.length or 0.0) - TOLERANCE:
                    held = _near(one.footprint for name in side.supports for one in members.get(name, ()))
                    line = shape_of((side.start, side.end)) - held
                    joined = {name: floor.panels[name].outline or () for name in side.joints}
                    bare["free"].append(line - _near(joined.values()))
                    # Both slabs have the joint, and two dotted lines would fill each other's gaps.
                    bare["joint"].append(line & _near(joined[name] for name in joined.keys() - done))
            done.add(panel.id)
        for kind, lines in bare.items():
            whole = [part for line in lines for part in shapely.get_parts(line) if part.length > 3 * TOLERANCE]
            self.draw(shapely.union_all(whole), EDGES[kind][0], None, EDGES[kind][1])

    def loads(self, panel: Panel, outline: Sequence[Point]) -> Shape:
        """Draws the line and point loads whose place is stated, and returns them."""
        angle = panel.angle or 0.0
        x, y = bounds(turned(corner, -angle) for corner in outline)
        lines = [shape_of((load.start, load.end)) for load in panel.loads.line if load.start and load.end]
        across = [((x[0] + at, y[0]), (x[0] + at, y[1])) for load in panel.loads.line if (at := load.x) is not None]
        across += [((x[0], y[0] + at), (x[1], y[0] + at)) for load in panel.loads.line if (at := load.y) is not None]
        lines += [shape_of([turned(end, angle) for end in ends]) & shape_of(outline) for ends in across]
        self.draw(shapely.union_all(lines), LOAD, None, Text("line load", "çizgisel yük"))
        spots = [
            shape_of([load.at]).buffer(max((load.size or 0.0) / 2, 2.5 / self.scale), cap_style="square")
            for load in panel.loads.point
        ]
        self.draw(shapely.union_all(spots), THIN, LOAD.colour, Text("point load", "tekil yük"))
        return shapely.union_all(lines + spots)

    def north(self) -> None:
        x, arrow = self.size[0] + 26, Pen(width=0.8)
        self.sheet.lines([[(x, 14), (x - 6, 38), (x, 32), (x + 6, 38), (x, 14)]], arrow, palette.INK)
        self.sheet.text((x, 5), Text("N", "K").render(self.lang), 12, bold=True)

    def frame(self, start: Point, end: Point) -> Frame:
        return Frame.of(self.point(start), self.point(end))


def _near(outlines: Iterable[Sequence[Point]]) -> Shape:
    return shapely.union_all([grown(shape_of(points), 1.5 * TOLERANCE) for points in outlines])
