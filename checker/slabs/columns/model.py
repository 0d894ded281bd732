"""Where a slab meets a column: the parts that punching entries and flat slabs share."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Count, Force, Length, Moment, Offset, Steel, choice, measured
from checker.design.model import Model
from checker.design.units import Measure
from checker.engine import punching_perimeter as plan

Size = Annotated[float, measured(Measure(units.LENGTH, "mm", 100, 15_000, typical=500))]
Shift = Annotated[float, measured(Measure(units.LENGTH, "mm", -30_000, 30_000, typical=600))]
Projection = Annotated[float, measured(Measure(units.LENGTH, "mm", 20, 2000, typical=120))]
Diameter = Annotated[float, measured(Measure(units.LENGTH, "mm", 4, 40, typical=10))]
SteelKind = Annotated[
    Literal["ties", "studs"],
    choice(
        Text("kind of punching steel", "zımbalama donatısı türü"),
        {"ties": ("çiroz", "sehpa", "etriye"), "studs": ("kayma kaması", "kama")},
    ),
]
CHECK_UNITS = Text("Check the sizes and their units.", "Boyutları ve birimlerini kontrol edin.")


class Shape(Model):
    """A rectangle or a circle in plan."""

    x: Size | None = Field(None, description="Side from west to east.")
    y: Size | None = Field(None, description="Side from south to north.")
    diameter: Size | None = Field(None, description="Diameter, if it is round.")

    @property
    def outline(self) -> plan.Outline:
        if self.diameter:
            return plan.Outline(self.diameter, self.diameter, True)
        return plan.Outline(self.x or 0.0, self.y or 0.0)

    def faults(self) -> Iterator[Invalid]:
        if [self.x, self.y].count(None) != (2 if self.diameter else 0):
            yield Invalid(
                Text("this is neither a rectangle nor a circle", "bu ne dikdörtgen ne de daire"),
                Text("Give both 'x' and 'y', or 'diameter' alone.", "'x' ile 'y' ya da yalnız 'diameter' yazın."),
            )


class Head(Shape):
    """A drop panel or a capital, centred on its column."""

    depth: Projection = Field(description="How far it reaches below the slab; a capital, below the drop panel.")


class Point(Model):
    """A distance in plan."""

    x: Shift = Field(description="To the east; negative to the west.")
    y: Shift = Field(description="To the north; negative to the south.")


class Opening(Shape):
    """A hole through the slab."""

    x: Length | None = Field(None, description="Side from west to east.")
    y: Length | None = Field(None, description="Side from south to north.")
    diameter: Length | None = Field(None, description="Diameter, if it is round.")
    centre: Point = Field(description="Its centre, from the centre of the column.")

    @property
    def placed(self) -> plan.Opening:
        return plan.Opening(self.outline, (self.centre.x, self.centre.y))


class FreeEdges(Model):
    """Distances from a column's faces to the slab's edges; 0 is flush."""

    west: Offset | None = Field(None, description="To the west edge.")
    east: Offset | None = Field(None, description="To the east edge.")
    south: Offset | None = Field(None, description="To the south edge.")
    north: Offset | None = Field(None, description="To the north edge.")

    @property
    def distances(self) -> tuple[float | None, ...]:
        return self.west, self.east, self.south, self.north


class Moments(Model):
    """Unbalanced moments about the centroid of the punching perimeter."""

    x: Moment | None = Field(None, description="The moment that shifts the load along x.")
    y: Moment | None = Field(None, description="The moment that shifts the load along y.")


class Seismic(Model):
    """Actions under earthquake, with the overstrength factor already in them."""

    force: Force | None = Field(None, description="Shear force on the punching perimeter.")
    moments: Moments = Field(Moments.model_construct(), description="Unbalanced moments.")


class PunchingSteel(Model):
    """Vertical legs in rows around the column, or around its capital."""

    kind: SteelKind = Field(description="Ties or studs.")
    diameter: Diameter = Field(description="Diameter of one leg.")
    spacing: Length = Field(description="Distance between rows, away from the column.")
    legs: Count | None = Field(None, description="On rails: the legs in one row around the column.")
    across: Length | None = Field(None, description="Spread evenly: the distance between the legs of a row.")
    first: Length | None = Field(None, description="From the column's face to the first row.")
    extent: Length | None = Field(None, description="From the column's face to the last row.")
    steel: Steel | None = Field(None, description="Its grade, if not that of the slab's bars.")

    def faults(self) -> Iterator[Invalid]:
        if (self.legs is None) == (self.across is None) or self.legs == 0:
            yield Invalid(
                Text("the amount of punching steel is not clear", "zımbalama donatısının miktarı belli değil"),
                Text(
                    "Give 'legs' (at least 1) for rails, or 'across' for evenly spread ties.",
                    "Ray düzeni için 'legs' (en az 1), düzgün yayılı çirozlar için 'across' yazın.",
                ),
            )
        if self.first and self.extent and self.extent < self.first:
            message = Text("the last row lies before the first", "son sıra ilk sıradan önce geliyor")
            yield Invalid(message, CHECK_UNITS, at=("extent",))
        for key, distance in (("spacing", self.spacing), ("across", self.across)):
            if distance and distance < self.diameter:
                yield Invalid(Text("the legs overlap", "donatı kolları üst üste biniyor"), CHECK_UNITS, at=(key,))


class Connection(Model):
    """One column and the slab around it."""

    column: Shape | None = Field(None, description="The column's section.")
    drop: Head | None = Field(None, description="A drop panel.")
    capital: Head | None = Field(None, description="A capital, by its size at the top.")
    punching_steel: PunchingSteel | None = Field(None, description="Punching reinforcement.")
    openings: tuple[Opening, ...] = Field((), description="Openings near the column.")
    force: Force | None = Field(None, description="Design force that the slab puts into the column.")
    moments: Moments = Field(Moments.model_construct(), description="Design unbalanced moments.")
    seismic: Seismic | None = Field(None, description="Actions under earthquake.")


def head_faults(column: Shape | None, capital: Head | None, drop: Head | None) -> Iterator[Invalid]:
    """A capital must cover its column, and a drop panel both."""
    names = {"column": Text("column", "kolondan"), "capital": Text("capital", "başlıktan")}
    for key, name, head, under, covered in (
        ("capital", Text("capital", "başlık"), capital, "column", column),
        ("drop", Text("drop panel", "tabla"), drop, *(("capital", capital) if capital else ("column", column))),
    ):
        if head and covered and not plan.covers(head.outline, covered.outline):
            message = Text(
                "the {head} is smaller than its {under}", "{head} {under} küçük", head=name, under=names[under]
            )
            yield Invalid(message, CHECK_UNITS, at=(key,))


def opening_fault(head: plan.Outline, edges: plan.Sides, opening: plan.Opening) -> Invalid | None:
    """`head` is the column or its capital, and `edges` run from its centre."""
    hint = Text(
        "'centre' runs from the column's centre to the opening's; a bare number is in mm.",
        "'centre', kolon merkezinden boşluk merkezine ölçülür; birimsiz sayı mm sayılır.",
    )
    if plan.gap(head, opening) < -1e-6:
        return Invalid(
            Text("the opening cuts through a column or its capital", "boşluk kolonu ya da başlığını kesiyor"), hint
        )
    for side, edge in enumerate(edges):
        k, end = divmod(side, 2)
        if (opening.centre[k] if end else -opening.centre[k]) - opening.outline[k] / 2 >= edge:
            return Invalid(Text("the opening lies outside the slab", "boşluk döşemenin dışında kalıyor"), hint)
    return None
