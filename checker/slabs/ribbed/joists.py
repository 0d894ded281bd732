"""How a joist floor is held. Its ribs decide which way it spans, whatever the shape of the panel."""

from checker.base.sides import ACROSS, DIRECTION, OTHER
from checker.base.text import Text
from checker.design import Bars
from checker.engine import OutOfRange
from checker.evaluate import steel
from checker.evaluate.layout import edge, edges, neighbours, supported_sides
from checker.evaluate.scope import Scope
from checker.rulebook.unknown import UnknownUsed


def direction(scope: Scope) -> str:
    """The only way that the ribs can run, where the design does not say."""
    possible = {DIRECTION[side] for side in supported_sides(scope)}
    if len(possible) > 1:
        raise UnknownUsed(scope.missing("span"))
    return possible.pop()


def kind(scope: Scope) -> str:
    main = scope.need("main_direction")
    held = [side for side in ACROSS[main] if edge(scope, side).support != "free"]
    if len(held) == 2:
        return "one-way"
    if any(edge(scope, side).neighbours for side in ACROSS[OTHER[main]]):
        raise OutOfRange(
            Text(
                "cantilever ribs cannot hold a slab at their side; write that side as free or simple",
                "konsol dişler yanlarındaki döşemeyi tutamaz; o kenarı serbest veya basit yazın",
            )
        )
    behind = neighbours(scope, held[0])
    if behind and all(_overhangs(other, main, held[0]) for other in behind):
        raise OutOfRange(
            Text(
                "two cantilevers back to back have nothing to stop them turning",
                "sırt sırta iki konsolun dönmesini önleyen bir şey yok",
            )
        )
    return "cantilever"


def _overhangs(scope: Scope, main: str, tip: str) -> bool:
    """Whether a slab's only hold along the ribs is the edge opposite `tip`, read without asking for its kind."""
    free = {side for side, found in edges(scope).items() if found.support == "free"}
    return tip in free and (getattr(scope.slab, "span", None) == main or len(free) == 3)


def bars(scope: Scope) -> Bars:
    if scope.known("main_direction") and scope.fact("direction") != scope["main_direction"]:
        raise OutOfRange(
            Text(
                "no rib crosses this edge to hold a cantilever; if the beam holds it, make its root fixed",
                "bu kenarda konsolu tutacak diş yok; konsolu kiriş tutuyorsa mesnedini ankastre yazın",
            )
        )
    return steel.bars(scope)
