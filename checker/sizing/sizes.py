"""The bars and thicknesses that a designer would draw. Whether one is allowed is for the rules."""

from collections.abc import Iterable
from functools import cache
from math import pi
from typing import Any

from checker.base.tables import table
from checker.design.bars import Bars, BarSet

# Values in rising order, along which a check changes its verdict at most once: sizes, or bars of one diameter.
Series = tuple[Any, ...]
# A few thick bars far apart may weigh a little less, but nobody would draw them.
_THICKEST_SPARSE_BAR, _SPARSE = 12, 200


def weight(value: Bars | float) -> float:
    return value.area if isinstance(value, Bars) else value


@cache
def practical(name: str) -> tuple[float, ...]:
    row = next(row for row in table("practical_sizes").rows if row["series"] == name)
    return tuple(map(float, range(int(row["least"]), int(row["most"]) + 1, int(row["step"]))))


@cache
def slab_bars(*, close: bool, bent: bool = False) -> tuple[Series, ...]:
    """Such as Ø10/150. `close` adds the spacings that are awkward to cast, and `bent` bends up every other bar."""
    spacings = [*(practical("close_spacing") if close else ()), *practical("slab_spacing")]
    rows = tuple(
        _spaced(size, (gap for gap in spacings if size <= _THICKEST_SPARSE_BAR or gap <= _SPARSE))
        for size in practical("slab_diameter")
    )
    return tuple(tuple(map(_half_bent, row)) for row in rows) if bent else rows


@cache
def stirrups() -> tuple[Series, ...]:
    return tuple(_spaced(size, practical("stirrup_spacing")) for size in practical("stirrup_diameter"))


@cache
def rib_bars() -> tuple[Series, ...]:
    """Such as 2Ø14."""
    return tuple(
        tuple(Bars((BarSet(size, None, int(count), pi * size**2 / 4 * count),)) for count in practical("rib_count"))
        for size in practical("rib_diameter")
    )


def _spaced(size: float, spacings: Iterable[float]) -> Series:
    return tuple(Bars((BarSet(size, gap, None, pi * size**2 / 4 / gap),)) for gap in sorted(spacings, reverse=True))


def _half_bent(bars: Bars) -> Bars:
    half = f"Ø{bars.diameter:g}/{2 * bars.spacing:g}"
    return Bars.parse(f"{half} + {half} bent")
