"""Names on a true plan: each as large as its place allows, and none over another. Distances are pixels."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import shapely
from shapely.ops import polylabel

from checker.evaluate.results import Verdict
from checker.geometry import Point
from checker.geometry.lines import rectangle, turned
from checker.geometry.polygons import Shape
from checker.report.drawings import palette
from checker.report.drawings.callouts import tag
from checker.report.drawings.sheet import Box, Sheet, shortened, text_width
from checker.report.drawings.symbols import THIN

SMALLEST = 6.5
_LONGEST = 90.0


class Label(NamedTuple):
    """A slab's name and mark, with its utilisation and a note under them if it is `stacked`."""

    name: str
    verdict: Verdict
    figure: str = ""
    note: str = ""
    size: float = SMALLEST
    stacked: bool = False

    @property
    def extent(self) -> Point:
        name = text_width(self.name, self.size)
        if not self.stacked:
            return name + 11, max(self.size, 8)
        width = max(name, 11 + text_width(self.figure, self.size), text_width(self.note, 0.8 * self.size))
        return width, self.size * (3.3 if self.note else 2.3)

    def forms(self) -> Iterator["Label"]:
        """From the fullest to the barest."""
        for size in (11.0, 9.5, 8.0):
            yield self._replace(size=size, stacked=True)
        for size, stacked in product((9.5, 8.0, SMALLEST), (True, False)):
            yield self._replace(size=size, stacked=stacked, note="")
        yield self._replace(stacked=True, note="", figure="")

    def draw(self, sheet: Sheet, at: Point) -> None:
        (x, y), size = at, self.size
        if not self.stacked:
            sheet.text((x - 5.5, y), self.name, size)
            sheet.mark((x + self.extent[0] / 2 - 4.5, y), self.verdict)
            return
        y -= self.extent[1] / 2 - size / 2
        sheet.text((x, y), self.name, size)
        tag(sheet, (x, y + 1.25 * size), self.verdict, self.figure, size)
        sheet.text((x, y + 2.4 * size), self.note, 0.8 * size, colour=palette.MUTED)


def readable(along: Point) -> float:
    """The angle of a direction on the sheet, turned so that text along it reads from the bottom or the right."""
    return (math.degrees(math.atan2(along[1], along[0])) + 90.5) % 180 - 90.5


def heart(room: Shape) -> Point:
    """A point well inside the largest part of an area."""
    largest = max(shapely.get_parts(room), key=lambda part: part.area)
    centre = largest.centroid
    if largest.geom_type == "Polygon" and largest.area > 0.1:
        # The pole of a rectangle may lie anywhere along its middle.
        pole, rim = polylabel(largest, 0.5), largest.boundary
        centre = centre if largest.contains(centre) and rim.distance(centre) > 0.85 * rim.distance(pole) else pole
    return centre.x, centre.y


def _box(at: Point, extent: Point, angle: float = 0.0) -> Shape:
    corners = (turned(corner, angle) for corner in rectangle(*((-side / 2, side / 2) for side in extent)))
    return shapely.polygons([(at[0] + x, at[1] + y) for x, y in corners])


class Labeller:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.taken: list[Shape] = []

    def is_clear(self, box: Shape) -> bool:
        return not shapely.intersects(box, self.taken).any()

    def inside(self, label: Label, room: Shape) -> bool:
        """Draws the fullest form that fits, level or else along the room's length. False if none does."""
        if room.area < 1:
            return False
        a, b, c = shapely.get_coordinates(room.oriented_envelope)[:3]
        lengthwise, at = readable(max(b - a, c - b, key=lambda side: math.hypot(*side))), heart(room)
        # Turning a name costs the reader about as much as the smallest size does.
        tries = [(rank + 5.5 * bool(a), form, a) for rank, form in enumerate(label.forms()) for a in (0.0, lengthwise)]
        for _, form, angle in sorted(tries):
            box = _box(at, form.extent, angle)
            if room.contains(box) and self.is_clear(box):
                with self.sheet.turned(at, angle):
                    form.draw(self.sheet, at)
                self.taken.append(box)
                return True
        return False

    def beside(self, label: Label, target: Point, fill: str, floor: Shape) -> None:
        """A tag with a line to a slab that has no room for its name: off the floor if that is near."""
        label = label._replace(name=shortened(label.name, SMALLEST, _LONGEST))
        width, height = extent = label.extent[0] + 4, 12.0
        spots = [
            (target[0] + (width / 2 + reach) * x, target[1] + (height / 2 + reach) * y)
            for reach in range(6, 120, 12)
            for x, y in ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1))
        ]
        clear = [spot for spot in spots if self.is_clear(_box(spot, extent))] or spots
        x, y = at = next((spot for spot in clear[:16] if not floor.intersects(_box(spot, extent))), clear[0])
        self.sheet.lines([(target, at)], THIN._replace(colour=palette.INK))
        self.sheet.circle(target, 1.2, palette.INK)
        self.sheet.rect(Box(x - width / 2, y - height / 2, width, height), fill, THIN)
        label.draw(self.sheet, at)
        self.taken.append(_box(at, (width + 2, height + 2)))

    def small(
        self, words: str, spots: Sequence[Point], angle: float = 0.0, avoid: Shape = None, size: float = SMALLEST
    ) -> None:
        """Lesser words, at the first spot that is clear, or nowhere."""
        for at in spots:
            box = _box(at, (text_width(words, size), size), angle)
            if self.is_clear(box) and not (avoid and avoid.intersects(box)):
                with self.sheet.turned(at, angle):
                    self.sheet.text(at, words, size, colour=palette.MUTED)
                self.sheet.cover(*box.exterior.coords)
                self.taken.append(box)
                return
