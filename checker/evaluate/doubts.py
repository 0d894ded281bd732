"""A design's `doubts`: a broken rule stands only if it is still broken with every doubt in the design's favour."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from checker.base.text import Text
from checker.design import Edge
from checker.design.doubts import Doubts
from checker.evaluate.results import Check
from checker.evaluate.scope import Run, Scope
from checker.evaluate.verdicts import Judge

BROKEN = ("fail", "warn")
_WIDTH = Text(
    "Support widths are not known. They are taken as stated in `support_width`, which is the safe side; "
    "a rule that wider supports would meet is unknown.",
    "Mesnet genişlikleri bilinmiyor. Güvenli tarafta kalan `support_width` değeri kabul edildi; "
    "daha geniş mesnetle sağlanacak kuralın sonucu belirsizdir.",
)
_NO_WIDTH = Text(
    "Support widths are not known and are taken as zero; a rule that real supports may meet is unknown.",
    "Mesnet genişlikleri bilinmediği için sıfır kabul edildi; gerçek mesnetlerle sağlanabilecek kural belirsizdir.",
)
_BARS = Text(
    "Where bars are listed only in part, the rest are taken not to crowd or over-reinforce the section.",
    "Donatısı kısmen bilinen kesitlerde, kalan donatının üst sınırları aşmadığı kabul edildi.",
)


class BenefitOfDoubt:
    def __init__(self, run: Run) -> None:
        self._run = run

    @cached_property
    def _best(self) -> Run:
        run = self._run
        design = replace(run.design, slabs=[_at_best(slab) for slab in run.design.slabs])
        return Run(design, run.rulebook, recompute=run.recompute, at_best=True)

    def declare(self, scope: Scope, doubts: Doubts) -> None:
        if doubts.support_width:
            scope.assume(_WIDTH if scope.slab.support_width else _NO_WIDTH)
        if doubts.bars:
            scope.assume(_BARS)

    def review(self, judge: Judge, check: Check, doubts: Doubts) -> None:
        """Makes a broken check unknown unless it is broken at best too."""
        slab = check.scope.slab
        best = self._best.scope(slab.id)
        rule = best.system.rules.get(judge.rule.id)
        if rule and best.system is not check.scope.system:
            judge = Judge(rule, best.system)
        places = [] if rule is None else best.each(rule.each) if rule.each else [best]
        again = [found for place in places if place.at == check.at and (found := judge(place))]
        if any(found.verdict in BROKEN for found in again):
            return
        check.verdict, check.utilisation = "unknown", None
        if unknown := next((found for found in again if found.verdict == "unknown"), None):
            check.reasons, check.missing = unknown.reasons, unknown.missing
        elif doubts.steel and any(use.name == "steel" for use in judge.rule.require.uses):
            reason = Text("the steel may be {grade}", "donatı sınıfı {grade} olabilir", grade=doubts.steel)
            check.reasons, check.missing = (reason,), ("steel",)
        else:
            check.reasons, check.missing = _better_supports(doubts)


def _better_supports(doubts: Doubts) -> tuple[tuple[Text, ...], tuple[str, ...]]:
    reasons, keys = [], [f"edges.{side}" for side in doubts.edges]
    if doubts.support_width:
        keys.append("support_width")
        reasons.append(
            Text(
                "the supports may be up to {width} mm wide",
                "mesnet genişliği {width} mm'ye kadar çıkabilir",
                width=doubts.support_width,
            )
        )
    if doubts.edges:
        sides = list(doubts.edges)
        reasons.append(Text("these edges may be continuous: {x}", "şu kenarlar sürekli olabilir: {x}", x=sides))
    other = Text("the result rests on a doubt of the design", "sonuç, projedeki bir belirsizliğe bağlı")
    return tuple(reasons) or (other,), tuple(keys)


def _at_best(slab: Any) -> Any:
    doubts: Doubts | None = getattr(slab, "doubts", None)
    if doubts is None:
        return slab
    edges = dict(slab.edges)
    for side in doubts.edges:
        if side in edges and edges[side].support in ("simple", "free"):
            edges[side] = Edge("continuous", (), edges[side].width)
    changes = {"edges": edges, "steel": doubts.steel or slab.steel}
    if doubts.support_width and slab.support_width is not None:
        # Half of each span is always left clear.
        widest = min([doubts.support_width, *(span / 2 for span in (slab.lx, slab.ly) if span)])
        changes["support_width"] = max(slab.support_width, widest)
    return slab.model_copy(update=changes)
