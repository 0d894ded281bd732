"""Which edges really restrain a panel. Short eaves do not, although the concrete runs on."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.base.sides import ACROSS, DIRECTION, OTHER, SIDES
from checker.base.terms import in_language
from checker.base.text import Text
from checker.evaluate.layout import axis_span, cantilevers_beside, edge, joists_alongside
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope
from checker.rulebook.formulas.evaluation import at_least
from checker.rulebook.unknown import UnknownUsed
from checker.slabs.panels.cantilever import even_moment

_NO_RIB = Text(
    "An edge along the ribs of a neighbouring joist floor is not counted on to relieve the span: no rib crosses it.",
    "Komşu dişli döşemenin dişlerine paralel kenarın açıklığı rahatlattığı kabul edilmedi: bu kenarı kesen diş yok.",
)


class SimpleEdges(NamedTuple):
    """The edges that count as simple, and how many of them are short and long ones.

    `partly` holds those among them that may restrain the panel all the same: with eaves or a neighbour along
    only one part, or along the ribs of a joist floor.
    """

    sides: tuple[str, ...]
    short: int
    long: int
    partly: tuple[str, ...] = ()

    def __str__(self) -> str:
        return ", ".join(self.sides) or "-"


def counted(scope: Scope, sides: Iterable[str], partly: Iterable[str] = ()) -> SimpleEdges:
    ordered = tuple(side for side in SIDES if side in sides)
    # The main bars run the short way, so the edges that they cross are the long ones.
    long = sum(DIRECTION[side] == scope["main_direction"] for side in ordered)
    return SimpleEdges(ordered, len(ordered) - long, long, tuple(partly))


def simple_edges(scope: Scope) -> SimpleEdges | Found:
    stated = [side for side in SIDES if edge(scope, side).support == "simple"]
    kind = scope.need("kind")
    candidates = SIDES if kind == "two-way" else ACROSS[scope["main_direction"]] if kind == "one-way" else ()
    unribbed = beside_joists(scope, candidates)
    in_part = [side for side in candidates if edge(scope, side).length is not None and side not in unribbed]
    eaves, partly = [], [*unribbed, *in_part]
    stated += partly
    for side in candidates:
        cantilevers = cantilevers_beside(scope, side)
        if cantilevers and side not in stated:
            needed = _least_restraint(scope, side, stated)
            weak = sum(not at_least(even_moment(other), needed) for other in cantilevers)
            eaves += [side] if weak else []
            partly += [side] if 0 < weak < len(edge(scope, side).neighbours) else []
    found = counted(scope, [*stated, *eaves], partly)
    return Found(found, light_cantilevers(eaves)) if eaves else found


def beside_joists(scope: Scope, sides: Iterable[str]) -> list[str]:
    """The sides that meet a joist floor along its ribs."""
    found = [side for side in sides if joists_alongside(scope, side)]
    if found:
        scope.assume(_NO_RIB)
    return found


def light_cantilevers(eaves: list[str]) -> Text:
    return Text(
        "the cantilever at {sides} is too light to restrain this slab",
        "{sides} kenarındaki konsol bu döşemeyi tutamayacak kadar hafif",
        sides=[Text(side, in_language(side, "tr")) for side in eaves],
    )


def _least_restraint(scope: Scope, side: str, stated: list[str]) -> float:
    """The cantilever moment below which an edge counts as simple."""
    if scope["kind"] == "one-way":
        return float(scope["simple_end_moment"])
    trial = scope.supposing({"simple_edges": counted(scope, stated)})
    way = "short" if DIRECTION[side] == scope["main_direction"] else "long"
    return float(scope["least_restraint_share"] * trial[f"{way}_support_coefficient"] * trial["panel_unit_moment"])


def edge_is_simple(scope: Scope) -> bool:
    return scope.fact("support") == "simple" or scope.fact("side") in scope["simple_edges"].sides


def continuous_ends(scope: Scope) -> int:
    """How many of the two ends of the main span are restrained."""
    simple = scope["simple_edges"].sides
    return sum(side not in simple and edge(scope, side).support != "free" for side in ACROSS[scope["main_direction"]])


def continuous_share(scope: Scope) -> float:
    simple = scope["simple_edges"].sides
    lengths = {side: axis_span(scope, OTHER[DIRECTION[side]]) for side in SIDES}
    held = [side for side in SIDES if side not in simple and edge(scope, side).support != "free"]
    parts = [
        edge(scope, side).length or 0.0
        for side in scope["simple_edges"].partly
        if not (cantilevers_beside(scope, side) or joists_alongside(scope, side))
    ]
    return (sum(lengths[side] for side in held) + sum(parts)) / sum(lengths.values())


def root_side(scope: Scope) -> str:
    return next(side for side in ACROSS[scope["main_direction"]] if edge(scope, side).support != "free")


def root_has_back_span(scope: Scope) -> bool:
    """Whether a cantilever's whole root is fixed, or runs on into slabs that can hold it."""
    root = edge(scope, root_side(scope))
    seesaw = root.neighbours and len(cantilevers_beside(scope, root_side(scope))) == len(root.neighbours)
    return not (root.support == "simple" or root.length is not None or seesaw)


def beam_depth(scope: Scope) -> float:
    depth = edge(scope, scope.fact("side")).depth
    if depth is None:
        raise UnknownUsed(scope.missing(f"edges.{scope.fact('side')}.depth"))
    return depth


def beam_width(scope: Scope) -> float:
    """As it is built, although its place across its axis may not be known."""
    sides = scope.run.floor.sides(scope.slab.id)
    return next(side.support_width for side in sides if side.at == scope.fact("side")) or 0.0
