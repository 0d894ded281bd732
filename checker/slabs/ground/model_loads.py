"""The loads on a ground-bearing floor."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Flag, Length, Name, choice, measured
from checker.design.model import Model
from checker.design.units import Measure

_TYRE_UNITS = {"MPa": 1.0, "bar": 0.1, "kPa": 1e-3, "N/mm2": 1.0, "kg/cm2": 0.1}
_POSITION = Text("position", "konum")
_INTERIOR, _EDGE = ("iç", "orta"), ("kenar", "joint", "derz")

FootLoad = Annotated[float, measured(Measure(units.FORCE, "kN", 0.1, 3000, typical=60))]
WallLoad = Annotated[float, measured(Measure(units.FORCE_PER_LENGTH, "kN/m", 0.1, 1000, typical=20))]
StackLoad = Annotated[float, measured(Measure(units.PRESSURE, "kN/m2", 0.5, 1000, typical=40))]
TyrePressure = Annotated[float, measured(Measure(_TYRE_UNITS, "MPa", 0.1, 15, typical=1))]
Breadth = Annotated[float, measured(Measure(units.LENGTH, "m", 0.1, 100, typical=2))]
Kind = Annotated[
    Literal["permanent", "variable", "dynamic"],
    choice(
        Text("kind of load", "yük türü"),
        {"permanent": ("kalıcı", "sabit"), "variable": ("hareketli", "değişken"), "dynamic": ("dinamik",)},
    ),
]
PointPosition = Annotated[
    Literal["interior", "edge", "corner"],
    choice(_POSITION, {"interior": _INTERIOR, "edge": _EDGE, "corner": ("köşe",)}),
]
LinePosition = Annotated[Literal["interior", "edge"], choice(_POSITION, {"interior": _INTERIOR, "edge": _EDGE})]


class Plate(Model):
    """A base plate, or another rectangle of contact."""

    x: Length = Field(description="Side along x.")
    y: Length = Field(description="Side along y.")


class Spacing(Model):
    """Centres of equal loads: one direction makes twin loads, and both make four."""

    x: Length | None = Field(None, description="Centre to centre along x.")
    y: Length | None = Field(None, description="Centre to centre along y.")

    def faults(self) -> Iterator[Invalid]:
        if self.x is None and self.y is None:
            yield Invalid(
                Text("no spacing is given", "aralık verilmemiş"),
                Text("Give x, y or both; leave it out for one load.", "x, y ya da ikisini yazın; tek yükte silin."),
            )


class Strips(Model):
    """Two long loaded strips with an aisle between them."""

    width: Breadth = Field(description="Width of each strip.")
    aisle: Breadth = Field(description="Clear width of the aisle.")


class GroundLoad(Model):
    id: Name = Field(description="The load's name, unique on its slab.")
    design: float | None = None
    load: float | None = None
    kind: Kind | None = Field(None, description="Sets the load factor: permanent, variable or dynamic.")

    def faults(self) -> Iterator[Invalid]:
        if self.design is not None and self.load is not None:
            yield Invalid(
                Text("the load is given twice", "yük iki kez verilmiş"),
                Text("Keep 'design', or 'load' with its 'kind'.", "Ya 'design' ya da 'kind' ile 'load' kalsın."),
                at=("design",),
            )


class PointLoad(GroundLoad):
    """One foot or wheel, or two or four equal ones."""

    design: FootLoad | None = Field(None, description="Factored load on each foot or wheel.")
    load: FootLoad | None = Field(None, description="Characteristic load on each foot or wheel.")
    position: PointPosition | None = Field(None, description="interior, or at a free edge or joint, or at a corner.")
    plate: Plate | None = Field(None, description="The base plate of each foot.")
    diameter: Length | None = Field(None, description="Diameter of a round foot.")
    half_circle: Flag = Field(False, description="A round foot with its centre on the edge, so that half of it bears.")
    tyre_pressure: TyrePressure | None = Field(None, description="Contact pressure under a wheel.")
    spacing: Spacing | None = Field(None, description="Centres of two or four equal loads.")

    def faults(self) -> Iterator[Invalid]:
        yield from super().faults()
        sizes = [key for key in ("plate", "diameter", "tyre_pressure") if getattr(self, key) is not None]
        if len(sizes) > 1:
            yield Invalid(
                Text("the contact area is given twice", "temas alanı iki kez verilmiş"),
                Text("Keep one of: {keys}.", "Şunlardan biri kalsın: {keys}.", keys=sizes),
                at=(sizes[1],),
            )
        if self.half_circle and (self.diameter is None or self.position != "edge" or self.spacing):
            yield Invalid(
                Text(
                    "only a single round foot at an edge can be a half circle",
                    "yalnız kenardaki tek dairesel ayak yarım daire olabilir",
                ),
                Text(
                    "Give 'diameter' and 'position: edge', and no 'spacing'.",
                    "'diameter' ve 'position: edge' yazın; 'spacing' yazmayın.",
                ),
                at=("half_circle",),
            )
        for axis in "xy":
            spacing = getattr(self.spacing, axis, None)
            if spacing and spacing < getattr(self.plate, axis, self.diameter or 0.0):
                yield Invalid(
                    Text("the feet overlap", "ayaklar üst üste biniyor"),
                    Text(
                        "Measure centre to centre. Legs on one plate are one load.",
                        "Aralığı eksenden eksene ölçün. Aynı plakadaki ayaklar tek yüktür.",
                    ),
                    at=("spacing", axis),
                )


class GroundLineLoad(GroundLoad):
    """A long wall or rail."""

    design: WallLoad | None = Field(None, description="Factored load.")
    load: WallLoad | None = Field(None, description="Characteristic load.")
    position: LinePosition | None = Field(None, description="interior, or along a free edge or joint.")


class GroundAreaLoad(GroundLoad):
    """Goods stacked on the floor."""

    design: StackLoad | None = Field(None, description="Factored load.")
    load: StackLoad | None = Field(None, description="Characteristic load.")
    strips: Strips | None = Field(None, description="The layout, if it is fixed. Otherwise the worst is taken.")
