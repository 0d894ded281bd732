"""A comparison of two submissions, for a terminal and as data."""

import re
from collections.abc import Iterator
from typing import Any

from checker.base.text import Language, Text
from checker.evaluate.results import Check
from checker.report import digest, wording
from checker.report.comparison import Comparison, Edit, Kind
from checker.report.formats.annotations import subject
from checker.report.formats.as_json import FORMAT, answers_data, check_data, questions_data
from checker.report.formats.as_text import TextWriter

_AMOUNT = re.compile(r"-?\d+(\.\d+)?( [A-Za-z%][\w/]*)?")
_TITLES: dict[Kind, Text] = {
    "new": Text("New findings", "Yeni bulgular"),
    "fixed": Text("Fixed", "Giderilenler"),
    "dropped": Text(
        "Not shown to be fixed: waived, removed or no longer checked",
        "Giderildiği gösterilmeyenler: muaf tutulmuş, kaldırılmış ya da artık denetlenmiyor",
    ),
    "remaining": Text("Still open", "Süren bulgular"),
}


def comparison_lines(comparison: Comparison, writer: TextWriter) -> Iterator[str]:
    lang, wrap = writer.lang, writer.terminal.wrap
    yield from writer.heading(f"{comparison.old.inputs[0].path} → {comparison.new.inputs[0].path}", gap=False)
    for kind, title in _TITLES.items():
        shifts = sorted((shift for shift in comparison.shifts if shift.kind == kind), key=lambda s: s.check.gravity)
        if shifts or kind in ("new", "fixed"):
            yield from writer.heading(f"{title.render(lang)} ({len(shifts)})")
        for shift in shifts:
            yield from wrap(f"{shift.slab}  {subject(shift.check, lang)}", "  ", "      ")
            yield from wrap(f"{_outcome(shift.old, lang)} → {_outcome(shift.new, lang)}", "      ")
    changed = Text("Changed inputs ({n})", "Değişen girdiler ({n})", n=len(comparison.edits))
    yield from writer.heading(changed.render(lang))
    for edit in comparison.edits:
        yield from wrap(_edit(edit, lang), "  ", "      ")
    yield ""
    answers = wording.answers_record(comparison.new, lang)
    record = {wording.ANSWERS.render(lang): answers} if answers else {}
    for heading, lines in (digest.gaps(comparison.new, lang) | record).items():
        yield from writer.heading(heading, gap=False)
        yield from (*(part for line in lines for part in wrap(line, "  - ")), "")
    yield from writer.conclusion(comparison.new)


def _outcome(check: Check | None, lang: Language) -> str:
    if check is None:
        return Text("not checked", "denetlenmiyor").render(lang)
    details = "; ".join(filter(None, [wording.comparison(check, lang), wording.explanation(check, lang)]))
    word = wording.VERDICT_WORDS[check.verdict].render(lang)
    return f"{word} ({details})" if details else word


def _edit(edit: Edit, lang: Language) -> str:
    if edit.key is None:
        return f"{edit.slab}  {(Text('added', 'eklendi') if edit.new else Text('removed', 'kaldırıldı')).render(lang)}"
    absent = Text("not stated", "belirtilmemiş").render(lang)
    old, new = (_amounts(value, lang) if value else absent for value in (edit.old, edit.new))
    return f"{edit.slab or ''}  {edit.key}: {old} → {new}".strip()


def _amounts(value: str, lang: Language) -> str:
    """Numbers with the language's decimal sign. Any other value stays as the file has it."""
    if lang == "tr" and all(_AMOUNT.fullmatch(part) for part in value.split(", ")):
        return value.replace(", ", "; ").replace(".", ",")
    return value


def comparison_data(comparison: Comparison, lang: Language) -> dict[str, Any]:
    sides = {"old": comparison.old, "new": comparison.new}
    return {
        "format": FORMAT,
        **{name: {**r.inputs[0].to_dict(), "verdict": r.verdict, **r.counts} for name, r in sides.items()},
        "questions": questions_data(comparison.new, lang),
        "answers": answers_data(comparison.new),
        "exemptions_set_aside": comparison.new.exemptions_set_aside,
        "ignored": comparison.new.ignored,
        "codes_left_out": comparison.new.codes_left_out,
        "warnings": [warning.render(lang) for warning in comparison.new.warnings],
        "checks": [
            {
                "change": shift.kind,
                "slab": shift.slab,
                "rule": shift.check.rule.id,
                "at": shift.check.at,
                "old": check_data(shift.old, lang) if shift.old else None,
                "new": check_data(shift.new, lang) if shift.new else None,
            }
            for shift in comparison.shifts
        ],
        "inputs": [edit._asdict() for edit in comparison.edits],
    }
