"""Deflections of strips of even stiffness, in closed form. Each is returned times EI, and is positive downwards."""

import math
from collections.abc import Sequence
from typing import NamedTuple

_STATIONS = 16


class LoadedSpan(NamedTuple):
    """A span with hogging moments at its ends, a uniform load, and point loads as (position, force)."""

    length: float
    left: float
    right: float
    load: float
    points: Sequence[tuple[float, float]] = ()


def through_moments(length: float, left: float, midspan: float, right: float) -> LoadedSpan:
    """The span whose moment diagram is the parabola through two hogging end moments and a sagging one at midspan."""
    return LoadedSpan(length, left, right, 8 * (midspan + (left + right) / 2) / length**2)


def moment_at(span: LoadedSpan, x: float) -> float:
    """The sagging moment at `x` from the left end."""
    length, rest = span.length, span.length - x
    moment = span.load * x * rest / 2 - (span.left * rest + span.right * x) / length
    return moment + sum(force * min(x * (length - at), at * rest) / length for at, force in span.points)


def greatest_moment(span: LoadedSpan) -> float:
    """The greatest sagging moment, which lies at an end, under a point load, or where the shear is zero."""
    length = span.length
    shear = span.load * length / 2 + (span.left - span.right) / length
    shears = [shear + sum(force * (1 - at / length) for at, force in span.points)]
    places = [0.0, length]
    for at, force in sorted(span.points):
        places.append(at)
        shears.append(shears[-1] - force)
    places += [shear / span.load for shear in shears if 0 < shear < span.load * length]
    return max(moment_at(span, x) for x in places)


def sag_at(span: LoadedSpan, x: float) -> float:
    length, rest = span.length, span.length - x
    ends = (span.left * (length + rest) + span.right * (length + x)) / (6 * length)
    sag = x * rest * (span.load * (length**2 + x * rest) / 24 - ends)
    for at, force in span.points:
        near, far = min(x, at), length - max(x, at)
        sag += force * near * far * (length**2 - near**2 - far**2) / (6 * length)
    return sag


def furthest_point(span: LoadedSpan) -> float:
    """Where the span moves most, up or down: the worst station, moved twice to the vertex of a parabola."""
    step = span.length / _STATIONS
    x = max((i * step for i in range(1, _STATIONS)), key=lambda x: abs(sag_at(span, x)))
    for reach in (step, step / 4):
        before, here, after = (sag_at(span, x + side * reach) for side in (-1, 0, 1))
        if bend := before - 2 * here + after:
            x += reach * max(-1.0, min(1.0, (before - after) / (2 * bend)))
    return x


def less(span: LoadedSpan, other: LoadedSpan, times: float) -> LoadedSpan:
    """The span whose loads, moments and sag are those of one less a multiple of the other's."""
    left, right, load = span.left - times * other.left, span.right - times * other.right, span.load - times * other.load
    return LoadedSpan(span.length, left, right, load, [*span.points, *((at, -times * p) for at, p in other.points)])


def span_inertia(midspan: float, restrained_ends: Sequence[float]) -> float:
    """Half the midspan value and a quarter of each support's.

    A simple end leaves its quarter to midspan: it never cracks, and it stiffens nothing.
    """
    return midspan + sum(end - midspan for end in restrained_ends) / 4


def tip_sag(length: float, load: float, points: Sequence[tuple[float, float]] = ()) -> float:
    """Of a cantilever with a rigid root. Point loads are (distance from the tip, force)."""
    arms = [(length - from_tip, force) for from_tip, force in points if from_tip < length]
    return load * length**4 / 8 + sum(force * arm**2 * (3 * length - arm) / 6 for arm, force in arms)


def root_rotation(moment: float, length: float, load: float, far_end_fixed: bool) -> float:
    """Of the end of a uniformly loaded span that carries an overhang's moment; positive where the overhang drops."""
    if far_end_fixed:
        return moment * length / 4 - load * length**3 / 48
    return moment * length / 3 - load * length**3 / 24


def free_edge_share(span: float, depth: float, poisson: float = 0.2) -> float:
    """What the free edge of a plate on three simple supports bends, over what a lone strip would.

    By Ritz's method, with a sine along the edge that dies away straight to the support `depth` behind it.
    """
    return min(1.0, 1.5 / (1 + 6 * (1 - poisson) * (span / (math.pi * depth)) ** 2))
