"""The forces on one rib that a solid slab has no need of: shear by end, and moments away from the support's face."""

from typing import NamedTuple

from checker.base.sides import ACROSS, DIRECTION, OPPOSITE, OTHER
from checker.engine import ribs
from checker.engine.cantilevers import root_forces
from checker.evaluate.layout import axis_span, clear_span_along, edge, support_width
from checker.evaluate.scope import Scope
from checker.slabs.panels.cantilever import tip_loads
from checker.slabs.panels.chains import continues
from checker.slabs.panels.one_way import face_shears
from checker.slabs.ribbed.rib_sections import enlarged_length


class _Face(NamedTuple):
    """Per unit width: the shear at a support's face, and the load that wears it away along the span."""

    shear: float
    load: float


def _restrained_ends(scope: Scope, direction: str) -> int:
    return sum(side not in scope["simple_edges"].sides for side in ACROSS[direction])


def restrained_ends(scope: Scope) -> int:
    return _restrained_ends(scope, scope.fact("direction"))


def load_share(scope: Scope) -> float:
    own, across = scope.fact("direction"), OTHER[scope.fact("direction")]
    return ribs.equal_deflection_share(
        axis_span(scope, own), _restrained_ends(scope, own), axis_span(scope, across), _restrained_ends(scope, across)
    )


def _edge_location(scope: Scope, side: str) -> Scope:
    return next(at for at in scope.each("edge") if at.fact("side") == side)


def _face(scope: Scope, side: str) -> _Face:
    kind, load = scope.need("kind"), float(scope["design_load"])
    if kind == "cantilever":
        return _Face(float(scope["cantilever_shear"]), load)
    if kind == "one-way":
        return _Face(face_shears(scope.whole)[ACROSS[DIRECTION[side]].index(side)], load)
    load = float(scope["panel_load"])
    if scope["waffle_method"] == "coefficients":
        return _Face(float(scope["panel_shear"]), load)
    at = _edge_location(scope, side)
    load *= at["load_share"]
    return _Face(float(at["grid_reaction"]) - load * support_width(scope, side) / 2, load)


def shear(scope: Scope) -> float:
    """The shear at the face of an enlarged end; for the plain rib, the greater of those where it begins."""
    if side := scope.fact("side"):
        return float(_face(scope, side).shear * scope["load_width"])
    greatest = 0.0
    for side in ACROSS[scope.fact("direction") or scope.need("main_direction")]:
        if edge(scope, side).support != "free":
            face = _face(scope, side)
            greatest = max(greatest, face.shear - face.load * enlarged_length(scope, side))
    return float(greatest * scope["load_width"])


def narrow_moment(scope: Scope) -> float:
    """The hogging moment where an enlarged end gives way to the plain rib."""
    side, width = scope.fact("side"), scope["load_width"]
    clear, near = clear_span_along(scope, DIRECTION[side]), float(scope["design_moment"])
    distance = min(enlarged_length(scope, side), clear)
    if scope.need("kind") == "cantilever":
        loads = [(load.from_tip, load.total) for load in tip_loads(scope.whole)]
        # A stated moment above the computed one stands for loads that the design does not list.
        unlisted = max(0.0, near - scope["engine_moment"])
        return float(root_forces(clear - distance, scope["design_load"], loads)[0] * width + unlisted)
    far = float(_edge_location(scope, OPPOSITE[side])["design_moment"])
    share = 1.0 if scope["kind"] == "one-way" else scope["load_share"]
    return ribs.hogging_at(distance, clear, near, far, float(scope["permanent_load"] * share * width))


def _sides_of_band(scope: Scope) -> list[tuple[Scope, _Face]]:
    """The slabs that load a band beam, as far as their shears are known; one left out only lessens the relief."""
    side = scope.fact("side")
    found = [(scope.whole, _face(scope, side))]
    if scope.fact("neighbour"):
        other = scope.neighbour(scope.fact("neighbour"))
        both_waffles = other.slab.type == scope.slab.type and other["kind"] == "two-way"
        if other["kind"] == "cantilever" or both_waffles or continues(scope, other):
            found.append((other, _face(other, OPPOSITE[side])))
    return found


def band_width(scope: Scope) -> float:
    return support_width(scope, scope.fact("side"))


def band_reaction(scope: Scope) -> float:
    half = scope["band_width"] / 2
    return float(sum(face.shear + face.load * half for _, face in _sides_of_band(scope)) * scope["load_width"])


def knife_edge_moment(scope: Scope) -> float:
    """The design moment taken back to the axis, as if the support had no width."""
    sides, half = _sides_of_band(scope), scope["band_width"] / 2
    if len(sides) == 2 and continues(sides[0][0], sides[1][0]):
        counted = min(2 * half, *(slab["greatest_support_width"] for slab, _ in sides))
        rise = min(face.shear + face.load * half for _, face in sides) * counted / scope["support_relief_divisor"]
    else:
        # The end of a one-way span is at the axis already; cantilevers and two-way panels are at the face.
        at_face = [face for slab, face in sides if slab["kind"] != "one-way"]
        rise = max((face.shear * half + face.load * half**2 / 2 for face in at_face), default=0.0)
    return float(scope["design_moment"] + max(rise, 0.0) * scope["load_width"])
