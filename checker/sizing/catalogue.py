"""The bars and thicknesses that a designer would draw, lightest first. Whether one is allowed is for the rules."""

from collections.abc import Iterable
from functools import cache
from itertools import product
from math import pi

from checker.base.tables import table
from checker.design.bars import Bars, BarSet


@cache
def spaced_bars(*, close: bool = False) -> tuple[Bars, ...]:
    """Bars of a slab or a topping, such as Ø10/150. `close` adds the spacings that are awkward to cast."""
    spacings = [*(_series("close_spacing") if close else ()), *_series("slab_spacing")]
    return _spaced(_series("slab_diameter"), spacings)


@cache
def stirrups() -> tuple[Bars, ...]:
    return _spaced(_series("stirrup_diameter"), _series("stirrup_spacing"))


@cache
def counted_bars() -> tuple[Bars, ...]:
    """Bars of a rib, such as 2Ø14."""
    sizes = product(_series("rib_diameter"), _series("rib_count"))
    return _lightest_first(BarSet(float(size), None, count, _area(size) * count) for size, count in sizes)


@cache
def thicknesses() -> tuple[float, ...]:
    return tuple(map(float, _series("thickness")))


@cache
def toppings() -> tuple[float, ...]:
    return tuple(map(float, _series("topping")))


def _series(name: str) -> range:
    row = next(row for row in table("practical_sizes").rows if row["series"] == name)
    return range(int(row["least"]), int(row["most"]) + 1, int(row["step"]))


def _area(diameter: float) -> float:
    return pi * diameter**2 / 4


def _spaced(diameters: Iterable[int], spacings: Iterable[int]) -> tuple[Bars, ...]:
    sizes = product(diameters, spacings)
    return _lightest_first(BarSet(float(size), float(gap), None, _area(size) / gap) for size, gap in sizes)


def _lightest_first(sets: Iterable[BarSet]) -> tuple[Bars, ...]:
    """Of two that weigh the same, the thinner bars come first: they lie deeper and crack less."""
    return tuple(Bars((bars,)) for bars in sorted(sets, key=lambda bars: (round(bars.area, 9), bars.diameter)))
