"""The loads on a suspended slab."""

from collections.abc import Iterator

from pydantic import Field

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.design.fields import AreaLoad, DesignLoad, Distance, Flag, Force, Length, LineForce, Share, Use
from checker.design.model import Model
from checker.design.positions import Position

_GIVE_A_VALUE = Text("Give 'dead', 'live' or both.", "'dead', 'live' veya ikisini birden yazın.")


class LineLoad(Model):
    """A wall or a parapet: across the whole slab, or from one point to another."""

    dead: LineForce | None = Field(None, description="Unfactored dead load.")
    live: LineForce | None = Field(None, description="Unfactored live load.")
    from_tip: Distance | None = Field(None, description="On a cantilever: distance from the tip.")
    x: Distance | None = Field(None, description="Distance from the west axis; the load runs south to north.")
    y: Distance | None = Field(None, description="Distance from the south axis; the load runs west to east.")
    start: Position | None = Field(None, alias="from", description="One end of a load that lies anywhere on the slab.")
    end: Position | None = Field(None, alias="to", description="The other end.")

    def faults(self) -> Iterator[Invalid]:
        if self.dead is None and self.live is None:
            yield Invalid(Text("the line load has no value", "çizgisel yükün değeri yok"), _GIVE_A_VALUE)
        if (self.start is None) != (self.end is None) or (self.start and self.start == self.end):
            yield Invalid(
                Text("the line load needs two different ends", "çizgisel yükün iki ayrı ucu olmalı"),
                Text("Give both 'from' and 'to'.", "'from' ile 'to' anahtarlarını birlikte yazın."),
            )
        elif [self.from_tip, self.x, self.y, self.start].count(None) != 3:
            yield Invalid(
                Text("a line load needs exactly one position", "çizgisel yükün tek bir konumu olmalı"),
                Text(
                    "Give one of 'from_tip', 'x' and 'y', or else 'from' and 'to'.",
                    "'from_tip', 'x' ve 'y' anahtarlarından birini ya da 'from' ile 'to' yazın.",
                ),
            )


class PointLoad(Model):
    """A load on a small area."""

    at: Position = Field(description="Its centre: on the plan, or from a typed slab's south-west corner.")
    dead: Force | None = Field(None, description="Unfactored dead load.")
    live: Force | None = Field(None, description="Unfactored live load.")
    size: Length | None = Field(None, description="The side of the square that it bears on.")

    def faults(self) -> Iterator[Invalid]:
        if self.dead is None and self.live is None:
            yield Invalid(Text("the point load has no value", "tekil yükün değeri yok"), _GIVE_A_VALUE)


class Loads(Model):
    """Loads per unit area, unfactored except for `design`."""

    finishes: AreaLoad | None = Field(None, description="Dead load besides the self-weight.")
    dead: AreaLoad | None = Field(None, description="The whole dead load, self-weight included.")
    live: AreaLoad | None = Field(None, description="Live load. Without it, the figure for 'use' is taken.")
    use: Use | None = Field(None, description="What the floor is used for.")
    design: DesignLoad | None = Field(None, description="The factored load that the designer used.")
    line: tuple[LineLoad, ...] = Field((), description="Walls and parapets.")
    point: tuple[PointLoad, ...] = Field((), description="Loads on small areas.")
    dynamic: Flag | None = Field(None, description="Whether the slab carries dynamic loads.")
    concentrated: Flag | None = Field(None, description="Whether the slab carries point loads.")
    sustained: Share | None = Field(None, description="The share of the live load that acts permanently.")

    def faults(self) -> Iterator[Invalid]:
        if self.finishes is not None and self.dead is not None:
            yield Invalid(
                Text("'finishes' and 'dead' are both given", "'finishes' ve 'dead' birlikte verilmiş"),
                Text(
                    "Keep one: 'finishes' leaves the self-weight out, 'dead' includes it.",
                    "Birini bırakın: 'finishes' öz ağırlığı içermez, 'dead' içerir.",
                ),
                at=("dead",),
            )


NO_LOADS = Loads.model_construct()
