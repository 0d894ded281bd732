"""Choosing the bars of a panel under the strip method or by yield lines."""

from typing import Any

from checker.design.editing import Key
from checker.evaluate.scope import Scope
from checker.sizing.family import Sizing


class Strips(Sizing):
    def listed_key(self, place: Scope) -> Key | None:
        """A strong band gets bars of its own, which the strips beside it do not need."""
        key = super().listed_key(place)
        return (key[0], place.at) if key and place.fact("band") and place.at else key

    def strip(self, place: Scope) -> str | None:
        """Yield lines need no strips, so one set of bars fills the panel."""
        return None if place.slab.method == "yield-line" and not place.slab.named_strips else super().strip(place)

    def price(self, slab: Any) -> int:
        """The search for a collapse mechanism is slow."""
        return 20 if slab.method == "yield-line" else 1
