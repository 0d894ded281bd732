"""Elastic moments for a panel that is designed by limit analysis. Neither its layout nor its bars have a say in them.

They are per unit width and under the design load, like the moments that they stand in for.
"""

import math

from checker.base.sides import ACROSS, DIRECTION, OTHER
from checker.engine.deflection import free_edge_share
from checker.evaluate.layout import axis_span, cantilevers_beside, edge
from checker.evaluate.scope import Scope
from checker.slabs.panels.deflection_strips import service_loads

# The length between the points of contraflexure, by the number of restrained ends.
_SAGGING_LENGTH = (1.0, 0.75, 0.58)


def elastic_moment(scope: Scope) -> float:
    way, kind = scope.fact("direction"), scope.need("kind")
    spans = all(edge(scope, side).support != "free" for side in ACROSS[way])
    if kind == "cantilever" or not spans or (kind == "one-way" and way != scope["main_direction"]):
        return float(scope["own_moment"])  # which is statics
    load = service_loads(scope.whole).design * _gathered(scope, way)
    if kind == "two-way":
        return float(scope["moment_coefficient"] * load * scope["short_clear_span"] ** 2 * _off_centre(scope, way))
    return _beam_moment(scope, way, load)


def service_moment(scope: Scope) -> float:
    """A cantilever bends the edge behind it by its own moment."""
    beside = cantilevers_beside(scope, scope.fact("side")) if scope.fact("side") else []
    return float(max([scope["elastic_moment"], *(other["cantilever_moment"] for other in beside)]))


def _gathered(scope: Scope, way: str) -> float:
    """The strips beside an opening carry the load of those that it cuts. It is not known how widely they share it."""
    cut = sorted(getattr(hole, OTHER[way]) for hole in scope.slab.openings)
    if not cut or scope.run.at_best:
        return 1.0
    lost, reached, width = 0.0, 0.0, axis_span(scope, OTHER[way])
    for start, end in cut:
        lost, reached = lost + max(0.0, end - max(start, reached)), max(reached, end)
    return width / (width - lost) if lost < width else 1.0


def _off_centre(scope: Scope, way: str) -> float:
    """Moments fall away as a sine towards the supports at the sides. A strip takes the greatest within its width."""
    width = axis_span(scope, OTHER[way])
    extents = scope.fact("extents") or ((0.0, width),)
    return max(math.sin(math.pi * min(max(0.5, low / width), high / width)) for low, high in extents)


def _beam_moment(scope: Scope, way: str, load: float) -> float:
    """A neighbour yields a little, so the span is relieved by less than the moment that its edge may see."""
    length, simple = axis_span(scope, way), scope["simple_edges"].sides
    held = [side for side in ACROSS[way] if side not in simple]
    if scope["kind"] == "irregular":
        load *= free_edge_share(_SAGGING_LENGTH[len(held)] * length, axis_span(scope, OTHER[way]))
    if scope.run.at_best and scope["kind"] == "irregular" and _side_is_restrained(scope, way):
        return 0.0
    free = load * length**2 / 8
    hogging = {
        side: min(
            [
                free * (1 if len(held) == 1 else 2 / 3),
                *(c["cantilever_moment"] for c in cantilevers_beside(scope, side)),
            ]
        )
        for side in held
    }
    if scope.fact("top"):
        return float(hogging.get(scope.fact("side"), 0.0))
    least = load * length**2 / scope["inner_span_divisor" if len(held) == 2 else "end_span_divisor"]
    return float(max(free - sum(hogging.values()) / 2, least))


def _side_is_restrained(scope: Scope, way: str) -> bool:
    return any(edge(scope, side).support not in ("free", "simple") for side in ACROSS[OTHER[way]])


def _ordinary(scope: Scope, role: str) -> list[Scope]:
    return [place for place in scope.each(role) if not place.fact("band")]


def edge_is_idle(scope: Scope) -> bool:
    """Whether the layout sends next to nothing to this edge, and spans the other way. A standard one never does."""
    if scope["strip_layout"].source in ("stepped", "diagonal"):
        return False
    side = scope.fact("side")
    here = max(place["own_moment"] for place in scope.each("bending-edge") if place.fact("side") == side)
    across = (place["own_moment"] for place in _ordinary(scope, f"span-{OTHER[DIRECTION[side]]}"))
    return bool(here < scope["idle_edge_share"] * max(across, default=0.0))


def steel_across(scope: Scope) -> float:
    return float(max(place["steel_needed"] for place in _ordinary(scope, f"span-{OTHER[scope.fact('direction')]}")))
