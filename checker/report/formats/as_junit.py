"""The report as JUnit XML: a suite for each slab and a case for each check."""

from collections import Counter
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from checker.base.places import Place
from checker.base.text import Language
from checker.evaluate.results import Check, Report
from checker.report import wording
from checker.report.formats.annotations import INPUT_RULE, is_silently_unknown, message, repository_path, subject

_COUNTED = {"failure": "failures", "error": "errors", "skipped": "skipped"}


def write(report: Report, lang: Language = "en") -> Iterator[bytes]:
    root = Element("testsuites", name="slabcheck")
    run = SubElement(root, "testsuite", name="slabcheck")
    for problem in report.problems:
        _case(run, "slabcheck", _input_at(problem.place), problem.place, "error", problem.render(lang))
    if is_silently_unknown(report):
        _case(run, "slabcheck", "verdict", None, "error", wording.conclusion(report, lang))
    for warning in report.warnings if report.strict else ():
        _case(run, "slabcheck", _input_at(warning.place), warning.place, "failure", warning.render(lang))
    texts = (*report.not_covered, wording.DISCLAIMER)
    notes = [*(w.render(lang) for w in report.warnings), *wording.assumptions(report, lang)]
    notes += wording.notices(report, lang)
    SubElement(run, "system-out").text = _legal("\n".join([*notes, *(text.render(lang) for text in texts)]))
    for slab in report.slabs:
        name = f"{slab.file}:{slab.id}" if len(report.inputs) > 1 else slab.id
        suite = SubElement(root, "testsuite", name=_legal(name))
        if slab.unchecked:
            _case(suite, name, "verdict", slab.slab.place(), "error", slab.unchecked.render(lang))
        for check in slab.checks:
            said = message(check, lang) if check.verdict != "pass" else ""
            outcome = "failure" if report.strict and check.verdict == "warn" else _outcome(check)
            _case(suite, name, subject(check, lang), check.place, outcome, said)
    names = Counter[tuple[str | None, str | None]]()
    for case in root.iter("testcase"):  # GitLab keeps only the first of the cases that share a name
        names[key := (case.get("classname"), case.get("name"))] += 1
        if names[key] > 1:
            case.set("name", f"{key[1]} ({names[key]})")
    for element in (*root, root):
        element.set("tests", str(sum(1 for _ in element.iter("testcase"))))
        element.attrib |= {total: str(sum(1 for _ in element.iter(tag))) for tag, total in _COUNTED.items()}
    ElementTree.indent(root)
    yield ElementTree.tostring(root, encoding="utf-8", xml_declaration=True) + b"\n"


def _input_at(place: Place | None) -> str:
    return f"{INPUT_RULE} @ {place}" if place and place.file else INPUT_RULE


def _outcome(check: Check) -> str:
    """A requirement that could not be checked is an error: a skip would show as green."""
    if check.verdict == "waived" or not check.decides:
        return "skipped"
    return {"fail": "failure", "unknown": "error"}.get(check.verdict, "system-out")


def _case(suite: Element, group: str, name: str, place: Place | None, outcome: str, said: str) -> None:
    case = SubElement(suite, "testcase", classname=_legal(group), name=_legal(name))
    if place and place.file:
        case.set("file", _legal(repository_path(place.file).as_posix()))
        case.attrib |= {"line": str(place.line)} if place.line else {}
    if said:
        detail = SubElement(case, outcome, {"message": _legal(said)} if outcome in _COUNTED else {})
        detail.text = _legal(f"{place}\n{said}" if place else said)


def _legal(text: str) -> str:
    """XML cannot hold control characters, even escaped."""
    return "".join(letter if letter == "\n" or letter.isprintable() else " " for letter in text)
