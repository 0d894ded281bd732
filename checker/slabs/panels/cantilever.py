"""A cantilever's forces per unit width, and what it asks of the span behind it."""

from typing import NamedTuple

from checker.base.sides import ACROSS
from checker.engine.cantilevers import root_forces
from checker.evaluate.layout import edge
from checker.evaluate.scope import Scope
from checker.slabs.panels.line_loads import has_local_loads, point_loads


class TipLoad(NamedTuple):
    from_tip: float
    permanent: float
    total: float


def tip_loads(scope: Scope, *, local: bool = True) -> list[TipLoad]:
    tip_first = edge(scope, ACROSS[scope["main_direction"]][0]).support == "free"
    return [
        TipLoad(position if tip_first else scope["span"] - position, permanent, permanent + variable)
        for position, permanent, variable in point_loads(scope, local=local)
    ]


def _fully_loaded(scope: Scope, length: float) -> tuple[float, float]:
    return root_forces(length, scope["design_load"], [(load.from_tip, load.total) for load in tip_loads(scope)])


def moment(scope: Scope) -> float:
    return _fully_loaded(scope, scope["clear_span"])[0]


def even_moment(scope: Scope) -> float:
    """The moment that it has all along its root, which leaves out a wall on some of its strips."""
    if not has_local_loads(scope):
        return float(scope["cantilever_moment"])
    loads = [(load.from_tip, load.total) for load in tip_loads(scope, local=False)]
    return root_forces(scope["clear_span"], scope["design_load"], loads)[0]


def shear(scope: Scope) -> float:
    return _fully_loaded(scope, scope["clear_span"])[1]


def empty_moment(scope: Scope) -> float:
    """At the face, under the permanent load alone."""
    permanent = [(load.from_tip, load.permanent) for load in tip_loads(scope, local=False)]
    return root_forces(scope["clear_span"], scope["permanent_load"], permanent)[0]


def overhang_range(scope: Scope) -> tuple[float, float]:
    """The least and the most that it bends its back span: permanent load to the face, and all of it to the axis."""
    return empty_moment(scope), _fully_loaded(scope, scope["span"])[0]
