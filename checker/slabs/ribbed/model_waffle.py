"""A waffle floor: like ribs both ways, on beams or walls."""

from typing import Annotated, Literal

from pydantic import Field

from checker.base.text import Text
from checker.design.fields import choice
from checker.slabs.ribbed.model import RibbedPanel

WaffleMethod = Annotated[
    Literal["coefficients", "equal-deflection"],
    choice(
        Text("method", "hesap yöntemi"),
        {"coefficients": ("katsayı", "katsayılar"), "equal-deflection": ("eşit sehim", "eşit deplasman")},
    ),
]


class WaffleSlab(RibbedPanel):
    """A floor of ribs that span both ways."""

    method: WaffleMethod = Field("coefficients", description="How the design moments are found.")
