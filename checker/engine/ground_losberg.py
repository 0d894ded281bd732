"""Losberg's yield lines for interior loads. Every length is a multiple of the radius of relative stiffness.

The soil pushes back with a cone of pressure, whose `peak` is γ·P/l² and whose `base` has the radius t.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from checker.base.text import Text
from checker.engine.errors import OutOfRange


class Mechanism(NamedTuple):
    crack: float  # the radius of the circular crack in the top
    moment: float  # (m + m') / P


def single(radius: float, peak: float, base: float) -> Mechanism:
    if radius == 0:
        return Mechanism(0.0, 1 / (2 * math.pi))
    crack = _crack(lambda r: math.pi * peak * r**3 * (1 - 0.75 * r / base) - radius, base)
    return Mechanism(crack, (1 - 8 * radius / (9 * crack) - peak * math.pi * crack**2 / 9) / (2 * math.pi))


def twin(radius: float, spacing: float, peak: float, base: float) -> Mechanism:
    """P is the sum of the two loads."""

    def imbalance(r: float) -> float:
        ends, middle = 1 - 2 * r / (3 * base), spacing / (math.pi * r) * (1 - r / (2 * base))
        lever = 2 * r / (3 * spacing) * (1 - 0.75 * r / base)
        return 2 * math.pi * peak * r**2 * (ends + middle + lever) - 1 - 4 * radius / (3 * spacing)

    crack = _crack(imbalance, base)
    shape = 1 - 2 * crack / (3 * base) + 2 * spacing / (math.pi * crack) * (1 - crack / (2 * base))
    return Mechanism(crack, (1 - math.pi * peak * crack**2 * shape) / (2 * math.pi))


def _crack(imbalance: Callable[[float], float], base: float) -> float:
    """By bisection: the imbalance rises with the radius as far as the base of the cone."""
    low, high = 0.0, base
    if imbalance(high) < 0:
        raise OutOfRange(
            Text("Losberg's crack lies beyond the soil's pressure cone", "Losberg çatlağı basınç konisinin dışında")
        )
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if imbalance(middle) < 0 else (low, middle)
    return high
