"""Choosing the bars of a rib, its stirrups and the topping's bars."""

from checker.design import NO_BARS, Bars
from checker.design.editing import Key, stated
from checker.evaluate.scope import Scope
from checker.sizing import sizes
from checker.sizing.adjustable_keys import STIRRUPS, TOPPING_BARS
from checker.sizing.family import Sizing

_THICKEST_LONE_BAR = 16


class Ribs(Sizing):
    def bars(self, key: Key, now: Bars | None, *, awkward: bool) -> tuple[sizes.Series, ...]:
        if key[0] == "ribs":
            return sizes.stirrups() if key == STIRRUPS else super().bars(key, now, awkward=awkward)
        # The straight bars of a span lie in the corners of the stirrups, so there are two at least.
        lone = 0 if key[0] == "bottom" else _THICKEST_LONE_BAR
        rows = ([one for one in row if one.count > 1 or one.diameter <= lone or awkward] for row in sizes.rib_bars())
        return tuple(tuple(one + (now.bent if now else NO_BARS) for one in row) for row in rows)

    def missing_key(self, place: Scope) -> Key | None:
        key, direction = place.fact("key"), place.fact("direction")
        if key == STIRRUPS and stated(place.slab, key) is None:
            return STIRRUPS
        if key == TOPPING_BARS and place.slab.topping_bars(direction) is None:
            return *TOPPING_BARS, direction
        return super().missing_key(place)
