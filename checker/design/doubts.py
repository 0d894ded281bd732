"""What the source of a design leaves open. The slab's own keys hold the safe side, and these the other."""

from typing import Annotated, Literal

from pydantic import Field

from checker.base.sides import SIDES
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Steel, SupportWidth, choice, measured
from checker.design.model import Model

BAR_KEYS = ("bottom.x", "bottom.y", "top.x", "top.y", *(f"top.{side}" for side in SIDES))

Rounding = Annotated[float, measured(units.Measure(units.MOMENT_PER_WIDTH, "kNm/m", 0, 1, typical=0.1))]
Side = Annotated[Literal["west", "east", "south", "north"], choice(Text("side", "kenar"), dict.fromkeys(SIDES, ()))]
BarKey = Annotated[str, choice(Text("place of bars", "donatı konumu"), dict.fromkeys(BAR_KEYS, ()))]
Face = Annotated[Literal["top", "bottom"], choice(Text("face", "yüz"), {"top": ("üst",), "bottom": ("alt",)})]


class Doubts(Model):
    """What may be better than stated. A rule that is broken only because of it is unknown."""

    bars: tuple[BarKey, ...] = Field((), description="Where there may be more bars than are listed, as top.west.")
    edges: tuple[Side, ...] = Field((), description="Edges stated as simple or free that may be continuous.")
    support_width: SupportWidth | None = Field(None, description="How wide the supports may really be.")
    steel: Steel | None = Field(None, description="The grade that the steel may really be.")
    cantilever_face: Face | None = Field(None, description="The face that a cantilever's straight bars may lie at.")
