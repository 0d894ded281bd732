"""The one moment that two slabs take at the edge they share, per unit width."""

from checker.base.sides import DIRECTION, OPPOSITE, OTHER
from checker.base.text import Text
from checker.evaluate.layout import axis_span, edge, facing_side, neighbours
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope
from checker.rulebook.formulas.evaluation import at_least
from checker.slabs.panels.chains import continues

Extents = tuple[tuple[float, float], ...]

_PART_LENGTH = Text(
    "Neighbours are taken to share as much of an edge as their spans allow, unless a length is stated.",
    "Uzunluk belirtilmedikçe komşuların, kenarın açıklıklarının elverdiği kadarını paylaştığı kabul edildi.",
)
_THIN_SIDE = Text(
    "The short edge of a thinner one-way slab is taken to restrain its neighbour. It is not checked for that moment.",
    "Daha ince tek doğrultulu döşemenin kısa kenarının komşusunu tuttuğu kabul edildi; bu moment için denetlenmedi.",
)


def moment(scope: Scope) -> Found | float:
    own, side = float(scope["own_moment"]), scope.fact("side")
    others = neighbours(scope, side) if side and not scope.fact("outer") else []
    if not others:
        return own
    if not scope.run.floor.shape(scope.slab.id):
        scope.assume(_PART_LENGTH)
    return max((_against(scope, own, other, side) for other in others), key=lambda found: found.value)


def strips_opposite(
    scope: Scope, side: str, neighbour: str | None, name: str | None = None, extents: Extents | None = None
) -> list[str | None]:
    """The neighbour's strips that meet this edge, or this strip of it. None stands for a neighbour without strips."""
    other = scope.neighbour(neighbour) if neighbour else None
    if other is None or other.system.name != "strip":
        return [None]
    facing = OPPOSITE[side]
    if not other.known("strip_layout") or other["strip_layout"].solution.faults:
        named = [at.partition(".") for _, at in other.slab.named_strips]
        return [*dict.fromkeys(strip for head, _, strip in named if head == facing)] or [None]
    design = other["strip_layout"]
    spans = [s for s in design.solution.spans if any(end.kind != "band" and end.name == facing for end in s.ends)]
    # Where either edge is shared out among several slabs, it is not known which strips meet.
    if extents and len(edge(scope, side).neighbours) == len(edge(other, facing).neighbours) == 1:
        if design.source == scope["strip_layout"].source == "stepped":
            return [name]
        mine, its = (axis_span(slab, OTHER[DIRECTION[side]]) for slab in (scope, other))
        spans = [
            span
            for span in spans
            if any(min(b / mine, span.across[1] / its) - max(a / mine, span.across[0] / its) > 1e-6 for a, b in extents)
        ]
    return [*dict.fromkeys(span.name for span in spans)] or [None]


def _leans_on_thinner(scope: Scope, own: float, other: Scope) -> bool:
    if not own or scope["kind"] == "cantilever" or not (scope.known("thickness") and other.known("thickness")):
        return False
    return bool(other["thickness"] < scope["thickness"])


def _against(scope: Scope, own: float, other: Scope, side: str) -> Found:
    kinds = scope.need("kind"), other.need("kind")
    strip = scope.fact("their_strip") if other.slab.id == scope.fact("neighbour") else None
    their_side = facing_side(scope, side, other.slab.id)
    facing = [at for at in other.each("bending-edge") if at.fact("side") == their_side and not at.fact("outer")]
    if kinds[1] == "one-way" and DIRECTION[side] != other["main_direction"]:
        facing = []
        if other.slab.type != "joist" and _leans_on_thinner(scope, own, other):
            scope.assume(_THIN_SIDE)
    theirs = [float(at["own_moment"]) for at in facing if strip in (None, at.fact("strip"))]
    short_edge = kinds[0] == "one-way" and DIRECTION[side] != scope["main_direction"]
    if not theirs or continues(scope, other) or (short_edge and kinds[1] != "cantilever"):
        return Found(own)
    larger, smaller = max(own, *theirs), min(own, max(theirs))
    if "cantilever" in kinds or "plate" in kinds or at_least(smaller, scope["balance_threshold"] * larger):
        return Found(
            larger,
            Text("the larger of its own and {id}'s", "kendisininki ile {id} döşemesininkinin büyüğü", id=other.slab.id),
        )
    mine, its = (slab["bending_stiffness"] / axis_span(slab, DIRECTION[side]) for slab in (scope, other))
    share = (mine if own == larger else its) / (mine + its)
    note = Text("balanced with {id} by stiffness", "{id} ile rijitlikler oranında dengelendi", id=other.slab.id)
    return Found(larger - scope["balanced_share"] * (larger - smaller) * share, note)
