"""A floor that lies on the ground, under racks, wheels, walls and stacked goods."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Cover, Depth, Modulus, SpacedBars, Subgrade, choice, measured
from checker.design.model import Model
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

    x: Side = Field(description="Length along x.")
    y: Side = Field(description="Length along y.")


class Capacity(Model):
    """Design moment capacities. One that is left out is computed."""

    sagging: Resistance | None = Field(None, description="After cracking, with the bottom in tension.")
    hogging: Resistance | None = Field(None, description="With the top in tension.")
    cracking: Resistance | None = Field(None, description="Of the uncracked concrete.")


class Fibres(Model):
    """Residual flexural strengths of steel-fibre concrete, from notched beams."""

    fr1: Residual = Field(description="At a crack opening of 0.5 mm.")
    fr4: Residual = Field(description="At a crack opening of 3.5 mm.")


class GroundSlab(Slab):
    """A ground-bearing industrial floor."""

    subgrade: Subgrade | None = Field(None, description="Modulus of subgrade reaction.")
    modulus: Modulus | None = Field(None, description="Elastic modulus of the concrete, if not that of its class.")
    poisson: Poisson | None = Field(None, description="Poisson's ratio, if not 0.2.")
    size: Size | None = Field(None, description="The slab between its free edges or joints.")
    method: Method | None = Field(None, description="The method for interior point loads: meyerhof or losberg.")
    mesh: SpacedBars | None = Field(None, description="Bottom steel: a mesh, or bars that run both ways.")
    cover: Cover | None = Field(None, description="Clear cover under the mesh.")
    depth: Depth | None = Field(None, description="Effective depth of the mesh, the mean of both directions.")
    fibres: Fibres | None = Field(None, description="Residual strengths of steel-fibre concrete.")
    capacity: Capacity | None = Field(None, description="Moment capacities, if they are not to be computed.")
    point_loads: tuple[PointLoad, ...] = Field((), description="Rack legs, wheels and machine feet.")
    line_loads: tuple[GroundLineLoad, ...] = Field((), description="Walls and rails.")
    area_loads: tuple[GroundAreaLoad, ...] = Field((), description="Goods stacked on the floor.")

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
