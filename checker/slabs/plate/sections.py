"""What the sections of a slab of any shape need, without an analysis of the slab."""

from checker.evaluate.hand_methods import declined
from checker.evaluate.scope import Scope
from checker.geometry.lines import bounds, turned


def main_direction(scope: Scope) -> str:
    """The shorter way across the slab, whose bars are taken as the outer layer."""
    if (plot := scope.run.floor.shape(scope.slab.id)) is None or not plot.sound:
        return "x" if scope["lx"] <= scope["ly"] else "y"
    (west, east), (south, north) = bounds(turned(point, -(scope.slab.angle or 0.0)) for point in plot.outline)
    return "x" if east - west <= north - south + 1 else "y"


def own_moment(scope: Scope) -> float:
    """What the slab asks of a neighbour at an edge. A plate analysis that prints no moment there found none."""
    if scope.at in scope.slab.moments or scope.slab.moments_from == "plate":
        return float(scope.slab.moments.get(scope.at, 0.0))
    raise declined(scope)


def service_share(scope: Scope) -> float:
    """Walls and point loads may be all dead load, which has the highest share."""
    loads = scope.slab.loads
    if loads.line or loads.point:
        return float(1 / scope["dead_factor"])
    return float((scope["dead_load"] + scope["live_load"]) / scope["design_load"])
