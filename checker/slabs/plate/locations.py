"""The places of a slab of any shape: its span bars, and each supported side that has a moment.

The facts are those of a plain panel. `side` may be a second side that faces the same way, such as `west.2`.
"""

from checker.base.sides import DIRECTION, DIRECTIONS
from checker.evaluate.layout import edges
from checker.evaluate.scope import Location, Scope
from checker.slabs.panels.locations import with_stated


def locations(scope: Scope) -> list[Location]:
    slab, places = scope.slab, []
    stated = {*slab.moments, *slab.anchorage}
    for direction in DIRECTIONS:
        # With a single support the slab may hog all over, and its bars may be listed under either face.
        if direction in (slab.bottom or ()) or direction in stated:
            places.append((direction, {"span"}, {"direction": direction, "top": False, "key": ("bottom", direction)}))
        if f"{direction}.top" in stated:
            facts = {"direction": direction, "top": True, "key": ("top", direction)}
            places.append((f"{direction}.top", {"top-layer"}, facts))
    for side, edge in edges(scope).items():
        if edge.beam and edge.support != "free":
            facts = {"direction": DIRECTION[side.partition(".")[0]], "top": True, "key": ("top", side), "side": side}
            for neighbour in edge.neighbours or (None,):
                places.append((side, {"bending-edge"}, facts | {"support": edge.support, "neighbour": neighbour}))
    return with_stated(scope, places)
