"""The uniform load at which a rectangular panel collapses: the least over its mechanisms and their geometry.

Every mechanism is kinematically admissible, so the result is an upper bound wherever the search stops.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import Literal, NamedTuple

from checker.base.text import Text
from checker.engine import yield_lines_mechanisms as mechanisms
from checker.engine.errors import OutOfRange
from checker.engine.yield_lines_mechanisms import CORNERS, Outline, Roof
from checker.engine.yield_lines_panel import Panel

Values = tuple[float, ...]
_Fans = dict[tuple[int, int], Values]
_Bounds = Sequence[tuple[float, float]]

_FAN_STARTS = ((0.875, 0.25, 0.5), (0.875, 0.625, 0.5), (0.5, 0.625, 0.5))
_FAN_BOUNDS = ((0.05, 1.0), (0.02, 1.0), (0.0, 1.0))
_TIP_STARTS = list(product((1.0, 0.75, 0.5, 0.25), repeat=2))
# A part of the panel is searched if its first guess comes this near the least load so far.
_PROMISING = 1.25
_MOST_SWEEPS = 500


class Collapse(NamedTuple):
    """`pattern` says what moves: the whole `panel`, a `part` inside hogging lines, or the free `corner`."""

    load: float
    pattern: Literal["panel", "part", "corner"]
    without_fans: float


def collapse(panel: Panel) -> Collapse:
    patches = [patch for face in (panel.bottom, panel.top) for layer in face for patch in layer]
    if not (0 < panel.lx < math.inf and 0 < panel.ly < math.inf and all(0 <= p.moment < math.inf for p in patches)):
        raise OutOfRange(Text("the spans or the moments are not usable", "açıklıklar ya da momentler geçersiz"))
    if not panel.supports:
        raise OutOfRange(Text("the panel has no supported edge", "döşemenin mesnetli kenarı yok"))
    whole, *parts = _outlines(panel)
    best = _least_roof(panel, whole, "panel")
    guesses = ((_load(panel, mechanisms.roof(part, *_first_guess(panel, part)), {}), part) for part in parts)
    for guess, part in sorted(guesses, key=lambda pair: pair[0]):
        if guess >= _PROMISING * best.without_fans:
            break
        best = min(best, _least_roof(panel, part, "part"))
    if len(panel.supports) == 2 and len({"west", "east"} & set(panel.supports)) == 1:
        load, _ = _descend(lambda v: _ratio(*mechanisms.tip_terms(panel, *v)), _TIP_STARTS, [(0.05, 1.0)] * 2, 0.01)
        best = min(best, Collapse(load, "corner", load))
    return best


def _ratio(work: float, volume: float) -> float:
    return max(work, 0.0) / volume


def _outlines(panel: Panel) -> Iterator[Outline]:
    """The whole panel, then each part of it that is bounded where top bars stop or the bottom steel changes."""
    choices: list[list[float]] = []
    for axis, span in enumerate((panel.lx, panel.ly)):
        layers = (*panel.top[axis], *panel.bottom[1 - axis])
        stops = sorted({at for patch in layers for at in patch[2 * axis : 2 * axis + 2] if 0.001 < at / span < 0.999})
        choices += [[0.0, *stops], [span, *stops]]
    spans = [[(a, b) for a, b in product(*choices[i : i + 2]) if b - a > 0.2 * choices[i + 1][0]] for i in (0, 2)]
    for along_x, along_y in product(*spans):
        yield mechanisms.outline(panel, (*along_x, *along_y))


def _first_guess(panel: Panel, moving: Outline) -> Values:
    """Johansen's solution for evenly spread steel: each segment's depth goes with the root of its moments."""
    (x0, x1, y0, y1), hinges = moving
    middle_x, middle_y, lx, ly = (x0 + x1) / 2, (y0 + y1) / 2, x1 - x0, y1 - y0
    sagging = (
        panel.bottom.work((middle_x, y0), (middle_x, y1), 1, 0),
        panel.bottom.work((x0, middle_y), (x1, middle_y), 0, 1),
    )
    west, east, south, north = (
        1e-9 + (0.0 if hinge is None else math.sqrt((sagging[side // 2] + hinge) / (ly if side < 2 else lx)))
        for side, hinge in enumerate(hinges)
    )
    ratio = (west + east) / lx / ((south + north) / ly)
    short = min(ratio, 1 / ratio)
    lean = min(-math.log(short * (math.sqrt(3 + short**2) - short)), 4.0)
    shares = (min(max(share, 0.02), 0.98) for share in (west / (west + east), south / (south + north)))
    return math.copysign(lean, ratio - 1), *shares


def _load(panel: Panel, shape: Roof, fans: _Fans) -> float:
    work, volume = mechanisms.roof_terms(panel, shape)
    for corner, fan in fans.items():
        more_work, more_volume = mechanisms.fan_terms(panel, shape, corner, *fan)
        work, volume = work + more_work, volume + more_volume
    return _ratio(work, volume)


def _least_roof(panel: Panel, moving: Outline, pattern: Literal["panel", "part"]) -> Collapse:
    guess = _first_guess(panel, moving)
    held = [hinge is not None for hinge in moving.hinges]
    shares = [(0.02, 0.98) if all(held[i : i + 2]) else (guess[1 + i // 2],) * 2 for i in (0, 2)]
    # At a free edge the hips either meet or run out, and each pattern has a least load of its own.
    leans = [(-5.0, 5.0)] if all(held) else [(-5.0, 0.0), (0.0, 5.0)]
    found = []
    for low, high in leans:
        starts = [(lean, *guess[1:]) for lean in (guess[0], -1.0, -0.3, 0.3, 1.0) if low <= lean <= high]
        bounds = [(low, high), *shares]
        plain, at = _descend(lambda v: _load(panel, mechanisms.roof(moving, *v), {}), starts, bounds, 0.01)
        found.append((plain, _with_fans(panel, moving, plain, at, bounds)))
    return Collapse(min(load for _, load in found), pattern, min(plain for plain, _ in found))


def _with_fans(panel: Panel, moving: Outline, plain: float, at: Values, bounds: _Bounds) -> float:
    """Fans do not overlap, so each corner is searched by itself. The roof is then adjusted to them."""
    shape = mechanisms.roof(moving, *at)
    fans: _Fans = {}
    load = plain
    for corner in (corner for corner in CORNERS if shape.runs[corner[0]] and shape.runs[corner[1]]):

        def gain(fan: Values, corner: tuple[int, int] = corner) -> float:
            work, volume = mechanisms.fan_terms(panel, shape, corner, *fan)
            return work - 0.93 * plain * volume  # fans take off about 7 %, and their best shape hardly depends on it

        saved, fan = _descend(gain, [*_FAN_STARTS, *list(fans.values())[-1:]], _FAN_BOUNDS, 0.06)
        if saved < 0:
            fans[corner] = fan
    if fans:
        load, _ = _descend(lambda v: _load(panel, mechanisms.roof(moving, *v), fans), [at], bounds, 0.06, 0.0625)
    return min(load, plain)


def _descend(
    cost: Callable[[Values], float], starts: Sequence[Values], bounds: _Bounds, finest: float, step: float = 0.125
) -> tuple[float, Values]:
    """A compass search from the best start. It needs no gradient, which banded steel does not have."""
    tried = {start: cost(start) for start in starts}
    best = min(tried, key=tried.__getitem__)
    for _ in range(_MOST_SWEEPS):
        before = best
        for index, (low, high) in enumerate(bounds):
            for move in (step, -step):
                trial = (*best[:index], min(max(best[index] + move, low), high), *best[index + 1 :])
                if trial not in tried:
                    tried[trial] = cost(trial)
                if tried[trial] < tried[best] - 1e-9 * abs(tried[best]):
                    best = trial
                    break
        if best == before:
            step /= 2
            if step < finest:
                return tried[best], best
    raise OutOfRange(Text("the search for the mechanism did not converge", "göçme mekanizması araması yakınsamadı"))
