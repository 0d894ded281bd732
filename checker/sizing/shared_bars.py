"""The extra top bars over an edge are one set for two slabs, so they are changed wherever the design lists them."""

from collections.abc import Mapping
from typing import Any

from checker.base.sides import OPPOSITE
from checker.design import NO_BARS, Slab
from checker.design.editing import Key, stated
from checker.design.floor import Floor
from checker.design.layout import counted_over, unequal_bars


def listings(floor: Floor, slab: Slab, key: Key) -> list[tuple[Slab, Key]]:
    """Each slab and key that holds the value at this key; the slab's own if none does."""
    edges = floor.edges(slab.id) if key[0] == "top" else {}
    side = key[-1] if key[-1] in edges else key[-1].partition(".")[0]
    if (edge := edges.get(side)) is None:
        return [(slab, key)]
    facing = edge.facing or [OPPOSITE[side] for _ in edge.neighbours]
    beyond = zip(edge.neighbours, facing, strict=True)
    others: list[tuple[Slab, Key]]
    others = [(floor.slabs[name], ("top", at + key[-1].removeprefix(side))) for name, at in beyond]
    found = [(o, at) for o, at in others if counted_over(o) == counted_over(slab) and stated(o, at) is not None]
    # Beside several slabs, one neighbour's bars cover only a part of the edge.
    return found if stated(slab, key) is None and len(found) == len(edge.neighbours) > 0 else [(slab, key), *found]


def as_listed(floor: Floor, slab: Slab, changes: Mapping[Key, Any]) -> dict[str, dict[Key, Any]]:
    """The changes to write in each stated slab."""
    found: dict[str, dict[Key, Any]] = {slab.id: {}}
    for key, value in changes.items():
        for holder, its_key in listings(floor, slab, key):
            found.setdefault(holder.id, {}).update(dict.fromkeys(_as_stated(floor, holder.id, its_key, value), value))
    return found


def _as_stated(floor: Floor, slab_id: str, key: Key, bars: Any) -> list[Key]:
    """Bars that a drawn slab lists by support stay so. Those over a side's other supports are never lightened."""
    if key[0] != "top" or not floor.shape(slab_id):
        return [key]
    top = stated(floor.stated[slab_id], ("top",)) or {}
    supports = next((side.supports for side in floor.sides(slab_id) if side.at == key[1]), ())
    if key[1] in top or top.keys().isdisjoint(supports):
        return [key]
    least = min(top.get(name, NO_BARS).area for name in supports)
    return [("top", name) for name in supports if (area := top.get(name, NO_BARS).area) == least or area < bars.area]


def contradict(floor: Floor, changed: list[str]) -> bool:
    """Whether a design file would be refused for the top bars of these slabs and their neighbours."""
    panels = (
        floor.panels[name] for name in changed if name in floor.panels and not floor.is_received(floor.slabs[name])
    )
    return any(
        any(unequal_bars(panel, side.at, other))
        for panel in panels
        for side in floor.sides(panel.id)
        for other in (floor.panels[name] for name in side.neighbours)
        if side.at in OPPOSITE and counted_over(panel) == counted_over(other)
    )
