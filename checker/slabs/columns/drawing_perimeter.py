"""The lines of a punching perimeter, of which the engine keeps only the properties."""

import math
from collections.abc import Sequence
from itertools import product

from checker.engine import punching_perimeter as engine
from checker.engine.punching_perimeter import Opening, Perimeter, Segment, Sides
from checker.evaluate.scope import Scope
from checker.slabs.columns.punching import _loaded_area


def traced(scope: Scope, checked: Perimeter, edges: Sides, openings: Sequence[Opening]) -> list[Segment]:
    """The outline that has the checked perimeter's length and sides. No other is ever drawn in its place."""
    loaded, depth = _loaded_area(scope), checked.depth
    beyond = scope.fact("connection").punching_steel.extent if scope.fact("beyond_steel") else 0.0
    halves = [min(loaded[k], scope["column_side_limit"] * loaded[1 - k]) / 2 for k in (0, 1)]
    limits = [edge - (min(loaded[i // 2] / 2, edge) - min(halves[i // 2], edge)) for i, edge in enumerate(edges)]
    offset, reach = scope["perimeter_distance"] * depth + beyond, scope["opening_reach"] * depth + beyond
    shadows = [engine._shadow(opening) for opening in openings if engine.gap(loaded, opening) <= reach * (1 + 1e-9)]
    for opened in product(*((False, True) if math.isfinite(limit) else (False,) for limit in limits)):
        left, _, box = engine._trace(halves, offset, loaded.round, beyond > 0, limits, opened)
        for shadow in shadows:
            left = [part for segment in left for part in engine._outside(segment, shadow)]
        found = engine._length(left), box[0] + box[1], box[2] + box[3]
        if all(map(math.isclose, found, (checked.length, *checked.sides))):
            moved = [edges[i] - limits[i] if opened[i] else 0.0 for i in range(4)]
            x, y = moved[1] - moved[0], moved[3] - moved[2]
            return [((a[0] + x, a[1] + y), (b[0] + x, b[1] + y)) for a, b in left]
    return []
