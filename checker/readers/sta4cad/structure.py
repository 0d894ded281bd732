"""A building as STA4CAD holds it: members between axes. A report and a model are both read into this.

Lengths are in metres and loads in tonnes. Points have y to the north, although the program's y runs down the sheet.
"""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.base.places import Place
from checker.base.text import Text
from checker.geometry import TOLERANCE, Point, Segment

NEAR = TOLERANCE / 1000


class Axis(NamedTuple):
    """The line x = offset + slope·y of the X family, or y = offset + slope·x of the Y family, on the sheet."""

    family: str
    slope: float
    offset: float
    label: str = ""

    @property
    def normal(self) -> Point:
        """The way across the axis in which the sheet's x or y grows."""
        length = math.hypot(1, self.slope)
        return (1 / length, self.slope / length) if self.family == "X" else (-self.slope / length, -1 / length)

    def crossing(self, other: "Axis") -> Point | None:
        (a, b), (c, d) = self.normal, other.normal
        if abs(turn := a * d - b * c) < 1e-3:
            return None
        mine, its = self.offset / math.hypot(1, self.slope), other.offset / math.hypot(1, other.slope)
        return (mine * d - its * b) / turn, (a * its - c * mine) / turn


def off_centre(code: float, width: float) -> float:
    """How far a member's centre lies from its axis. The code puts one face on the axis (±1), or that many mm off."""
    if not code:
        return 0.0
    face = 0.0 if abs(code) == 1 else code / 1000
    return face - math.copysign(width / 2, code)


class Panel(NamedTuple):
    """`axes` are by side. `tilt` is one side of a slope with its level; the opposite side lies at `level`."""

    name: str
    storey: str
    place: Place
    axes: dict[str, str]
    thickness: float | None
    dead: float | None
    live: float | None
    flight: str | None = None
    level: float | None = None
    tilt: tuple[str, float] | None = None
    unread: Text | None = None


class Member(NamedTuple):
    """A beam (K), a concrete wall (P) or a column strip (M): on the first of `axes`, between the other two.

    `tops` are the heights of its ends above the base. Only a model has the `offset`. `load` is that of the
    masonry on it, and of a beam its own weight too.
    """

    name: str
    storey: str
    place: Place
    axes: tuple[str, ...]
    width: float
    depth: float
    load: float
    tops: tuple[float, float] | None = None
    offset: float | None = None


class Column(NamedTuple):
    """`size` is along x and y, or a diameter and 0. `corners` are from the crossing of its axes, on the sheet."""

    name: str
    storey: str
    place: Place
    axes: tuple[str, ...]
    offsets: tuple[float, float]
    size: tuple[float, float] | None = None
    corners: tuple[Point, ...] = ()
    angle: float | None = None


class Wall(NamedTuple):
    """Masonry. `on` holds the own numbers of the panels that a report says it loads."""

    storey: str | None
    place: Place
    axes: tuple[str, ...]
    load: float
    width: float
    offset: float | None = None
    on: tuple[int, ...] = ()


@dataclass
class Structure:
    """`undrawn` says why a storey, or under None the whole building, cannot be drawn."""

    levels: dict[str, float | None] = field(default_factory=dict)
    axes: dict[str, Axis] = field(default_factory=dict)
    panels: dict[str, Panel] = field(default_factory=dict)
    members: list[Member] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    walls: list[Wall] = field(default_factory=list)
    undrawn: dict[str | None, tuple[Text, Place]] = field(default_factory=dict)
    # A report prints its axes to two decimals.
    rounded: bool = False

    def ends(self, axes: tuple[str, ...], across: float = 0.0) -> Segment | None:
        """The stretch of the first axis, moved across itself, between the other two."""
        on, start, end = (self.axes[name] for name in axes)
        first, second = on.crossing(start), on.crossing(end)
        if first is None or second is None:
            return None
        dx, dy = (across * part for part in on.normal)
        return (first[0] + dx, first[1] + dy), (second[0] + dx, second[1] + dy)

    def find_undrawn(self) -> None:
        """One member that has no place would leave an edge free that is held, so its whole storey is not drawn."""
        things: list[Panel | Member | Column | Wall] = [*self.panels.values(), *self.members, *self.columns]
        for thing in (*things, *self.walls) if None not in self.undrawn else ():
            if thing.storey is not None and not self._can_place(thing):
                why = Text(
                    "a member's axes are not in the list, or do not meet",
                    "bir elemanın aksları listede yok ya da kesişmiyor",
                )
                self.undrawn.setdefault(thing.storey, (why, thing.place))

    def _can_place(self, thing: Panel | Member | Column | Wall) -> bool:
        if isinstance(thing, Panel):
            return self.axes.keys() >= set(thing.axes.values())
        on, *others = (self.axes.get(name) for name in thing.axes)
        return on is not None and all(other and on.crossing(other) for other in others)

    def why_undrawn(self, storey: str) -> tuple[Text, Place] | None:
        return self.undrawn.get(None) or self.undrawn.get(storey)


def own_number(name: str) -> int | None:
    """3 for DZ-03."""
    digits = name[len(name.rstrip("0123456789")) :]
    return int(digits) if 0 < len(digits) < 9 else None


def storey_of(name: str) -> str:
    """Z for DZ-03 and KZ-11."""
    return name.rpartition("-")[0][1:]
