"""The load that a panel's stated moments hold up: each span's moment together with those of its supports."""

from collections.abc import Callable

from checker.base.sides import ACROSS
from checker.engine.equilibrium import panel_load, strip_strength
from checker.evaluate.layout import clear_span_along, edge
from checker.evaluate.scope import Scope
from checker.slabs.panels.restraint import root_side


def states_moments(scope: Scope) -> bool:
    """Whether any stated moment holds up the load."""
    if scope["kind"] == "cantilever":
        return root_side(scope) in scope.slab.moments
    directions = _directions(scope) if scope["kind"] == "two-way" else [scope["main_direction"]]
    return any(at in scope.slab.moments for direction in directions for at in (direction, *ACROSS[direction]))


def _directions(scope: Scope) -> list[str]:
    return [way for way, ends in ACROSS.items() if all(edge(scope, side).support != "free" for side in ends)]


def _moment(scope: Scope, at: str) -> float:
    """The most that the designer's moment may be. Where none is stated, the section was checked for ours."""
    if at in scope.slab.moments:
        return float(scope.slab.moments[at] + (scope.slab.moment_rounding or 0.0) / 2)
    return max((float(place["design_moment"]) for place in scope.each("section") if place.at == at), default=0.0)


def _capacity(scope: Scope, at: str) -> float:
    """That of the strongest stretch, since the load is to be one that the bars surely cannot exceed."""
    places = [place for place in scope.each("bars") if place.at == at]
    return max(
        (float(place.supposing({"bars": place.need("possible_bars")})["moment_capacity"]) for place in places),
        default=0.0,
    )


def load_of_moments(scope: Scope) -> float:
    return _load(scope, _moment)


def load_of_bars(scope: Scope) -> float:
    return _load(scope, _capacity)


def _load(scope: Scope, moment: Callable[[Scope, str], float]) -> float:
    if scope["kind"] == "cantilever":
        return float(2 * moment(scope, root_side(scope)) / scope["clear_span"] ** 2)
    strengths = dict.fromkeys(ACROSS, 0.0)
    for way in _directions(scope):
        strengths[way] = strip_strength(
            clear_span_along(scope, way), *(moment(scope, at) for at in (way, *ACROSS[way]))
        )
    return panel_load(*strengths.values())
