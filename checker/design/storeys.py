"""A storey as it is drawn: its axes, and the beams, walls and columns that hold its slabs."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Flag, Moment, Name, SpacedBars, SupportWidth, measured
from checker.design.model import Model
from checker.design.positions import Angle, Elevation, Ends, Level, Outline, Position

MemberSize = Annotated[float, measured(units.Measure(units.LENGTH, "mm", 40, 30_000, typical=400))]


class Size(Model):
    """A rectangular column's sides."""

    x: MemberSize = Field(description="The side along x, before the column is turned.")
    y: MemberSize = Field(description="The side along y, before the column is turned.")


class Support(Model):
    """A beam, a wall or a column. Several entries may be stretches of one member, under one id."""

    id: Name = Field(description="The member's name.")
    beam: Ends | None = Field(None, description="The two ends of a beam's own centre line.")
    wall: Ends | None = Field(None, description="The two ends of a wall's own centre line.")
    column: Position | None = Field(None, description="The centre of a column.")
    width: SupportWidth | None = Field(None, description="Width of a beam or wall; 0 is a knife edge.")
    depth: MemberSize | None = Field(None, description="Total depth of a beam.")
    level: Level | None = Field(None, description="The top of a beam or wall, against the storey's level.")
    fixed: Flag | None = Field(None, description="Whether a beam or wall stops the slab's edge from turning.")
    on_axis: Flag | None = Field(
        None, description="The line is only the member's axis, and the member may lie to either side of it."
    )
    size: Size | None = Field(None, description="The sides of a rectangular column.")
    diameter: MemberSize | None = Field(None, description="The diameter of a round column.")
    outline: Outline | None = Field(None, description="The corners of a column of any other shape, on the plan.")
    angle: Angle | None = Field(None, description="How far a rectangular column is turned, anticlockwise.")

    def faults(self) -> Iterator[Invalid]:
        if [self.beam, self.wall, self.column].count(None) != 2:
            yield Invalid(
                Text("a support is one beam, wall or column", "mesnet tek bir kiriş, duvar ya da kolondur"),
                Text(
                    "Give one of 'beam', 'wall' and 'column'.",
                    "'beam', 'wall' ve 'column' anahtarlarından birini yazın.",
                ),
            )
            return
        kind = "beam" if self.beam else "wall" if self.wall else "column"
        for key in sorted(self.model_fields_set - {"id", kind, *_KEYS[kind]}):
            message = Text("'{kind}' takes no such key", "'{kind}' bu anahtarı almaz", kind=kind)
            yield Invalid(message, Text("It takes: {keys}.", "Aldıkları: {keys}.", keys=_KEYS[kind]), at=(key,))
        if [self.size, self.diameter, self.outline].count(None) < 2:
            yield Invalid(
                Text("the column has two shapes", "kolona iki ayrı biçim verilmiş"),
                Text(
                    "Keep one of 'size', 'diameter' and 'outline'.",
                    "'size', 'diameter' ve 'outline' anahtarlarından birini bırakın.",
                ),
            )


_KEYS = {
    "beam": ("width", "depth", "level", "fixed", "on_axis"),
    "wall": ("width", "level", "fixed", "on_axis"),
    "column": ("size", "diameter", "outline", "angle"),
}


class Axis(Model):
    """A grid line. It is drawn on the plan, and holds nothing."""

    id: Name = Field(description="The name of the axis.")
    line: Ends = Field(description="Two points on it.")


class StripSection(Model):
    """One section of a column strip."""

    moment: Moment | None = Field(None, description="The design moment on the strip's whole width.")
    bottom: SpacedBars | None = Field(None, description="Bottom bars along the strip.")
    top: SpacedBars | None = Field(None, description="Top bars along the strip.")


class ColumnStrip(Model):
    """A band of a flat slab with moments and bars of its own. It is part of the slab, and no support."""

    id: Name = Field(description="The strip's name.")
    line: Ends = Field(description="The two ends of its centre line.")
    width: MemberSize = Field(description="The strip's width.")
    depth: MemberSize | None = Field(None, description="The strip's total depth.")
    start: StripSection | None = Field(None, description="The section at its first end.")
    span: StripSection | None = Field(None, description="The section in its span.")
    end: StripSection | None = Field(None, description="The section at its second end.")


class Storey(Model):
    """A storey of a drawn floor."""

    id: Name = Field(description="The storey's name, which its slabs give under 'storey'.")
    level: Elevation | None = Field(None, description="Height of the floor above the base.")
    axes: tuple[Axis, ...] = Field((), description="Grid lines, for the plan.")
    supports: tuple[Support, ...] = Field((), description="The beams, walls and columns under the slabs.")
    column_strips: tuple[ColumnStrip, ...] = Field((), description="The column strips of its flat slabs.")
    as_received: Flag | None = Field(
        None,
        description="Another program drew it, so a fault in the drawing leaves its slabs unknown.",
    )
