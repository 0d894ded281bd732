"""What the source of a design leaves open. The slab's own keys hold the safe side, and these the other."""

from typing import Annotated, Literal

from checker.base.sides import SIDES
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Steel, SupportWidth, choice, measured
from checker.design.model import Model, declare

BAR_KEYS = ("bottom.x", "bottom.y", "top.x", "top.y", *(f"top.{side}" for side in SIDES))

Rounding = Annotated[float, measured(units.Measure(units.MOMENT_PER_WIDTH, "kNm/m", 0, 1, typical=0.1))]
Side = Annotated[Literal["west", "east", "south", "north"], choice(Text("side", "kenar"), dict.fromkeys(SIDES, ()))]
BarKey = Annotated[str, choice(Text("place of bars", "donatı konumu"), dict.fromkeys(BAR_KEYS, ()))]
Face = Annotated[Literal["top", "bottom"], choice(Text("face", "yüz"), {"top": ("üst",), "bottom": ("alt",)})]


class Doubts(Model):
    """What may be better than stated. A rule that is broken only because of it is unknown."""

    bars: tuple[BarKey, ...] = declare(
        "Where there may be more bars than are listed, as top.west.",
        "Listelenenden fazla donatı bulunabilecek yerler, örneğin top.west.",
        (),
    )
    edges: tuple[Side, ...] = declare(
        "Edges stated as simple or free that may be continuous.",
        "Süreksiz ya da serbest yazıldığı hâlde sürekli olabilecek kenarlar.",
        (),
    )
    support_width: SupportWidth | None = declare(
        "How wide the supports may really be.", "Mesnetlerin gerçekte olabileceği genişlik."
    )
    steel: Steel | None = declare("The grade that the steel may really be.", "Donatının gerçekte olabileceği sınıf.")
    cantilever_face: Face | None = declare(
        "The face that a cantilever's straight bars may lie at.", "Konsolun düz donatısının bulunabileceği yüz."
    )
