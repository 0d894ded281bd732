"""The conditions of limit analysis for a slab whose moments come from its bars and not from its strips."""

from checker.base.sides import ACROSS
from checker.base.text import Text
from checker.engine.strip_spans import by_ratio
from checker.engine.yield_lines import collapse
from checker.engine.yield_lines_panel import Face, Panel
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope, remembered
from checker.rulebook.formulas.evaluation import at_least
from checker.slabs.strips import strips
from checker.slabs.strips.yield_line import in_service


def _from_bars(scope: Scope) -> bool:
    return bool(scope["by_yield_lines"]) and not scope.slab.moments


def _mean_moments(slab: Panel, way: str) -> tuple[float, dict[str, float]]:
    """Across the whole panel: the sagging moment at midspan, and the hogging moment at each restrained edge."""

    def mean(face: Face, share: float) -> float:
        if way == "x":
            return face.work((share * slab.lx, 0), (share * slab.lx, slab.ly), 1, 0) / slab.ly
        return face.work((0, share * slab.ly), (slab.lx, share * slab.ly), 0, 1) / slab.lx

    ends = zip(ACROSS[way], (1e-9, 1 - 1e-9), strict=True)
    hogging = {side: min(mean(slab.top, at), most) for side, at in ends if (most := slab.supports.get(side))}
    return mean(slab.bottom, 0.5), hogging


@remembered
def _carried_within_range(scope: Scope) -> bool:
    """Whether the load is still carried when steel that puts a ratio out of range is not counted."""
    slab = in_service(scope)
    supports, layers = dict(slab.supports), []
    for way, patches in zip(ACROSS, slab.bottom, strict=True):
        sagging, hogging = _mean_moments(slab, way)
        counted = min([sagging, *(moment / scope["least_counted_ratio"] for moment in hogging.values())])
        layers.append([patch._replace(moment=patch.moment * counted / sagging) for patch in patches if sagging])
        supports |= {side: min(supports[side], scope["greatest_counted_ratio"] * counted) for side in hogging}
    load = collapse(slab._replace(supports=supports, bottom=Face(*layers))).load
    return at_least(load, scope["collapse_margin"] * scope["design_load"])


def _ratios(scope: Scope) -> list[Found]:
    sagging, hogging = _mean_moments(in_service(scope.whole), str(scope.at))
    found = []
    for moment in hogging.values():
        ratio = moment / sagging
        counted = min(max(ratio, scope["least_counted_ratio"]), scope["greatest_counted_ratio"])
        spare = counted != ratio and _carried_within_range(scope.whole)
        note = Text(
            "the bars give {ratio}, but the load is carried without the spare steel",
            "donatı {ratio} veriyor; ancak yük, fazla donatı sayılmadan da taşınıyor",
            ratio=round(ratio, 2),
        )
        found.append(Found(counted, note) if spare else Found(ratio))
    return found


def least_ratio(scope: Scope) -> Found | float:
    found = _ratios(scope) if _from_bars(scope) else []
    return min(found, key=lambda ratio: ratio.value) if found else strips.least_ratio(scope)


def greatest_ratio(scope: Scope) -> Found | float:
    found = _ratios(scope) if _from_bars(scope) else []
    return max(found, key=lambda ratio: ratio.value) if found else strips.greatest_ratio(scope)


def hogging_zone(scope: Scope) -> float:
    """A moment taken from the bars is in no balance with a strip's load, so only the strip's own ones are used."""
    spans = scope.fact("spans")
    if not (_from_bars(scope) and spans):
        return strips.hogging_zone(scope)
    end = ACROSS[scope.fact("direction")].index(scope.fact("side"))
    return float(
        max(
            span.length
            if span.is_cantilever
            else max(span.hogging_zone(end), by_ratio(span, scope["elastic_ratio"]).hogging_zone(end))
            for span in spans
        )
    )
