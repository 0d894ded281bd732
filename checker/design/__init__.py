"""A design as the user states it, in N and mm. What is not stated is `None`: nothing here fills in a value."""

from checker.design.bars import NO_BARS, Bars, BarSet
from checker.design.document import Design, Waiver
from checker.design.edges import Edge
from checker.design.floor import Floor
from checker.design.loads import LineLoad, Loads
from checker.design.panel import Panel, Suspended
from checker.design.slab import Slab

__all__ = [
    "NO_BARS",
    "BarSet",
    "Bars",
    "Design",
    "Edge",
    "Floor",
    "LineLoad",
    "Loads",
    "Panel",
    "Slab",
    "Suspended",
    "Waiver",
]
