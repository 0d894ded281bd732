"""The concrete and the bars of a rib, where they differ from place to place."""

import math

from checker.base.sides import DIRECTION, SIDES
from checker.design import Bars
from checker.evaluate.layout import axis_span
from checker.evaluate.scope import Scope
from checker.rulebook.formulas.evaluation import at_least
from checker.rulebook.unknown import UnknownUsed
from checker.slabs.ribbed.model import RibEnd


def _enlarged(scope: Scope, side: str | None) -> RibEnd | None:
    end: RibEnd | None = scope.slab.ribs.end(side) if side and scope.slab.ribs else None
    return end if end and end.enlarged else None


def enlarged_length(scope: Scope, side: str) -> float:
    """How far from the face the rib is wider than in the span."""
    end = _enlarged(scope, side)
    if end is None:
        return 0.0
    if end.length is None:
        raise UnknownUsed(scope.missing(f"ribs.ends.{side}.length"))
    return end.length


def _width_at(scope: Scope, side: str | None) -> float:
    end = _enlarged(scope, side)
    return float(scope["rib_width"] if end is None else end.width or scope["rib_spacing"])


def web_width(scope: Scope) -> float:
    return _width_at(scope, scope.fact("side"))


def filled_share(scope: Scope) -> float:
    """The share of the voids that enlarged ends fill with concrete."""
    left_open = {"x": 1.0, "y": 1.0}
    for side in SIDES:
        if length := enlarged_length(scope, side):
            across = (_width_at(scope, side) - scope["rib_width"]) / scope["rib_gap"]
            left_open[DIRECTION[side]] -= across * length / axis_span(scope, DIRECTION[side])
    return 1 - left_open["x"] * left_open["y"]


def shear_depth(scope: Scope) -> float:
    """The effective depth at an enlarged end; for the plain rib, the least of its span and supports."""
    if scope.fact("side"):
        return float(scope["effective_depth"])
    direction = scope.fact("direction") or scope.need("main_direction")
    return min(float(at["effective_depth"]) for at in scope.each("section") if at.fact("direction") == direction)


def _diameters(bars: Bars) -> list[float]:
    return sorted((each.diameter for each in bars.sets for _ in range(each.count or 0)), reverse=True)


def bars_in_layer(scope: Scope) -> int:
    """The number of bars in the fullest layer."""
    count: int = scope["bars"].count
    return math.ceil(count / float(scope["bar_layers"]))


def layer_width(scope: Scope) -> float:
    """The sum of that layer's diameters, with the largest bars in it."""
    return float(sum(_diameters(scope["bars"])[: int(scope.need("bars_in_layer"))]))


def topping_bars(scope: Scope) -> Bars:
    direction = scope.fact("direction")
    found: Bars | None = scope.slab.topping_bars(direction)
    if found is None:
        partly = scope.slab.ribs and scope.slab.ribs.topping_bars
        raise UnknownUsed(scope.missing(f"ribs.topping_bars.{direction}" if partly else "ribs.topping_bars"))
    return found


def stout_hangers(scope: Scope) -> int:
    return sum(at_least(diameter, scope["least_hanger_diameter"]) for diameter in _diameters(scope["hangers"]))
