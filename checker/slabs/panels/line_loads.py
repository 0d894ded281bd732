"""A slab's line loads as factored point loads on its main strip."""

import math
from itertools import pairwise
from typing import NamedTuple

from checker.base.sides import ACROSS, OTHER
from checker.base.text import Text
from checker.design import LineLoad
from checker.engine.beams import PointLoad
from checker.evaluate.layout import axis_span, edge
from checker.evaluate.scope import Scope, remembered

ON_ONE_STRIP = Text(
    "A wall that does not cross the whole slab is put on the one strip that carries most, and every strip is taken "
    "to be loaded as that one is. This can prove a pass, but not a failure.",
    "Döşemeyi boydan boya kesmeyen duvar en çok yüklenen şeride verildi ve bütün şeritler böyle yüklü sayıldı. "
    "Bu kabul bir kuralın sağlandığını gösterebilir, sağlanmadığını gösteremez.",
)
# A wall along the span stands on the strip as this many point loads.
_PARTS = 8


class _Band(NamedTuple):
    """A wall's loads on each strip from `low` to `high`, measured across the span."""

    low: float
    high: float
    points: list[PointLoad]


def is_local(scope: Scope, line: LineLoad) -> bool:
    """Whether a line load stands on some strips only, or on a slab that also carries it the other way."""
    if line.start is not None or scope["kind"] == "two-way":
        return True
    return line.from_tip is None and getattr(line, scope.need("main_direction")) is None


def has_local_loads(scope: Scope) -> bool:
    lines = scope.slab.loads.line if "local_load_width" in scope.system.quantities else ()
    return bool(lines) and scope.known("kind") and any(is_local(scope, line) for line in lines)


def point_loads(scope: Scope, *, local: bool = True) -> list[PointLoad]:
    """Each at its distance from the west or south axis. Without `local`, only those that every strip carries:
    a wall that most strips lack must not be counted on to relieve another span."""
    everywhere, worst_strip = _loads(scope) if scope.slab.loads.line else ([], [])
    return everywhere + worst_strip if local else everywhere


def patterned_loads(scope: Scope) -> list[PointLoad]:
    """The same for an envelope, in which a local wall is there or not, as a live load is."""
    everywhere, worst_strip = _loads(scope) if scope.slab.loads.line else ([], [])
    return everywhere + [PointLoad(at, 0.0, dead + live) for at, dead, live in worst_strip]


@remembered
def _loads(scope: Scope) -> tuple[list[PointLoad], list[PointLoad]]:
    points, bands = [], []
    for line in scope.slab.loads.line:
        direction = scope.need("main_direction")
        # A line load states at least one of its two parts, and has no other.
        loads = (line.dead or 0.0) * scope["dead_factor"], (line.live or 0.0) * scope["live_factor"]
        if is_local(scope, line):
            bands.append(_band(scope, line, direction, *loads))
        elif line.from_tip is not None:
            tip_first = edge(scope, ACROSS[direction][0]).support == "free"
            points.append(PointLoad(line.from_tip if tip_first else scope["span"] - line.from_tip, *loads))
        else:
            points.append(PointLoad(getattr(line, direction), *loads))
    if not bands or scope.run.at_best:
        return points, []
    scope.assume(ON_ONE_STRIP)
    return points, _worst_strip(scope, bands)


def _band(scope: Scope, line: LineLoad, direction: str, permanent: float, variable: float) -> _Band:
    lx, ly = axis_span(scope, "x"), axis_span(scope, "y")
    if line.start and line.end:
        ends = line.start, line.end
    else:
        ends = ((line.x, 0.0), (line.x, ly)) if line.x is not None else ((0.0, line.y or 0.0), (lx, line.y or 0.0))
    (first, near), (last, far) = (end if direction == "x" else end[::-1] for end in ends)
    whole = axis_span(scope, OTHER[direction])
    width = min(max(abs(far - near), scope["local_load_width"]), whole)
    low = min(max((near + far - width) / 2, 0.0), whole - width)
    parts = _PARTS if first != last else 1
    share = math.dist(*ends) / width / parts
    at = (first + (last - first) * (part + 0.5) / parts for part in range(parts))
    return _Band(low, low + width, [PointLoad(position, share * permanent, share * variable) for position in at])


def _worst_strip(scope: Scope, bands: list[_Band]) -> list[PointLoad]:
    """The walls of the strip with the most load, and of the strip that they bend most."""
    span = scope["span"]
    first, last = (edge(scope, side).support != "free" for side in ACROSS[scope["main_direction"]])

    def lever(at: float) -> float:
        return float(at * (span - at) / span if first and last else at if first else span - at)

    cuts = sorted({end for band in bands for end in band[:2]})
    strips = [
        [n for n, band in enumerate(bands) if band.low < (a + b) / 2 < band.high]
        for a, b in pairwise(cuts)
        if b - a > 1
    ]
    chosen: set[int] = set()
    for weight in (lever, lambda at: 1.0):
        effects = [sum(weight(at) * (dead + live) for at, dead, live in band.points) for band in bands]
        chosen.update(max(strips, key=lambda strip: round(sum(effects[n] for n in strip), 3)))
    return [point for n in sorted(chosen) for point in bands[n].points]
