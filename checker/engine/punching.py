"""What a moment does to punching: the factor γ of TS 500 8.3.1 and the shear stress of TBDY 2018 7.11.

Moments are about the perimeter's centroid, and the first of a pair shifts the load along x. Their sign never helps.
"""

import math
from typing import Literal, NamedTuple

from checker.base.text import Text
from checker.engine.errors import OutOfRange
from checker.engine.punching_perimeter import Pair, Perimeter

Form = Literal["concentric", "inner", "round", "edge", "stress"]


class Transfer(NamedTuple):
    """The share of a moment that passes by bending: γf = 1/(1 + slope·√(b1/b2)), or `round` at a round column."""

    slope: float
    round: float


class Eccentricity(NamedTuple):
    """The coefficients of γ."""

    share: float  # e = share·|M|/F
    inner: float  # γ = 1/(1 + inner·(ex + ey)/√(bx·by))
    round: float  # γ = 1/(1 + round·e/(D + d))
    least_aspect: float  # the least b2/b1 for the edge and corner form


def net_force(perimeter: Perimeter, force: float, load: float) -> float:
    """The column's force less the load on the plan area inside the perimeter, which never crosses it."""
    return max(0.0, force - load * perimeter.area)


def shear_stress(perimeter: Perimeter, force: float, moments: Pair, transfer: Transfer) -> float:
    """τ = V/(up·d) + Σ(1 − γf)·|M|·c/J."""
    parts = []
    for k in _bent(perimeter, moments):
        aspect = perimeter.sides[k] / perimeter.sides[1 - k]
        bending = transfer.round if perimeter.round else 1 / (1 + transfer.slope * math.sqrt(aspect))
        parts.append((1 - bending) * abs(moments[k]) * perimeter.reach[k] / perimeter.polar[k])
    # A whole circle has no corner at which the two peaks meet.
    circle = perimeter.round and perimeter.closed and not perimeter.lost
    return abs(force) / (perimeter.length * perimeter.depth) + (math.hypot(*parts) if circle else sum(parts))


def moment_factor(
    perimeter: Perimeter, force: float, load: float, moments: Pair, factors: Eccentricity, transfer: Transfer
) -> tuple[float, Form]:
    """γ, and which of its forms gave it."""
    bent = _bent(perimeter, moments)
    if not bent:
        return 1.0, "concentric"
    shear = net_force(perimeter, force, load)
    if shear <= 0:
        raise OutOfRange(
            Text(
                "a moment acts with no punching force, so the eccentricity has no value",
                "zımbalama kuvveti olmadan moment etkiyor; dışmerkezlik tanımsız",
            )
        )
    e = [factors.share * abs(moment) / force for moment in moments]
    sides, face = perimeter.sides, perimeter.length * perimeter.depth
    if perimeter.closed and perimeter.round:
        return 1 / (1 + factors.round * math.hypot(*e) / sides[0]), "round"
    if perimeter.closed:
        return 1 / (1 + factors.inner * sum(e) / math.sqrt(sides[0] * sides[1])), "inner"
    if any(sides[1 - k] / sides[k] < factors.least_aspect * (1 - 1e-9) for k in bent):
        # With this γ, the check on forces is the same as τ ≤ fctd.
        return shear / face / shear_stress(perimeter, shear, moments, transfer), "stress"
    increase = sum(
        e[k] * face * perimeter.reach[k] / perimeter.inertia[k] / (1 + math.sqrt(sides[1 - k] / sides[k])) for k in bent
    )
    return 1 / (1 + increase), "edge"


def _bent(perimeter: Perimeter, moments: Pair) -> list[int]:
    """The directions that have a moment."""
    bent = [k for k in (0, 1) if moments[k]]
    if any(perimeter.reach[k] < 1e-6 for k in bent):
        raise OutOfRange(
            Text(
                "the punching perimeter is one straight line, which takes no moment about itself",
                "zımbalama çevresi tek bir doğru parçası; kendi ekseni etrafında moment aktaramaz",
            )
        )
    return bent
