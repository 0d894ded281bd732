"""The report as SARIF 2.1.0, for code scanning."""

import hashlib
import json
import os
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from checker.base.places import Place
from checker.base.text import Language
from checker.evaluate.results import Report
from checker.report import wording
from checker.report.formats.annotations import (
    INPUT_RULE,
    INPUT_TITLE,
    Annotation,
    annotations,
    repository_path,
    with_cell,
)
from checker.report.links import rule_page
from checker.rulebook import Rule
from checker.version import __version__

# In a SARIF message, braces are placeholders and square brackets are links.
_LITERAL = str.maketrans({"{": "{{", "}": "}}", "[": "\\[", "]": "\\]", "\\": "\\\\"})


def write(report: Report, lang: Language = "en") -> Iterator[bytes]:
    rules = {check.rule.id: check.rule for check in report.checks}
    descriptions = [_description(rule, report.site, lang) for rule in rules.values()]
    descriptions.append({"id": INPUT_RULE, "shortDescription": {"text": INPUT_TITLE.render(lang)}})
    index = {description["id"]: number for number, description in enumerate(descriptions)}
    notes = [{"level": "note", "message": _message(note)} for note in wording.notices(report, lang)]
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
        "results": [_result(annotation, index[annotation.rule]) for annotation in annotations(report, lang)],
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


def _description(rule: Rule, site: str | None, lang: Language) -> dict[str, Any]:
    texts = {"shortDescription": rule.title, "fullDescription": rule.why, "help": rule.remedy}
    return {
        "id": rule.id,
        **{key: {"text": text.render(lang)} for key, text in texts.items() if text},
        **({"helpUri": rule_page(site, rule.id, lang)} if site else {}),
        "defaultConfiguration": {"level": "warning" if rule.severity == "advice" else "error"},
        "properties": {"clause": wording.citation(rule, lang), "basis": rule.basis},
    }


def _uri(file: str) -> str:
    path = repository_path(file)
    return path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))


def _location(place: Place) -> dict[str, Any]:
    region = {"region": {"startLine": place.line}} if place.line else {}
    return {"physicalLocation": {"artifactLocation": {"uri": _uri(place.file or "")}, **region}}


def _result(annotation: Annotation, rule_index: int) -> dict[str, Any]:
    place, check = annotation.place, annotation.check
    result: dict[str, Any] = {
        "ruleId": annotation.rule,
        "ruleIndex": rule_index,
        "level": annotation.level,
        "message": _message(with_cell(annotation)),
        "locations": [_location(place)] if place and place.file else [],
    }
    if check:
        # A finding stays the same one when lines move or its numbers change.
        identity = json.dumps([check.scope.slab.id, check.rule.id, check.at])
        result["partialFingerprints"] = {"slabcheck/v1": hashlib.sha256(identity.encode()).hexdigest()[:32]}
        result["properties"] = {"slab": check.scope.slab.id, "at": check.at, "verdict": check.verdict}
        if check.waiver:
            result["suppressions"] = [{"kind": "inSource", "justification": check.waiver.reason}]
    return result
