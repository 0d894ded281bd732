"""The reports of several files as one."""

from pathlib import Path

from checker.base.text import Text
from checker.report.model import Report


def merged(reports: list[Report]) -> Report:
    if len(reports) == 1:
        return reports[0]
    assumptions: dict[Text, list[str]] = {}
    for report in reports:
        for text, slabs in report.assumptions.items():
            # Two files may each have a slab D1.
            file = Path(report.inputs[0].path or "").name
            assumptions.setdefault(text, []).extend(f"{file}:{slab}" for slab in slabs)
    return Report(
        inputs=[entry for report in reports for entry in report.inputs],
        slabs=[slab for report in reports for slab in report.slabs],
        assumptions=assumptions,
        not_covered=list(dict.fromkeys(text for report in reports for text in report.not_covered)),
        warnings=[warning for report in reports for warning in report.warnings],
        problems=[problem for report in reports for problem in report.problems],
        overrides=list({q.name: q for report in reports for q in report.overrides}.values()),
        ignored=list(dict.fromkeys(rule for report in reports for rule in report.ignored)),
        codes_left_out=list(dict.fromkeys(code for report in reports for code in report.codes_left_out)),
        rulebook_sha256=max(report.rulebook_sha256 for report in reports),
        recomputed=any(report.recomputed for report in reports),
    )
