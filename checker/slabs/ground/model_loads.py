"""The loads on a ground-bearing floor."""

from collections.abc import Iterator
from typing import Annotated, Literal

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Flag, Length, Name, choice, measured
from checker.design.model import Model, declare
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

    x: Length = declare("Side along x.", "x doğrultusundaki kenar.", ...)
    y: Length = declare("Side along y.", "y doğrultusundaki kenar.", ...)


class Spacing(Model):
    """Centres of equal loads: one direction makes twin loads, and both make four."""

    x: Length | None = declare("Centre to centre along x.", "x doğrultusunda merkezden merkeze.")
    y: Length | None = declare("Centre to centre along y.", "y doğrultusunda merkezden merkeze.")

    def faults(self) -> Iterator[Invalid]:
        if self.x is None and self.y is None:
            yield Invalid(
                Text("no spacing is given", "aralık verilmemiş"),
                Text("Give x, y or both; leave it out for one load.", "x, y ya da ikisini yazın; tek yükte silin."),
            )


class Strips(Model):
    """Two long loaded strips with an aisle between them."""

    width: Breadth = declare("Width of each strip.", "Her şeridin genişliği.", ...)
    aisle: Breadth = declare("Clear width of the aisle.", "Koridorun net genişliği.", ...)


class GroundLoad(Model):
    id: Name = declare("The load's name, unique on its slab.", "Yükün adı; döşemesinde tek olmalıdır.", ...)
    design: float | None = None
    load: float | None = None
    kind: Kind | None = declare(
        "Sets the load factor: permanent, variable or dynamic.",
        "Yük katsayısını belirler: sabit, hareketli ya da dinamik.",
    )

    def faults(self) -> Iterator[Invalid]:
        if self.design is not None and self.load is not None:
            yield Invalid(
                Text("the load is given twice", "yük iki kez verilmiş"),
                Text("Keep 'design', or 'load' with its 'kind'.", "Ya 'design' ya da 'kind' ile 'load' kalsın."),
                at=("design",),
            )


class PointLoad(GroundLoad):
    """One foot or wheel, or two or four equal ones."""

    design: FootLoad | None = declare(
        "Factored load on each foot or wheel.", "Her ayağın ya da tekerleğin tasarım yükü."
    )
    load: FootLoad | None = declare(
        "Characteristic load on each foot or wheel.", "Her ayağın ya da tekerleğin karakteristik yükü."
    )
    position: PointPosition | None = declare(
        "interior, or at a free edge or joint, or at a corner.",
        "İç bölgede, serbest kenarda ya da derzde, veya köşede.",
    )
    plate: Plate | None = declare("The base plate of each foot.", "Her ayağın taban plakası.")
    diameter: Length | None = declare("Diameter of a round foot.", "Dairesel ayağın çapı.")
    half_circle: Flag = declare(
        "A round foot with its centre on the edge, so that half of it bears.",
        "Merkezi kenarda olduğundan yarısı basan dairesel ayak.",
        False,
    )
    tyre_pressure: TyrePressure | None = declare(
        "Contact pressure under a wheel.", "Tekerleğin altındaki temas basıncı."
    )
    spacing: Spacing | None = declare(
        "Centres of two or four equal loads.", "İki ya da dört eşit yükün merkez aralıkları."
    )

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

    design: WallLoad | None = declare("Factored load.", "Tasarım yükü.")
    load: WallLoad | None = declare("Characteristic load.", "Karakteristik yük.")
    position: LinePosition | None = declare(
        "interior, or along a free edge or joint.", "İç bölgede, veya serbest kenar ya da derz boyunca."
    )


class GroundAreaLoad(GroundLoad):
    """Goods stacked on the floor."""

    design: StackLoad | None = declare("Factored load.", "Tasarım yükü.")
    load: StackLoad | None = declare("Characteristic load.", "Karakteristik yük.")
    strips: Strips | None = declare(
        "The layout, if it is fixed. Otherwise the worst is taken.",
        "Belliyse yerleşim düzeni. Yazılmazsa en elverişsizi alınır.",
    )
