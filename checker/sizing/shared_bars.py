"""The extra top bars over an edge are one set for two slabs, so they are changed wherever the design lists them."""

from collections.abc import Mapping
from typing import Any

from checker.base.sides import OPPOSITE
from checker.design import Slab
from checker.design.editing import Key, stated
from checker.design.floor import Floor
from checker.design.layout import counted_over, unequal_bars


def listings(floor: Floor, slab: Slab, key: Key) -> list[tuple[Slab, Key]]:
    """Each slab and key that holds the value at this key; the slab's own if none does."""
    side, dot, strip = key[-1].partition(".")
    edge = floor.edges(slab.id).get(side) if key[0] == "top" else None
    if edge is None:
        return [(slab, key)]
    others = (floor.slabs[name] for name in edge.neighbours)
    theirs: Key = ("top", OPPOSITE[side] + dot + strip)
    alike = [(other, theirs) for other in others if counted_over(other) == counted_over(slab)]
    found = [listing for listing in alike if stated(*listing) is not None]
    # Beside several slabs, one neighbour's bars cover only a part of the edge.
    return found if stated(slab, key) is None and len(found) == len(edge.neighbours) > 0 else [(slab, key), *found]


def as_listed(floor: Floor, slab: Slab, changes: Mapping[Key, Any]) -> dict[str, dict[Key, Any]]:
    found: dict[str, dict[Key, Any]] = {slab.id: {}}
    for key, value in changes.items():
        for holder, its_key in listings(floor, slab, key):
            found.setdefault(holder.id, {})[its_key] = value
    return found


def contradict(floor: Floor, changed: list[str]) -> bool:
    """Whether a design file would be refused for the top bars of these slabs and their neighbours."""
    panels = (floor.panels[name] for name in changed if name in floor.panels)
    return any(
        any(unequal_bars(panel, side.at, other))
        for panel in panels
        for side in floor.sides(panel.id)
        for other in (floor.panels[name] for name in side.neighbours)
        if side.at in OPPOSITE and counted_over(panel) == counted_over(other)
    )
