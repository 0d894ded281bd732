"""The locations that joists and waffles add to a panel's: the topping, the rib in shear, and special ends."""

from checker.evaluate.scope import Location, Scope
from checker.slabs.panels.locations import panel_locations


def _rib_locations(scope: Scope, panel: list[Location], sheared: dict[str | None, str | None]) -> list[Location]:
    """`sheared` holds the label and the direction of each rib that is checked in shear."""
    shear = [
        Location(at, frozenset({"shear"}), {"direction": direction, "key": ("ribs", "stirrups")})
        for at, direction in sheared.items()
    ]
    topping = [
        Location(direction, frozenset({"topping"}), {"direction": direction, "key": ("ribs", "topping_bars")})
        for direction in ("x", "y")
    ]
    # The ribs come first: a look-up by label takes the first location that has it.
    return [*(_with_end_roles(scope, location) for location in panel), *shear, *topping]


def _with_end_roles(scope: Scope, location: Location) -> Location:
    ribs = scope.slab.ribs
    end = ribs.end(location.facts["side"]) if ribs and "bending-edge" in location.roles else None
    if end is None:
        return location
    roles = {"enlarged-end", "shear"} if end.enlarged else set()
    if end.band and location.facts["support"] != "simple":
        roles.add("band")
    return location._replace(roles=location.roles | roles)


def joist(scope: Scope) -> list[Location]:
    """A joist floor is a one-way panel with nothing but its topping across the ribs."""
    main = scope["main_direction"] if scope.known("main_direction") else None
    panel = []
    for location in panel_locations(scope):
        if main is None or location.facts.get("direction", main) == main:
            panel.append(location)
        elif {"short-edge", "section"} <= location.roles:
            # A cantilever hangs from this side. It stays, so that the report says that no rib holds it.
            panel.append(location)
    return _rib_locations(scope, panel, {None: main})


def waffle(scope: Scope) -> list[Location]:
    """A waffle is a panel with ribs both ways, each checked in shear if it bends."""
    one_way = scope.known("kind") and scope.known("main_direction") and scope["kind"] in ("one-way", "cantilever")
    directions = [scope["main_direction"]] if one_way else ["x", "y"]
    return _rib_locations(scope, panel_locations(scope), {direction: direction for direction in directions})
