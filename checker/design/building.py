"""What is stated once for the whole building."""

from typing import Annotated

from checker.base.text import Text
from checker.design.fields import Count, Name, Ratio, choice
from checker.design.model import Model, declare

DesignClass = Annotated[
    str,
    choice(Text("design class", "deprem tasarım sınıfı"), {f"{n}{a}": () for n in range(1, 5) for a in ("", "a")}),
]


class Building(Model):
    """The building's classes under TBDY 2018. Reports show them."""

    sds: Ratio | None = declare(
        "Short-period design spectral acceleration, SDS.", "Kısa periyot tasarım spektral ivme katsayısı, SDS."
    )
    dts: DesignClass | None = declare("Earthquake design class, DTS.", "Deprem tasarım sınıfı, DTS.")
    bys: Count | None = declare("Building height class, BYS.", "Bina yükseklik sınıfı, BYS.")
    use_class: Count | None = declare("Building use class, BKS.", "Bina kullanım sınıfı, BKS.")
    system: Name | None = declare("The structural system, such as A15.", "Taşıyıcı sistem, örneğin A15.")
