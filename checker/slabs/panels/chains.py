"""The continuous beams that one-way slabs form. Where an edge has several neighbours, each way through is a beam."""

from typing import NamedTuple

from checker.base.sides import ACROSS
from checker.base.text import Text
from checker.engine import OutOfRange
from checker.evaluate.layout import edge, neighbours
from checker.evaluate.scope import Scope

MAX_BEAMS = 1024


class Chain(NamedTuple):
    """Spans from west to east, or south to north, and the slab beyond each end if there is one."""

    before: Scope | None
    spans: list[Scope]
    after: Scope | None


def continues(scope: Scope, other: Scope) -> bool:
    """Whether a neighbour across a one-way slab's end is the next span of the same beam."""
    return bool(
        other.slab.type == scope.slab.type
        and other["kind"] == "one-way" == scope["kind"]
        and other["main_direction"] == scope["main_direction"]
    )


def _beyond(scope: Scope, end: int) -> list[tuple[Scope | None, bool]]:
    """Each slab beyond the first or second end, and whether the beam goes on through it."""
    side = ACROSS[scope["main_direction"]][end]
    ways: list[tuple[Scope | None, bool]] = [(other, continues(scope, other)) for other in neighbours(scope, side)]
    # The beam also stops wherever no neighbour shares the edge.
    return ways if ways and edge(scope, side).length is None else [*ways, (None, False)]


def gather_members(scope: Scope, members: dict[str, Scope]) -> None:
    """Add every slab that shares a beam with this one, directly or not."""
    members[scope.slab.id] = scope
    waiting = [scope]
    while waiting:
        member = waiting.pop()
        for other, goes_on in (*_beyond(member, 0), *_beyond(member, 1)):
            if other is not None and goes_on and other.slab.id not in members:
                members[other.slab.id] = other
                waiting.append(other)


def chains(members: dict[str, Scope]) -> list[Chain]:
    found: list[Chain] = []
    growing = [(before, [first]) for first in members.values() for before, goes_on in _beyond(first, 0) if not goes_on]
    while growing:
        before, spans = growing.pop()
        ways = _beyond(spans[-1], 1)
        for other, goes_on in ways:
            way = spans if len(ways) == 1 else spans.copy()
            if other is not None and goes_on:
                way.append(other)
                growing.append((before, way))
            else:
                found.append(Chain(before, way, other))
        if len(found) > MAX_BEAMS:
            raise OutOfRange(
                Text(
                    "these slabs branch into more than {n} continuous beams; state the moments",
                    "bu döşemeler {n} adetten fazla sürekli şeride ayrılıyor; momentleri belirtin",
                    n=MAX_BEAMS,
                )
            )
    return found
