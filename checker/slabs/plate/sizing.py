"""Choosing a plate's bars: each section starts from its elastic moment, and the collapse load then decides."""

from checker.design import Bars
from checker.evaluate.scope import Scope
from checker.sizing.family import Sizing
from checker.slabs.plate.reinforcement import section

# For the effective depth, before any bars are chosen.
_USUAL = "Ø12/150"


class Plates(Sizing):
    def least_area(self, place: Scope) -> float:
        if not place.known("design_moment"):
            return 0.0
        trial = section(place, place.fact("direction"), place.fact("top"), Bars.parse(_USUAL))
        trial.update(design_moment=place["design_moment"], inner_layer=False)
        return float(trial["steel_for_moment"]) if trial.known("steel_for_moment") else 0.0
