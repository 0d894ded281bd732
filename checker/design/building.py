"""What is stated once for the whole building."""

from typing import Annotated

from pydantic import Field

from checker.base.text import Text
from checker.design.fields import Count, Name, Ratio, choice
from checker.design.model import Model

DesignClass = Annotated[
    str,
    choice(Text("design class", "deprem tasarım sınıfı"), {f"{n}{a}": () for n in range(1, 5) for a in ("", "a")}),
]


class Building(Model):
    """The building's classes under TBDY 2018. Reports show them."""

    sds: Ratio | None = Field(None, description="Short-period design spectral acceleration, SDS.")
    dts: DesignClass | None = Field(None, description="Earthquake design class, DTS.")
    bys: Count | None = Field(None, description="Building height class, BYS.")
    use_class: Count | None = Field(None, description="Building use class, BKS.")
    system: Name | None = Field(None, description="The structural system, such as A15.")
