"""The locations of a ground-bearing floor: one for each load, under the load's id.

The facts are what the design states of that load. One that it leaves out is the unknown that asks for it.
"""

from typing import Any

from checker.evaluate.scope import Location, Scope
from checker.slabs.ground.model_loads import GroundLoad, PointLoad


def locations(scope: Scope) -> list[Location]:
    found = []
    for role in ("point", "line", "area"):
        key = f"{role}_loads"
        for index, load in enumerate(getattr(scope.slab, key)):
            facts = _facts(scope, load, f"{key}.{load.id}") | {"key": (key, index)}
            found.append(Location(load.id, frozenset({role}), facts))
    # A floor with no loads must not pass for want of anything to check.
    return found or [_unloaded(scope)]


def _facts(scope: Scope, load: GroundLoad, path: str) -> dict[str, Any]:
    def stated(key: str, owner: object = load, under: str = path) -> Any:
        return getattr(owner, key, None) or scope.missing(f"{under}.{key}")

    strips, spacing = getattr(load, "strips", None), getattr(load, "spacing", None)
    return {
        "amount": load.design or stated("load"),
        "factored": load.design is not None,
        "kind": stated("kind"),
        "position": stated("position"),
        "spacing_x": getattr(spacing, "x", None) or 0.0,
        "spacing_y": getattr(spacing, "y", None) or 0.0,
        "tyre_pressure": stated("tyre_pressure"),
        "diameter": stated("diameter"),
        "shape": _shape(load) or scope.missing(f"{path}.plate"),
        "plate_x": getattr(getattr(load, "plate", None), "x", 0.0),
        "plate_y": getattr(getattr(load, "plate", None), "y", 0.0),
        "in_strips": strips is not None,
        "strip_width": stated("width", strips, f"{path}.strips"),
        "aisle": stated("aisle", strips, f"{path}.strips"),
    }


def _shape(load: GroundLoad) -> str | None:
    if not isinstance(load, PointLoad):
        return None
    if load.half_circle:
        return "half circle"
    return "plate" if load.plate else "circle" if load.diameter else "tyre" if load.tyre_pressure else None


def _unloaded(scope: Scope) -> Location:
    names = _facts(scope, PointLoad.model_construct(id=""), "")
    return Location(None, frozenset({"point"}), dict.fromkeys(names, scope.missing("point_loads")))
