"""What sizing asks of a kind of slab. A family's `sizing.py` overrides what it does otherwise than a solid panel."""

from functools import cache

from checker.design import Bars, Slab
from checker.design.editing import Key
from checker.design.types import SYSTEMS
from checker.evaluate.scope import Scope
from checker.evaluate.steel import layer
from checker.sizing import sizes

FACES = ("bottom", "top")


class Sizing:
    def bars(self, key: Key, now: Bars | None, *, awkward: bool) -> tuple[sizes.Series, ...]:
        """The bars to try in place of `now`. Those `awkward` to cast are open to whoever already draws them."""
        close = awkward or bool(now and now.spacing < sizes.practical("slab_spacing")[0])
        # Where every other bar is bent up it stays so, for the supports count on it.
        return sizes.slab_bars(close=close, bent=bool(now and now.bent))

    def least_area(self, place: Scope) -> float:
        """The steel that `fill` starts from at a location, whatever its rules allow."""
        return 0.0

    def may_be_bare(self, slab: Slab, key: Key) -> bool:
        return key[0] == "top"

    def listed_key(self, place: Scope) -> Key | None:
        """Where to change the bars at a location."""
        key = place.fact("key")
        return tuple(key) if key and len(key) == 2 and key[0] in FACES else None

    def missing_key(self, place: Scope) -> Key | None:
        """Where to list the bars of a location that has none. Those over an edge are not asked for here."""
        if not place.location or "bars" not in place.location.roles or place.fact("side"):
            return None
        face, direction, strip = face_of(place), place.fact("direction"), self.strip(place)
        return (face, label(direction, strip)) if layer(getattr(place.slab, face), direction, strip) is None else None

    def strip(self, place: Scope) -> str | None:
        """The strip whose own bars lie at a location."""
        strip: str | None = place.fact("strip")
        return strip

    def keys_for(self, asked: Key) -> list[Key]:
        """The keys to state for one that an unknown check asks for."""
        return [asked]

    def price(self, slab: Slab) -> int:
        """How many times longer than usual a check takes."""
        return 1


def sizing_of(scope: Scope) -> Sizing:
    return _sizing(scope.system.name)


@cache
def _sizing(system: str) -> Sizing:
    kind = SYSTEMS[system]
    sizing: Sizing = kind.part(kind.sizing)() if kind.sizing else Sizing()
    return sizing


def face_of(place: Scope) -> str:
    return "top" if place.fact("top") else "bottom"


def label(place: str, strip: str | None) -> str:
    return f"{place}.{strip}" if strip else place
