"""The work and the swept volume of each collapse mechanism, for a greatest deflection of 1.

A *roof* is one rigid segment turning about each supported side of a rectangle. Its sagging lines are the hips from
the corners and the ridge between them; at a free side they run out. A *fan* rounds off a corner between two supported
sides. A *tip* is the free corner of a panel on two adjacent sides, breaking off along a hogging line.
"""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from checker.base.sides import SIDES
from checker.engine.yield_lines_panel import Panel, Point

# Each corner by the indices of its two sides.
CORNERS = ((0, 2), (1, 2), (0, 3), (1, 3))
_INWARDS = (1, -1, 1, -1)
_FACETS = 3
# A hinge lies this far inside its line, so that bars which stop on the line do not count.
_HAIR = 1e-6


class Outline(NamedTuple):
    """The part of the panel that moves: where each of its sides lies, and the work of a unit turn there.

    The work is None at a free side.
    """

    lines: tuple[float, ...]
    hinges: tuple[float | None, ...]


class Roof(NamedTuple):
    """`runs` holds the distance from each side to the ridge, which is 0 at a free side."""

    outline: Outline
    runs: tuple[float, ...]


def outline(panel: Panel, lines: tuple[float, ...]) -> Outline:
    """A side that lies inside the panel is a hogging line, and the slab beyond it stays at rest."""
    hinges: list[float | None] = []
    for side, border in enumerate((0.0, panel.lx, 0.0, panel.ly)):
        most = panel.supports.get(SIDES[side]) if lines[side] == border else math.inf
        low, high = lines[2:] if side < 2 else lines[:2]
        hinges.append(most and min(_hinge(panel, side, lines[side], low, high), most * (high - low)))
    return Outline(lines, tuple(hinges))


def _hinge(panel: Panel, side: int, line: float, low: float, high: float) -> float:
    at = line + _INWARDS[side] * _HAIR
    return panel.top.work((at, low), (at, high), 1, 0) if side < 2 else panel.top.work((low, at), (high, at), 0, 1)


def roof(moving: Outline, lean: float, west_share: float, south_share: float) -> Roof:
    """The ridge runs along x where `lean` is negative, and along y where it is positive. At 0 it is a point."""
    (x0, x1, y0, y1), (west, east, south, north) = moving
    across_x = 0.0 if west is None and east is None else x1 - x0
    across_y = 0.0 if south is None and north is None else y1 - y0
    if across_x and across_y:
        across_x, across_y = across_x * math.exp(min(lean, 0.0)), across_y * math.exp(min(-lean, 0.0))
    from_west = across_x * (0.0 if west is None else 1.0 if east is None else west_share)
    from_south = across_y * (0.0 if south is None else 1.0 if north is None else south_share)
    return Roof(moving, (from_west, across_x - from_west, from_south, across_y - from_south))


def roof_terms(panel: Panel, shape: Roof) -> tuple[float, float]:
    (lines, hinges), runs = shape
    west, east, south, north = runs
    ridge = lines[0] + west, lines[1] - east, lines[2] + south, lines[3] - north
    sagging, work = panel.bottom.work, 0.0
    for hinge, run in zip(hinges, runs, strict=True):
        work += hinge / run if hinge else 0.0
    for i, j in CORNERS:
        if runs[i] and runs[j]:
            work += sagging((lines[i], lines[j]), (ridge[i], ridge[j]), 1 / runs[i], 1 / runs[j])
    # The ridge has no length one way, so it adds work only for the bars that cross it.
    turn_x, turn_y = 1 / west + 1 / east if west and east else 0.0, 1 / south + 1 / north if south and north else 0.0
    work += sagging((ridge[0], ridge[2]), (ridge[1], ridge[3]), turn_x, turn_y)
    lx, ly, across_x, across_y = lines[1] - lines[0], lines[3] - lines[2], west + east, south + north
    return work, lx * ly - (lx * across_y + ly * across_x) / 2 + across_x * across_y / 3


class _Fan(NamedTuple):
    """In a unit corner where the roof is min(u, v) and the apex is at (1, 1): the rim, and each facet's slopes."""

    rim: list[Point]
    slopes: list[Point]
    lost_volume: float


@lru_cache(maxsize=1024)
def _unit_fan(spread: float, bulge: float) -> _Fan:
    # The rim is a parabola from one side to the other: straight at a bulge of 0, and tangent to both sides at 1.
    pull, steps = spread * (1 - bulge) / 2, [step / _FACETS for step in range(_FACETS + 1)]
    rim = [(spread * (1 - t) ** 2 + 2 * pull * t * (1 - t), spread * t**2 + 2 * pull * t * (1 - t)) for t in steps]
    slopes, area = [], 0.0
    for (u0, v0), (u1, v1) in pairwise(rim):
        twice = (v1 - v0) * (1 - u0) + (u0 - u1) * (1 - v0)
        slopes.append(((v1 - v0) / twice, (u0 - u1) / twice))
        area += twice / 2
    return _Fan(rim, slopes, (spread - area) / 3)


def fan_terms(
    panel: Panel, shape: Roof, corner: tuple[int, int], apex: float, spread: float, bulge: float
) -> tuple[float, float]:
    """What a fan adds to a roof's work and volume. Its apex is that share of the way up the hip."""
    (lines, hinges), runs = shape
    i, j = corner
    x, y, run_x, run_y = lines[i], lines[j], runs[i], runs[j]
    size_x, size_y = _INWARDS[i] * apex * run_x, _INWARDS[j] * apex * run_y
    unit, top = _unit_fan(spread, bulge), (x + size_x, y + size_y)
    rim = [(x + u * size_x, y + v * size_y) for u, v in unit.rim]
    sagging, hogging = panel.bottom.work, panel.top.work
    work = -sagging((x, y), top, 1 / run_x, 1 / run_y)
    for point, (before, after) in zip(rim, pairwise([(0.0, 1.0), *unit.slopes, (1.0, 0.0)]), strict=True):
        work += sagging(point, top, (after[0] - before[0]) / run_x, (after[1] - before[1]) / run_y)
    for (start, end), (slope_u, slope_v) in zip(pairwise(rim), unit.slopes, strict=True):
        work += hogging(start, end, slope_u / run_x, slope_v / run_y)
    # The corner stays at rest, so its share of each hinge no longer turns.
    for side, ends, (low, high) in ((i, (y, rim[-1][1]), lines[2:]), (j, (x, rim[0][0]), lines[:2])):
        if hinge := hinges[side]:
            kept = _hinge(panel, side, lines[side], *ends)
            most = panel.supports.get(SIDES[side], math.inf)
            # Where the support lifts before the bars yield, it takes the same work as it did without the fan.
            work -= 0.0 if hinge == most * (high - low) else kept / runs[side]
    return work, -unit.lost_volume * apex**3 * run_x * run_y


def tip_terms(panel: Panel, x_share: float, y_share: float) -> tuple[float, float]:
    """The free corner breaks off with these shares of its two free sides."""
    x, inwards_x = (panel.lx, -1) if "west" in panel.supports else (0.0, 1)
    y, inwards_y = (panel.ly, -1) if "south" in panel.supports else (0.0, 1)
    a, b = x_share * panel.lx, y_share * panel.ly
    return panel.top.work((x + inwards_x * a, y), (x, y + inwards_y * b), 1 / a, 1 / b), a * b / 6
