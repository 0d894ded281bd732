"""What a search makes of a check."""

import re
from collections.abc import Iterable

from checker.design import Waiver
from checker.evaluate.results import Check
from checker.evaluate.verdicts import MAX_UTILISATION

# The keys that a search supplies, as a check asks for them: `top.east`, or a neighbour's `D2.bottom.x`.
_CHOSEN = re.compile(r"(^|\.)(bottom|top|ribs\.stirrups|ribs\.topping_bars)(\.|$)")


def lacking(check: Check) -> list[str]:
    """The inputs that the check asks for and that no choice of bars supplies."""
    return [key for key in check.missing if not _CHOSEN.search(key)]


def is_finding(check: Check | None) -> bool:
    return check is not None and check.decides and check.verdict != "pass"


def excess(check: Check) -> float:
    """The utilisation; the worst there is for a finding that has none."""
    if check.utilisation is not None:
        return check.utilisation
    return MAX_UTILISATION if is_finding(check) else 0.0


def blocks(check: Check, waivers: Iterable[Waiver], *, strict: bool = False) -> bool:
    """Whether a finding keeps the design from passing. A search meets the others too, where it can."""
    if check.verdict != "fail" and not (strict and check.verdict == "warn"):
        return check.verdict == "unknown"
    here = (check.scope.slab.id, check.rule.id)
    return not any((waiver.slab, waiver.rule) == here and waiver.at in (None, check.at) for waiver in waivers)


def badness(findings: Iterable[Check], waivers: list[Waiver]) -> tuple[int, float, int]:
    """Sorts the nearest miss first: by the findings that block, by how far they do, and then by the rest."""
    findings = list(findings)
    blocking = [excess(check) for check in findings if blocks(check, waivers)]
    return len(blocking), round(sum(blocking), 6), len(findings)
