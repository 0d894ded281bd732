"""Where panels lie, from their spans and their neighbours. A typed slab has no coordinates, so this is a best fit."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, product
from typing import NamedTuple

from checker.base.sides import OPPOSITE, SIDES
from checker.engine.strip_plan import NEAR, Rect

_BUCKET = 10_000


class Piece(NamedTuple):
    size: tuple[float, float]
    neighbours: Mapping[str, Sequence[str]]


class _Group:
    """Panels that have been placed, sorted into squares so that finding a clash does not grow with their number."""

    def __init__(self) -> None:
        self.placed: dict[str, Rect] = {}
        self._squares: dict[tuple[int, ...], list[Rect]] = defaultdict(list)

    @staticmethod
    def _under(area: Rect) -> Iterator[tuple[int, ...]]:
        return product(*(range(int(low // _BUCKET), int(high // _BUCKET) + 1) for low, high in area))

    def add(self, name: str, area: Rect) -> None:
        self.placed[name] = area
        for square in self._under(area):
            self._squares[square].append(area)

    def clashes(self, area: Rect) -> list[Rect]:
        return [other for square in self._under(area) for other in self._squares[square] if other.overlaps(area)]


def place(pieces: Mapping[str, Piece]) -> list[dict[str, Rect]]:
    """Groups of connected panels. No two of a group overlap; a panel that fits nowhere starts another group."""
    pieces = {name: _in_order(piece, pieces) for name, piece in pieces.items()}
    groups: list[dict[str, Rect]] = []
    done: set[str] = set()
    for first in pieces:
        if first not in done:
            groups.append(_grow(first, pieces, done))
    return groups


def _in_order(piece: Piece, pieces: Mapping[str, Piece]) -> Piece:
    """Neighbours from the west or south: as they adjoin each other, and otherwise as they are listed."""
    ordered = {}
    for side, names in piece.neighbours.items():
        back, left = "south" if side in SIDES[:2] else "west", [name for name in names if name in pieces]
        row: list[str] = []
        while left:
            free = [name for name in left if not set(pieces[name].neighbours.get(back, ())) & set(left)] or left
            following = [name for name in free if row and row[-1] in pieces[name].neighbours.get(back, ())]
            row.append((following or free)[0])
            left.remove(row[-1])
        ordered[side] = row
    return piece._replace(neighbours=ordered)


def _grow(first: str, pieces: Mapping[str, Piece], done: set[str]) -> dict[str, Rect]:
    group, turn = _Group(), count()
    waiting: list[tuple[int, int, str, str, str]] = []

    def settle(name: str, area: Rect) -> None:
        group.add(name, area)
        done.add(name)
        for side, others in pieces[name].neighbours.items():
            for other in others:
                # Edges that match in length leave no doubt, so they go first.
                along = int(side in SIDES[:2])
                ours = sum(pieces[n].size[along] for n in others)
                theirs = sum(pieces[n].size[along] for n in pieces[other].neighbours.get(OPPOSITE[side]) or [name])
                heapq.heappush(waiting, (abs(ours - theirs) > 1, next(turn), other, name, side))

    settle(first, Rect((0.0, pieces[first].size[0]), (0.0, pieces[first].size[1])))
    while waiting:
        _, _, name, host, side = heapq.heappop(waiting)
        if name not in done and (area := _beside(name, host, side, pieces, group)):
            settle(name, area)
    return group.placed


def _beside(name: str, host: str, side: str, pieces: Mapping[str, Piece], group: _Group) -> Rect | None:
    """The free place along the host's side that touches most of the panel's other neighbours."""
    across, far = divmod(SIDES.index(side), 2)
    along, piece, base = 1 - across, pieces[name], group.placed[host]
    length, depth = piece.size[along], piece.size[across]

    def at(start: float, gap: float = 0.0) -> Rect:
        near = base[across][1] + gap if far else base[across][0] - depth - gap
        extents = (near, near + depth), (start, start + length)
        return Rect(*extents) if across == 0 else Rect(*extents[::-1])

    def before(row: Sequence[str], one: str) -> float:
        return sum(pieces[other].size[along] for other in row[: row.index(one)]) if one in row else 0.0

    def contacts(area: Rect) -> int:
        return sum(_touches(area, edge, other) for edge, other in known)

    known = [(edge, group.placed[n]) for edge, names in piece.neighbours.items() for n in names if n in group.placed]
    low, high = base[along]
    listed = low + before(pieces[host].neighbours[side], name) - before(piece.neighbours.get(OPPOSITE[side], ()), host)
    others = [other for _, other in known] + group.clashes(at(listed))
    starts = [listed, low, high - length, *(s for other in others for s in (other[along][1], other[along][0] - length))]
    free = [area for area in map(at, starts) if _touches(base, side, area) and not group.clashes(area)]
    if free:
        return max(free, key=contacts)
    # Where the spans do not close, a gap shows it better than a panel that is drawn elsewhere.
    for other in group.clashes(at(listed)):
        gap = other[across][1] - base[across][1] if far else base[across][0] - other[across][0]
        if gap < depth and not group.clashes(at(listed, gap)):
            return at(listed, gap)
    return None


def _touches(area: Rect, side: str, other: Rect) -> bool:
    across, far = divmod(SIDES.index(side), 2)
    ours, theirs = area[1 - across], other[1 - across]
    shared = min(ours[1], theirs[1]) - max(ours[0], theirs[0])
    return abs(area[across][far] - other[across][1 - far]) < NEAR and shared > NEAR
