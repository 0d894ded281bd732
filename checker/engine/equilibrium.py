"""The most load that given moments can hold up, whatever analysis they came from."""

import math


def strip_strength(length: float, sagging: float, left: float, right: float) -> float:
    """The root of half the uniform load that a strip carries with hinges at its span and both its ends."""
    return (math.sqrt(sagging + left) + math.sqrt(sagging + right)) / length


def panel_load(along_x: float, along_y: float) -> float:
    """Johansen's load of a rectangle, from the `strip_strength` of its two directions. It is an upper bound, so
    moments that give less than the design load are not in equilibrium with it."""
    strong, weak = max(along_x, along_y), min(along_x, along_y)
    if strong == 0:
        return 0.0
    ratio = weak / strong
    return 6 * (strong / (math.sqrt(3 + ratio**2) - ratio)) ** 2
