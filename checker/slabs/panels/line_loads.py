"""A slab's line loads as factored point loads on its main strip."""

from checker.base.sides import ACROSS
from checker.base.text import Text
from checker.engine import OutOfRange
from checker.engine.beams import PointLoad
from checker.evaluate.layout import edge
from checker.evaluate.scope import Scope


def point_loads(scope: Scope) -> list[PointLoad]:
    """Each line load at its distance from the west or south axis."""
    points = []
    for line in scope.slab.loads.line:
        direction = scope.need("main_direction")
        position = getattr(line, direction)
        if line.from_tip is not None and scope["kind"] == "cantilever":
            tip_first = edge(scope, ACROSS[direction][0]).support == "free"
            position = line.from_tip if tip_first else scope["span"] - line.from_tip
        if position is None:
            raise OutOfRange(
                Text(
                    "a line load that runs along the span loads one strip alone; state the moments",
                    "açıklık boyunca uzanan çizgisel yük tek bir şeridi yükler; momentleri belirtin",
                )
            )
        # A line load states at least one of its two parts, and has no other.
        permanent, variable = (line.dead or 0.0) * scope["dead_factor"], (line.live or 0.0) * scope["live_factor"]
        points.append(PointLoad(position, permanent, variable))
    return points
