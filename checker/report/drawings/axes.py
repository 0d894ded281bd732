"""The axes of a true plan, with their bubbles and the distances between them."""

import math
from collections.abc import Sequence
from itertools import pairwise

import shapely

from checker.base.text import number
from checker.design.storeys import Axis
from checker.geometry import Point
from checker.geometry.lines import Frame
from checker.report.drawings import palette
from checker.report.drawings.canvas import Canvas
from checker.report.drawings.labels import Labeller
from checker.report.drawings.sheet import Pen, shortened, text_width
from checker.report.drawings.symbols import THIN

_AXIS = Pen(palette.LINE, 0.4, "9 2 1.5 2")
_RADIUS, _ROWS = 8.0, (30.0, 48.0, 66.0)
# What the bubbles may take, above the plan and to its left.
MARGIN = _ROWS[-1] + _RADIUS


def draw_axes(canvas: Canvas, axes: Sequence[Axis], labeller: Labeller) -> None:
    """Those that cross the window. Bubbles stand above it and to its left, further out where they would touch."""
    sheet, lines, bubbles = canvas.sheet, [], []
    names = shapely.union_all(labeller.taken)
    # For the axes that run square to the top and to the left side: where each meets it.
    square: tuple[list[float], list[float]] = [], []
    for axis in axes:
        frame = canvas.frame(*axis.line)
        way = int(abs(frame.cos) > abs(frame.sin))
        first, last = _crossing(frame, way, 0.0), _crossing(frame, way, canvas.size[1 - way])
        if not max(first[way], last[way]) >= -1 or not min(first[way], last[way]) <= canvas.size[way] + 1:
            continue
        if abs(first[way] - last[way]) < 0.5:
            square[way].append(first[way])
        seen = shapely.clip_by_rect(shapely.linestrings([first, last]), -2, -2, canvas.size[0] + 2, canvas.size[1] + 2)
        if seen.is_empty:
            continue
        start, end = sorted(((x, y) for x, y in seen.coords), key=lambda point: point[1 - way])
        outwards = Frame.of(end, start)
        for out in _ROWS:
            centre = outwards.point(outwards.length + out)
            if labeller.is_clear(ring := shapely.points(centre).buffer(_RADIUS, 2)):
                labeller.taken.append(ring)
                bubbles.append((centre, axis.id))
                start = outwards.point(outwards.length + out - _RADIUS)
                break
        lines.append((start, end))
    # They are broken where they would strike a slab's name through.
    broken = shapely.get_parts([shapely.linestrings(line) - names for line in lines]) if lines else ()
    sheet.lines([list(part.coords) for part in broken if not part.is_empty], _AXIS)
    for centre, name in bubbles:
        size = max(5.5, min(9.0, 14 / text_width(name, 1)))
        sheet.circle(centre, _RADIUS, palette.PAPER, THIN)
        sheet.text(centre, shortened(name, size, 2 * _RADIUS + 2), size)
    for way, places in enumerate(square):
        _distances(canvas, sorted(places), way, labeller)


def _crossing(frame: Frame, way: int, at: float) -> Point:
    """Where a line crosses a level of the sheet or, if it is itself nearly level, an upright."""
    return frame.point((at - frame.start[1 - way]) / (frame.sin, frame.cos)[way])


def _distances(canvas: Canvas, places: list[float], way: int, labeller: Labeller) -> None:
    def at(along: float, out: float) -> Point:
        return (-out, along) if way else (along, -out)

    if len(places) > 1:
        ticks = [(at(place - 2, 6), at(place + 2, 10)) for place in places]
        canvas.sheet.lines([(at(places[0], 8), at(places[-1], 8)), *ticks], THIN._replace(width=0.5))
    for low, high in pairwise(places):
        words = number(round((high - low) / canvas.scale / 1000, 2), canvas.lang)
        if math.ceil(text_width(words, 7)) < high - low:
            labeller.small(words, [at((low + high) / 2, 14)], -90.0 * way)
