"""The report as an A4 document to sign. This module says what is in it; templates/report.typ lays it out.

The template gets all words as JSON strings, which typst never reads as markup. Only `TypstMaths` is evaluated.
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from checker.base.problems import InputError, Problem
from checker.base.text import Language, Text
from checker.evaluate.results import VERDICTS, Check, Report, SlabReport
from checker.report import digest, wording
from checker.report.drawings import Drawing, floor_plans, slab_drawings
from checker.report.drawings.palette import VERDICT_COLOURS, VERDICT_FILLS
from checker.report.formats.typst_maths import TypstMaths
from checker.report.links import rule_page
from checker.report.sheet import Line, Row, Section, Series, Sheet, sheet_of
from checker.version import __version__

# A sheet is some three pages. Beyond this many slabs, only the worst get one, and the rest a line for each rule.
MOST_SHEETS = 30
_MOST_COLUMNS = 13
_MOST_COMPARISONS = 8
_TEMPLATE = Path(__file__).parent / "templates" / "report.typ"
_LABELS = digest.LABELS | {
    "project": Text("Project", "Proje"),
    "codes": Text("Codes", "Yönetmelikler"),
    "program": Text("Program", "Program"),
    "data": Text("Data", "Veriler"),
    "constants": Text("Constants", "Sabitler"),
    "locations": Text("Results at each location", "Her konumdaki sonuçlar"),
    "skipped": Text("Skipped", "Atlanan kurallar"),
    "beside": Text("For information", "Bilgi için"),
    "others": Text("The other slabs", "Diğer döşemeler"),
    "page": Text("Page", "Sayfa"),
    "signatures": Text("Signatures", "İmzalar"),
    "designer": Text("Designed by", "Proje müellifi"),
    "reviewer": Text("Checked by", "Kontrol eden"),
    "approver": Text("Approved by", "Onaylayan"),
    "name": Text("Name", "Adı soyadı"),
    "registration": Text("Chamber no.", "Oda sicil no."),
    "date": Text("Date", "Tarih"),
    "signature": Text("Signature", "İmza"),
    "disclaimer": wording.DISCLAIMER,
    "abridged": Text(
        "The {n} slabs with the worst results have a calculation sheet. For the others, each rule is listed at its "
        "worst location. The HTML and xlsx reports have every check.",
        "Sonucu en elverişsiz {n} döşemenin hesap föyü verilmiştir. Diğerlerinde her kural en elverişsiz konumuyla "
        "listelenir. Bütün denetimler HTML ve xlsx raporlarındadır.",
        n=MOST_SHEETS,
    ),
}
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"
_LETTERS = Text("Notes on printing", "Baskı notları")
_AS_CODES = Text(
    "A letter that the PDF's fonts lack is written as its Unicode number, after U+. The HTML report shows it.",
    "PDF'nin yazı tiplerinde olmayan harf, U+ ile başlayan Unicode numarasıyla yazıldı. HTML raporu harfi gösterir.",
)

Data = dict[str, Any]


def write(report: Report, lang: Language = "en") -> Iterable[bytes]:
    try:
        import typst
    except ImportError:
        message = Text("a PDF needs the `pdf` extra, which is not installed", "PDF için gereken `pdf` eki kurulu değil")
        hint = Text(
            "Install it with: pip install typst. Or write an HTML report and print that.",
            "Şu komutla kurun: pip install typst. Ya da HTML raporu alıp yazdırın.",
        )
        raise InputError([Problem(message, hint=hint)]) from None
    document = _printable(_document(report, lang))
    letters = sorted(set(json.dumps(document, ensure_ascii=False)))
    codes = {ord(letter): f"[U+{ord(letter):04X}]" for letter in _without_glyph([x for x in letters if x > "ſ"])}
    if codes:
        document["gaps"].append([_LETTERS.render(lang), [_AS_CODES.render(lang)]])
    data = json.dumps(document, ensure_ascii=False).translate(codes)
    return [typst.compile(_TEMPLATE.read_bytes(), sys_inputs={"report": data}, ignore_system_fonts=True)]


def _without_glyph(letters: list[str]) -> list[str]:
    """typst leaves a blank for a letter that none of its fonts has, and says so only when it writes PDF/A."""
    import typst

    try:
        inputs = {"text": " ".join(letters)}
        typst.compile(_PROBE, sys_inputs=inputs, ignore_system_fonts=True, pdf_standards="a-2b")
    except (RuntimeError, UnicodeError):
        half = len(letters) // 2
        return _without_glyph(letters[:half]) + _without_glyph(letters[half:]) if half else letters
    return []


def _printable(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: value if key == "svg" else _printable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_printable(item) for item in data]
    return digest.one_line(data) if isinstance(data, str) else data


def _document(report: Report, lang: Language) -> Data:
    with_sheet = set(digest.worst_first(report)[:MOST_SHEETS])
    numbers = {slab: number for number, slab in enumerate(report.slabs)}
    codes = {check.rule.pack for check in report.checks if check.verdict != "skip"}
    names = list(dict.fromkeys(filter(None, (entry.name or entry.path for entry in report.inputs))))
    return {
        "lang": lang,
        "labels": {key: text.render(lang) for key, text in _LABELS.items()},
        "verdicts": {
            v: {"word": wording.VERDICT_WORDS[v].render(lang), "ink": VERDICT_COLOURS[v], "fill": VERDICT_FILLS[v]}
            for v in VERDICTS
        },
        "project": "; ".join(names[:3]) + (f"; … +{len(names) - 3}" if len(names) > 3 else ""),
        "codes": ", ".join(name for code, name in wording.STANDARDS.items() if code in codes),
        "program": f"slabcheck {__version__}",
        "verdict": report.verdict,
        "conclusion": wording.conclusion(report, lang),
        "tally": digest.tally(report, lang),
        "hashes": digest.hashes(report, lang),
        "plans": [_drawing(drawing) for drawing in floor_plans(report, lang)],
        "drawn": any(slab.scope.run.floor.shape(slab.id) for slab in report.slabs),
        "pages": {c.rule.id: rule_page(report.site, c.rule.id, lang) for c in report.checks} if report.site else {},
        "findings": [_finding(finding, numbers[finding.slab], lang) for finding in digest.findings(report)],
        "questions": [[q.text.render(lang), wording.waiting(q, report, lang, 24)] for q in report.questions],
        "gaps": [gap for gap in digest.gaps(report, lang).items() if gap[0] != wording.QUESTIONS.render(lang)],
        "premises": list(digest.premises(report, lang).items()),
        "several_files": len(report.inputs) > 1,
        "slabs": [_slab(slab, numbers[slab], lang, has_sheet=slab in with_sheet) for slab in report.slabs],
    }


def _drawing(drawing: Drawing) -> Data:
    # Of the fonts that a drawing names, typst bundles only a monospaced one, which is too wide for its labels.
    svg = re.sub(
        r'^(<svg [^>]*font-family=")[^"]*', r"\1Libertinus Serif,New Computer Modern Math,DejaVu Sans Mono", drawing.svg
    )
    return {"title": drawing.title, "svg": svg}


def _finding(finding: digest.Finding, number: int, lang: Language) -> Data:
    check, rule = finding.worst, finding.worst.rule
    return {
        "slab": number,
        "rule": rule.id,
        "verdict": check.verdict,
        "title": finding.title(lang),
        "cited": " · ".join(filter(None, [wording.citation(rule, lang), str(check.place)])),
        "result": ": ".join(filter(None, [finding.places(lang), digest.outcome(check, lang)])),
        "utilisation": wording.utilisation(check, lang),
        "explanation": wording.explanation(check, lang),
        "remedy": rule.remedy.render(lang) if rule.remedy and check.verdict != "unknown" else "",
        "cures": finding.cures(lang),
    }


def _slab(slab: SlabReport, number: int, lang: Language, *, has_sheet: bool) -> Data:
    check, words = digest.governing(slab, lang)
    return {
        "number": number,
        "id": slab.id,
        "file": slab.file or "",
        "type": digest.slab_type(slab, lang),
        "verdict": slab.verdict,
        "governing": words,
        "utilisation": wording.utilisation(check, lang) if check else "",
        "sheet": _sheet(sheet_of(slab, lang, TypstMaths()), lang) if has_sheet else None,
        "rules": [] if has_sheet else _worst_of_each_rule(slab, lang),
    }


def _worst_of_each_rule(slab: SlabReport, lang: Language) -> list[list[str]]:
    worst: dict[str, Check] = {}
    for check in sorted(slab.checks, key=lambda check: (check.verdict == "skip", check.gravity)):
        worst.setdefault(check.rule.id, check)
    checks = [worst[rule] for rule in dict.fromkeys(check.rule.id for check in slab.checks)]
    return [
        [
            check.rule.title.render(lang),
            wording.citation(check.rule, lang),
            wording.location(check.at, lang),
            digest.outcome(check, lang),
            wording.utilisation(check, lang),
            check.verdict,
        ]
        for check in checks
        if check.verdict != "skip"
    ]


def _sheet(sheet: Sheet, lang: Language) -> Data:
    return {
        "drawings": [_drawing(drawing) for drawing in slab_drawings(sheet.slab, lang)],
        "data": [_line(line, lang) for line in sheet.data],
        "constants": [_line(line, lang) for line in sheet.constants],
        "sections": [_section(section, lang) for section in sheet.sections],
        "skipped": [
            [section.title, section.citation, "; ".join(dict.fromkeys(row.explanation for row in section.rows))]
            for section in sheet.skipped
        ],
        "tables": _location_tables(sheet),
    }


def _line(line: Line, lang: Language) -> Data:
    return {
        "title": line.title,
        "at": line.at,
        "sides": list(filter(None, [line.symbol, *line.equations, line.result])),
        "origin": wording.ORIGIN_WORDS[line.origin].render(lang),
        "assumed": line.origin == "assumed",
        "note": line.note,
    }


def _section(section: Section, lang: Language) -> Data:
    """The worst check and each finding get a row. The rest, which may be hundreds, run on as text."""
    rows: list[Row] = []
    rest: dict[tuple[str, str], list[Row]] = {}
    for row in section.rows:
        if row.check is section.worst or row.cure or row.check.verdict in ("fail", "warn", "waived"):
            rows.append(row)
        else:
            rest.setdefault((row.check.verdict, row.explanation), []).append(row)
    return {
        "id": section.rule.id,
        "title": section.title,
        "cited": " · ".join(filter(None, [section.citation, section.basis])),
        "requirement": section.requirement,
        "lines": [_line(line, lang) for line in section.lines],
        "beside": [_line(line, lang) for line in section.beside],
        "rows": [
            {
                name: getattr(row, name)
                for name in ("at", "comparison", "statement", "utilisation", "explanation", "cure")
            }
            | {"verdict": row.check.verdict}
            for row in rows
        ],
        "rest": [[verdict, why, _run_on(alike, lang)] for (verdict, why), alike in rest.items()],
        "remedy": section.remedy,
    }


def _run_on(rows: list[Row], lang: Language) -> list[list[str]]:
    """Each location, comparison and utilisation. Many passes are only counted: the tables have their values."""
    is_short = len(rows) <= _MOST_COMPARISONS
    if not is_short and rows[0].check.verdict == "pass":
        by_use = sorted(rows, key=lambda row: row.check.utilisation or 0.0)
        span = "–".join(dict.fromkeys([by_use[0].utilisation, by_use[-1].utilisation]))
        return [["", Text("{n} other locations", "diğer {n} konum", n=len(rows)).render(lang), span]]
    return [[row.at, row.comparison if is_short else "", row.utilisation] for row in rows]


def _location_tables(sheet: Sheet) -> list[Data]:
    """A row a location. Locations of different kinds have different quantities, and get tables of their own."""
    groups: list[tuple[set[int], list[int]]] = []
    for place in range(len(sheet.locations)):
        filled = {index for index, series in enumerate(sheet.series) if series.cells[place]}
        group = next((group for group in groups if 2 * len(group[0] & filled) > min(len(group[0]), len(filled))), None)
        if group is None:
            groups.append(group := (set(), []))
        group[0].update(filled)
        group[1].append(place)
    tables = []
    for filled, places in groups:
        columns = [sheet.series[index] for index in sorted(filled)]
        parts = -(-len(columns) // _MOST_COLUMNS)
        width = -(-len(columns) // parts)
        tables += [_location_table(sheet, columns[i : i + width], places) for i in range(0, len(columns), width)]
    return tables


def _location_table(sheet: Sheet, columns: list[Series], places: list[int]) -> Data:
    rows = [[sheet.locations[place], *(series.cells[place] for series in columns)] for place in places]
    return {
        "columns": [[series.symbol, series.title, series.unit] for series in columns],
        "rows": [row for row in rows if any(row[1:])],
    }
