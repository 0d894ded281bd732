"""Moment against curvature of a rectangular section under an axial force, and its curvature ductility.

Plane sections stay plane and the concrete takes no tension. In compression it follows a parabola to its peak, then a
falling straight line. The steel is elastic-plastic. Compression is positive, and moments are taken about mid-depth.
"""

from collections.abc import Callable
from typing import NamedTuple

from checker.base.text import Text
from checker.engine.errors import OutOfRange

_NO_EQUILIBRIUM = Text(
    "no depth of the neutral axis balances the forces on the section",
    "kesitteki kuvvetleri dengeleyen bir tarafsız eksen derinliği bulunamadı",
)
_BRITTLE = Text(
    "the concrete crushes before the tension steel yields, so the section has no ductility",
    "beton, çekme donatısı akmadan eziliyor; kesit sünek değil",
)


class Concrete(NamedTuple):
    """`softening` is the share of the strength that is lost for a unit of strain past the peak."""

    strength: float
    peak_strain: float = 0.002
    softening: float = 75.0

    def integrals(self, strain: float) -> tuple[float, float]:
        """The area under the stress-strain curve up to `strain`, and its first moment about zero strain."""
        peak = self.peak_strain
        rising = min(max(strain, 0.0), peak) / peak
        past = max(strain - peak, 0.0)
        if self.softening * past > 1:
            past = 1 / self.softening
        falling = past - self.softening * past**2 / 2
        area = peak * (rising**2 - rising**3 / 3) + falling
        moment = peak**2 * (2 * rising**3 / 3 - rising**4 / 4)
        moment += peak * falling + past**2 / 2 - self.softening * past**3 / 3
        return self.strength * area, self.strength * moment


class Section(NamedTuple):
    """`layers` holds each layer of bars as its area and its depth below the compressed face."""

    width: float
    height: float
    layers: tuple[tuple[float, float], ...]
    concrete: Concrete
    steel_strength: float
    steel_modulus: float


class State(NamedTuple):
    """One point of the curve. `neutral_axis` is measured from the compressed face, and may lie below the section."""

    top_strain: float
    neutral_axis: float
    moment: float

    @property
    def curvature(self) -> float:
        return self.top_strain / self.neutral_axis


def at_strain(section: Section, top_strain: float, axial: float = 0.0) -> State:
    """The state in which the compressed face has shortened by `top_strain`."""
    if not top_strain > 0:
        raise OutOfRange(_NO_EQUILIBRIUM)
    return _balance(section, axial, lambda _: top_strain, 1e3 * section.height)


def curve(section: Section, crushing_strain: float, axial: float = 0.0, points: int = 20) -> list[State]:
    """States at equal steps of the top strain, from the first that can carry the axial force until crushing."""
    states: list[State] = []
    for step in range(1, points + 1):
        try:
            states.append(at_strain(section, crushing_strain * step / points, axial))
        except OutOfRange:
            if states or step == points:
                raise
    return states


def first_yield(section: Section, crushing_strain: float, axial: float = 0.0) -> State:
    """The state in which the deepest bars reach their yield strain."""
    depth = max((depth for area, depth in section.layers if area > 0), default=0.0)
    if depth <= 0:
        raise OutOfRange(Text("the section has no tension steel", "kesitte çekme donatısı yok"))
    strain = section.steel_strength / section.steel_modulus
    balanced = depth * crushing_strain / (crushing_strain + strain)
    if _resultants(section, crushing_strain, balanced)[0] < axial:
        raise OutOfRange(_BRITTLE)
    return _balance(section, axial, lambda axis: strain * axis / (depth - axis), balanced)


def ductility(section: Section, crushing_strain: float, axial: float = 0.0) -> float:
    """The curvature at crushing over that at first yield."""
    yielding = first_yield(section, crushing_strain, axial)
    return at_strain(section, crushing_strain, axial).curvature / yielding.curvature


def yield_curvature(
    area: float, depth: float, width: float, fc: float, fy: float, steel_modulus: float, crushing_strain: float
) -> float:
    """Of a singly reinforced rectangle in pure bending."""
    section = Section(width, depth, ((area, depth),), Concrete(fc), fy, steel_modulus)
    return first_yield(section, crushing_strain).curvature


def ultimate_curvature(
    area: float, depth: float, width: float, fc: float, fy: float, steel_modulus: float, crushing_strain: float
) -> float:
    """Of a singly reinforced rectangle in pure bending."""
    section = Section(width, depth, ((area, depth),), Concrete(fc), fy, steel_modulus)
    return at_strain(section, crushing_strain).curvature


def _resultants(section: Section, top_strain: float, axis: float) -> tuple[float, float]:
    """The axial force and the moment that these strains give."""
    curvature, middle, limit = top_strain / axis, section.height / 2, section.steel_strength
    top = section.concrete.integrals(top_strain)
    bottom = section.concrete.integrals(top_strain - curvature * section.height)
    force = section.width * (top[0] - bottom[0]) / curvature
    moment = section.width * (top[1] - bottom[1]) / curvature**2 + force * (middle - axis)
    for area, depth in section.layers:
        bars = area * max(-limit, min(limit, section.steel_modulus * curvature * (axis - depth)))
        force += bars
        moment += bars * (middle - depth)
    return force, moment


def _balance(section: Section, axial: float, top_strain: Callable[[float], float], deepest: float) -> State:
    """The shallowest neutral axis that balances the axial force. Softening can give a second, unstable one."""

    def excess(axis: float) -> float:
        return _resultants(section, top_strain(axis), axis)[0] - axial

    low = high = 1e-6 * section.height
    if not (low > 0 and excess(low) < 0):
        raise OutOfRange(_NO_EQUILIBRIUM)
    while not excess(high) >= 0:
        if not high < deepest:
            raise OutOfRange(_NO_EQUILIBRIUM)
        low, high = high, min(high * (2 if high < section.height / 2 else 1.05), deepest)
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if excess(middle) < 0 else (low, middle)
    if not abs(excess(high)) <= 1e-8 * section.concrete.strength * section.width * section.height:
        raise OutOfRange(_NO_EQUILIBRIUM)
    return State(top_strain(high), high, _resultants(section, top_strain(high), high)[1])
