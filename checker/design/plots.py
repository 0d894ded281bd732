"""A drawn slab on plan, with what lies along each of its sides. Plain data, which `survey` fills in."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.design.storeys import Support
from checker.geometry import Point, Segment
from checker.geometry.lines import Frame, Stretch


class Contact(NamedTuple):
    """A support along a stretch of a side. `centre` is how far its centre line lies inside the outline."""

    support: Support
    stretch: Stretch
    centre: float = 0.0
    width: float | None = None

    @property
    def reach(self) -> float:
        return self.centre + (self.width or 0.0) / 2


class Meeting(NamedTuple):
    """Another slab's side that a stretch of a side faces."""

    slab: str
    at: str
    stretch: Stretch


@dataclass(slots=True, eq=False)
class Border:
    """A side with the supports that run `along` it, those that only lie `across` it, and the slabs beyond it."""

    slab: str
    at: str
    ends: Segment
    frame: Frame
    along: list[Contact] = field(default_factory=list)
    across: list[Contact] = field(default_factory=list)
    meetings: list[Meeting] = field(default_factory=list)


@dataclass(eq=False)
class Plot:
    """A drawn slab on plan. Its outline runs anticlockwise; one that is not `sound` has no borders."""

    outline: tuple[Point, ...]
    holes: tuple[tuple[Point, ...], ...]
    sound: bool
    borders: dict[str, Border] = field(default_factory=dict)
    # Supports that stand under the slab, away from its sides.
    inner: list[Support] = field(default_factory=list)
    overlaps: list[str] = field(default_factory=list)
    shape: Any = None
