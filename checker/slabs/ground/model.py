"""A floor that lies on the ground, under racks, wheels, walls and stacked goods."""

from collections.abc import Iterator
from typing import Annotated, Literal

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Cover, Depth, Modulus, SpacedBars, Subgrade, choice, measured
from checker.design.model import Model, declare
from checker.design.slab import Slab
from checker.design.units import Measure
from checker.slabs.ground.model_loads import GroundAreaLoad, GroundLineLoad, PointLoad

Side = Annotated[float, measured(Measure(units.LENGTH, "m", 0.3, 300, typical=6))]
Poisson = Annotated[float, measured(Measure(units.PLAIN, "", 0, 0.3, typical=0.2))]
Resistance = Annotated[float, measured(Measure(units.MOMENT_PER_WIDTH, "kNm/m", 0, 1000, typical=15))]
Residual = Annotated[float, measured(Measure(units.PRESSURE, "MPa", 0, 12, typical=2.5))]
Method = Annotated[
    Literal["meyerhof", "losberg"], choice(Text("method", "yöntem"), {"meyerhof": ("tr34",), "losberg": ()})
]


class Size(Model):
    """The slab between its free edges or joints."""

    x: Side = declare("Length along x.", "x doğrultusundaki uzunluk.", ...)
    y: Side = declare("Length along y.", "y doğrultusundaki uzunluk.", ...)


class Capacity(Model):
    """Design moment capacities. One that is left out is computed."""

    sagging: Resistance | None = declare(
        "After cracking, with the bottom in tension.", "Çatlamadan sonra, alt yüz çekmedeyken."
    )
    hogging: Resistance | None = declare("With the top in tension.", "Üst yüz çekmedeyken.")
    cracking: Resistance | None = declare("Of the uncracked concrete.", "Çatlamamış betonun kapasitesi.")


class Fibres(Model):
    """Residual flexural strengths of steel-fibre concrete, from notched beams."""

    fr1: Residual = declare("At a crack opening of 0.5 mm.", "0,5 mm çatlak açıklığında.", ...)
    fr4: Residual = declare("At a crack opening of 3.5 mm.", "3,5 mm çatlak açıklığında.", ...)


class GroundSlab(Slab):
    MEANING = Text("A ground-bearing industrial floor.", "Zemine oturan endüstriyel döşeme.")
    subgrade: Subgrade | None = declare("Modulus of subgrade reaction.", "Zemin yatak katsayısı.")
    modulus: Modulus | None = declare(
        "Elastic modulus of the concrete, if not that of its class.",
        "Sınıfınınkinden farklıysa betonun elastisite modülü.",
    )
    poisson: Poisson | None = declare("Poisson's ratio, if not 0.2.", "Poisson oranı, 0,2 değilse.")
    size: Size | None = declare(
        "The slab between its free edges or joints.", "Serbest kenarlar ya da derzler arasındaki döşeme boyutu."
    )
    method: Method | None = declare(
        "The method for interior point loads: meyerhof or losberg.",
        "İç bölgedeki tekil yükler için yöntem: meyerhof ya da losberg.",
    )
    mesh: SpacedBars | None = declare(
        "Bottom steel: a mesh, or bars that run both ways.", "Alt donatı: hasır ya da iki doğrultuda çubuklar."
    )
    cover: Cover | None = declare("Clear cover under the mesh.", "Hasırın altındaki net paspayı.")
    depth: Depth | None = declare(
        "Effective depth of the mesh, the mean of both directions.",
        "Hasırın faydalı yüksekliği; iki doğrultunun ortalaması.",
    )
    fibres: Fibres | None = declare("Residual strengths of steel-fibre concrete.", "Lifli betonun artık dayanımları.")
    capacity: Capacity | None = declare(
        "Moment capacities, if they are not to be computed.", "Hesaplanması istenmiyorsa moment kapasiteleri."
    )
    point_loads: tuple[PointLoad, ...] = declare(
        "Rack legs, wheels and machine feet.", "Raf ayakları, tekerlekler ve makine ayakları.", ()
    )
    line_loads: tuple[GroundLineLoad, ...] = declare("Walls and rails.", "Duvarlar ve raylar.", ())
    area_loads: tuple[GroundAreaLoad, ...] = declare("Goods stacked on the floor.", "Döşemeye istiflenen mallar.", ())

    def faults(self) -> Iterator[Invalid]:
        yield from super().faults()
        yield from self._depth_faults()
        seen = set()
        for key in ("point_loads", "line_loads", "area_loads"):
            for index, load in enumerate(getattr(self, key)):
                if load.id in seen:
                    yield Invalid(
                        Text("there is already a load {id}", "{id} adlı yük zaten var", id=load.id),
                        Text("Give each load its own id.", "Her yüke ayrı bir ad verin."),
                        at=(key, index, "id"),
                    )
                seen.add(load.id)

    def _depth_faults(self) -> Iterator[Invalid]:
        if not self.thickness:
            return
        cover, wire = self.cover or 0.0, self.mesh.diameter if self.mesh else 0.0
        if self.depth and (self.depth >= self.thickness or self.depth + cover + wire / 2 > self.thickness):
            key = "depth"
        elif cover + 2 * wire >= self.thickness:
            key = "cover" if cover else "mesh"
        else:
            return
        yield Invalid(
            Text(
                "the steel does not fit in a thickness of {h} mm", "donatı {h} mm kalınlığa sığmıyor", h=self.thickness
            ),
            Text(
                "Check the depth, the cover and their units.", "Faydalı yüksekliği, paspayını ve birimleri denetleyin."
            ),
            at=(key,),
        )
