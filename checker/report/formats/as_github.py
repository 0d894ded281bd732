"""The report as GitHub Actions workflow commands, which annotate the design's lines."""

from collections import Counter
from collections.abc import Iterator

from checker.base.text import Language
from checker.evaluate.results import Report
from checker.report import wording
from checker.report.formats.annotations import Annotation, annotations, overflow, repository_path, with_cell

# Of each level, in one step. The rest are only in its log.
MOST_SHOWN = 10
_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def write(report: Report, lang: Language = "en") -> Iterator[bytes]:
    # A file name that is no valid Unicode must not cost the user the report.
    return (line.encode(errors="replace") for line in _lines(report, lang))


def _lines(report: Report, lang: Language) -> Iterator[str]:
    notes = [Annotation("", "note", "slabcheck", note, None) for note in wording.notices(report, lang)]
    for annotation in _with_overflow([*annotations(report, lang), *notes], lang):
        place = annotation.place
        file = repository_path(place.file).as_posix() if place and place.file else None
        properties = {"file": file, "line": place.line if place else None, "title": annotation.title}
        listed = ",".join(f"{key}={str(value).translate(_IN_PROPERTY)}" for key, value in properties.items() if value)
        yield f"::{_COMMANDS[annotation.level]} {listed}::{with_cell(annotation).translate(_IN_MESSAGE)}\n"
    yield f"{wording.conclusion(report, lang)} {wording.DISCLAIMER.render(lang)}\n"


def _with_overflow(found: list[Annotation], lang: Language) -> Iterator[Annotation]:
    totals, written = Counter(annotation.level for annotation in found), Counter[str]()
    for annotation in found:
        level = annotation.level
        if written[level] == MOST_SHOWN - 1 and totals[level] > MOST_SHOWN:
            yield overflow(level, written[level], totals[level] - written[level], lang)
        written[level] += 1
        yield annotation
