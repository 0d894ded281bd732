"""Polynomials on a triangle in Bernstein form, whose values stay within the hull of their coefficients."""

from math import factorial, prod

import numpy as np

from checker.engine.plate.triangulation import Floats

Powers = tuple[int, ...]


def _rim(degree: int) -> list[Powers]:
    """The corners, then along each side from its start."""
    first = [(degree - step, step, 0) for step in range(1, degree)]
    corners: list[Powers] = [(degree, 0, 0), (0, degree, 0), (0, 0, degree)]
    return corners + [(*each[3 - side :], *each[: 3 - side]) for side in range(3) for each in first]


QUADRATIC = _rim(2)
QUARTIC = [*_rim(4), (2, 1, 1), (1, 2, 1), (1, 1, 2)]


def _multinomial(powers: Powers) -> float:
    return factorial(sum(powers)) / prod(map(factorial, powers))


def values(basis: list[Powers], at: Floats) -> Floats:
    """Of each function, at rows of barycentric coordinates."""
    return np.stack([_multinomial(each) * (at**each).prod(axis=-1) for each in basis], axis=-1)


def mean_products(first: list[Powers], second: list[Powers]) -> Floats:
    """The mean, over a triangle or a line, of each function of one basis times each of another."""
    degree, corners = sum(first[0]) + sum(second[0]), len(first[0])
    functions = _multinomial((degree, corners - 1))
    found = [[_multinomial(a) * _multinomial(b) / _multinomial(tuple(np.add(a, b))) for b in second] for a in first]
    return np.asarray(np.array(found) / functions)


def raised(powers: Powers, *corners: int) -> int:
    """The quartic function with one more power of each of these corners."""
    return QUARTIC.index(tuple(power + corners.count(corner) for corner, power in enumerate(powers)))
