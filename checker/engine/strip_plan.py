"""A strip layout as plain geometry, and what solving it gives. Positions are from the west and south axes."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from checker.base import sides
from checker.engine.strip_spans import Pair, Span

OTHER, ENDS = sides.OTHER, sides.ACROSS
# Positions that are closer than this are the same one.
NEAR = 1e-3

Support = Literal["simple", "restrained", "free"]


class Rect(NamedTuple):
    x: Pair
    y: Pair

    def along(self, direction: str) -> Pair:
        return self.x if direction == "x" else self.y

    def holds(self, x: float, y: float) -> bool:
        return within(x, self.x) and within(y, self.y)

    def overlaps(self, other: "Rect") -> bool:
        return all(min(a[1], b[1]) - max(a[0], b[0]) > NEAR for a, b in zip(self, other, strict=True))


def rect(direction: str, along: Pair, across: Pair) -> Rect:
    return Rect(along, across) if direction == "x" else Rect(across, along)


def within(position: float, extent: Pair) -> bool:
    return extent[0] - NEAR <= position <= extent[1] + NEAR


def middle(extent: Pair) -> float:
    return (extent[0] + extent[1]) / 2


class Region(NamedTuple):
    """`strips` names the x and y strips whose midspan lies here, if not after the region itself."""

    name: str
    area: Rect
    share_x: float
    share_y: float
    strips: tuple[str, str] | None = None

    def share(self, direction: str) -> float:
        return self.share_x if direction == "x" else self.share_y


class Band(NamedTuple):
    """A strong band. It rests on the bands that it ends in, unless `rests_on` names them.

    Every strip that crosses a `bearing` band rests on it. Any other band carries only the strips that end in it.
    """

    name: str
    direction: str
    area: Rect
    rests_on: tuple[str, ...] | None = None
    bearing: bool = True

    @property
    def along(self) -> Pair:
        return self.area.along(self.direction)

    @property
    def across(self) -> Pair:
        return self.area.along(OTHER[self.direction])


class Line(NamedTuple):
    """A load per unit length that runs across the whole panel in `direction`."""

    direction: str
    position: float
    force: float


class Panel(NamedTuple):
    lx: float
    ly: float
    supports: Mapping[str, Support]
    openings: tuple[Rect, ...] = ()

    def __hash__(self) -> int:
        return hash((self.lx, self.ly, frozenset(self.supports.items()), self.openings))

    @property
    def area(self) -> Rect:
        return Rect((0.0, self.lx), (0.0, self.ly))

    def length(self, direction: str) -> float:
        return self.lx if direction == "x" else self.ly


class Layout(NamedTuple):
    panel: Panel
    regions: tuple[Region, ...]
    bands: tuple[Band, ...] = ()
    ratio: float = 1.5
    cantilever_share: float = 0.5


class Fault(NamedTuple):
    """Why a layout does not carry its load, and the regions or bands concerned.

    `shares`: they do not add up to 1. `gap`: an area is in no region. `strips`, `line`, `band`: those strips, the
    strips under a line load, or that band lack a support. `circle`: these bands rest on each other.
    """

    kind: Literal["shares", "gap", "strips", "line", "band", "circle"]
    names: tuple[str, ...]
    area: Rect | None = None
    direction: str = ""


class Solution(NamedTuple):
    """The spans of every strip and band. They mean nothing if there are faults."""

    layout: Layout
    spans: tuple[Span, ...]
    faults: tuple[Fault, ...] = ()

    def reaction(self, side: str) -> float:
        """The whole force on an edge."""
        return sum(
            force * span.width
            for span in self.spans
            for end, force in zip(span.ends, span.reactions, strict=True)
            if end.kind != "band" and end.name == side
        )
