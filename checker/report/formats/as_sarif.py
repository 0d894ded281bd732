"""The report as SARIF 2.1.0, for code scanning."""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from checker.base.places import Place
from checker.base.text import Language, Text
from checker.evaluate.results import Report
from checker.report import wording
from checker.report.formats.annotations import (
    INPUT_RULE,
    INPUT_TITLE,
    OVERFLOW_RULE,
    OVERFLOW_TITLE,
    Annotation,
    annotations,
    overflow,
    repository_path,
    with_cell,
)
from checker.report.links import rule_page
from checker.rulebook import Rule
from checker.version import __version__

# GitHub shows no more than this of a run, and refuses the whole of one with five times as many.
MOST_RESULTS = 5_000
_OWN_RULES = {
    INPUT_RULE: (
        INPUT_TITLE,
        Text(
            "Something in a file could not be read, used or checked.",
            "Dosyadaki bir bilgi okunamadı ya da denetlenemedi.",
        ),
        Text("Do as the message says, and check again.", "İletide yazanı yapıp yeniden denetleyin."),
    ),
    OVERFLOW_RULE: (
        OVERFLOW_TITLE,
        Text("Code scanning shows a limited number of results.", "Kod taraması sınırlı sayıda sonuç gösterir."),
        Text("Write an HTML or JSON report.", "HTML ya da JSON raporu alın."),
    ),
}
# In a SARIF message, braces are placeholders and square brackets are links.
_LITERAL = str.maketrans({"{": "{{", "}": "}}", "[": "\\[", "]": "\\]", "\\": "\\\\"})


def write(report: Report, lang: Language = "en") -> Iterator[bytes]:
    rules = {check.rule.id: check.rule for check in report.checks}
    descriptions = [_description(rule, report.site, lang) for rule in rules.values()]
    descriptions += [{"id": name, **_texts(*texts, lang)} for name, texts in _OWN_RULES.items()]
    index = {description["id"]: number for number, description in enumerate(descriptions)}
    # GitHub does not read `suppressions`, and would open an alert for a waived finding.
    found, said = [], wording.notices(report, lang)
    for annotation in annotations(report, lang):
        if annotation.check and annotation.check.waiver:
            said.append(f"{annotation.place}: {annotation.rule}: {annotation.message}")
        else:
            found.append(annotation)
    if len(found) > MOST_RESULTS:
        shown = MOST_RESULTS - 1
        found.sort(key=lambda annotation: annotation.level != "error")
        found = [overflow(found[0].level, shown, len(found) - shown, lang), *found[:shown]]
    notes = [{"level": "note", "message": _message(note)} for note in said]
    first, seen = next((entry.path for entry in report.inputs), None), Counter[str]()
    run = {
        "tool": {"driver": {"name": "slabcheck", "version": __version__, "rules": descriptions}},
        "language": lang,
        "invocations": [{"executionSuccessful": not report.problems, "toolConfigurationNotifications": notes}],
        "artifacts": [
            {"location": {"uri": _uri(path)}, "hashes": {"sha-256": sha256}}
            for entry in report.inputs
            for path, sha256 in entry.files
            if path
        ],
        "results": [_result(annotation, index[annotation.rule], first, seen) for annotation in found],
        "properties": {
            "verdict": report.verdict,
            "assumptions": wording.assumptions(report, lang),
            "notCovered": [text.render(lang) for text in report.not_covered],
        },
    }
    log = {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    yield json.dumps(log, indent=1, ensure_ascii=False).encode(errors="replace") + b"\n"


def _message(text: str) -> dict[str, str]:
    return {"text": text.translate(_LITERAL)}


def _texts(title: Text, why: Text | None, remedy: Text | None, lang: Language) -> dict[str, Any]:
    """GitHub requires all three."""
    texts = {"shortDescription": title, "fullDescription": why or title, "help": remedy or why or title}
    return {key: {"text": text.render(lang)} for key, text in texts.items()}


def _description(rule: Rule, site: str | None, lang: Language) -> dict[str, Any]:
    return {
        "id": rule.id,
        **_texts(rule.title, rule.why, rule.remedy, lang),
        **({"helpUri": rule_page(site, rule.id, lang)} if site else {}),
        "defaultConfiguration": {"level": "warning" if rule.severity == "advice" else "error"},
        "properties": {"clause": wording.citation(rule, lang), "basis": rule.basis},
    }


def _uri(file: str) -> str:
    path = repository_path(file)
    return path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))


def _result(annotation: Annotation, rule_index: int, first: str | None, seen: Counter[str]) -> dict[str, Any]:
    """What concerns a whole file stands at its first line, and what concerns the run, in the `first` file."""
    place, check = annotation.place or Place(None, None), annotation.check
    uri = _uri(place.file or first or ".")
    # A finding stays the same one when lines move or its numbers change. GitHub reads only the second key.
    if check:
        about = [_uri(check.scope.run.design.path or "."), check.scope.slab.id, check.at]
    else:
        about = [uri, annotation.message if annotation.rule == INPUT_RULE else None]
    identity = hashlib.sha256(json.dumps([annotation.rule, *about]).encode()).hexdigest()[:32]
    seen[identity] += 1
    fingerprint = f"{identity}:{seen[identity]}"
    result: dict[str, Any] = {
        "ruleId": annotation.rule,
        "ruleIndex": rule_index,
        "level": annotation.level,
        "message": _message(with_cell(annotation)),
        "locations": [
            {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": place.line or 1}}}
        ],
        "partialFingerprints": {"slabcheck/v1": fingerprint, "primaryLocationLineHash": fingerprint},
    }
    if check:
        result["properties"] = {"slab": check.scope.slab.id, "at": check.at, "verdict": check.verdict}
    return result
