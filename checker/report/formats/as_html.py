"""The report as one HTML file that needs no network. The page itself is in `templates/`."""

import base64
import gzip
import hashlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import groupby
from operator import contains
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.base.text import Language, Text
from checker.evaluate.results import VERDICTS, Check, Report, SlabReport
from checker.report import digest, wording
from checker.report.drawings import floor_plans, palette, slab_drawings
from checker.report.entries import HEADINGS, named
from checker.report.entries import entries as alike
from checker.report.formats.html_words import WORDS
from checker.report.links import rule_page
from checker.report.sheet import Series, Sheet, sheet_of
from checker.rulebook.formulas.mathml import MATHML, math
from checker.rulebook.formulas.printing import symbols, with_numbers
from checker.rulebook.model import BASES
from checker.version import __version__

TEMPLATES = Path(__file__).parent / "templates"
# Beyond this many checks the sheets are stored compressed and laid out only when opened. That keeps the report of a
# whole building quick to open and small enough to send.
MOST_CHECKS_UNPACKED = 1000
# What the worked sheets may take of a report that is to be sent by e-mail.
MOST_SHEET_BYTES = 2_500_000
# As many columns of figures as an A4 page holds.
_MOST_COLUMNS = 8


class Entry(NamedTuple):
    """A slab on the page. Its anchor is a number, since ids are the user's text and two files may share one."""

    number: int
    slab: SlabReport
    name: str

    @property
    def anchor(self) -> str:
        return f"slab-{self.number}"

    @property
    def tally(self) -> str:
        """`rule|verdict|count` for each kind of check, so that the filters need not open the sheet."""
        counted = Counter((check.rule.id, check.verdict) for check in self.slab.checks)
        return " ".join(f"{rule}|{verdict}|{count}" for (rule, verdict), count in counted.items())


class Grid(NamedTuple):
    """Values by location. A `turned` one has a row for each location, because they are too many for columns."""

    locations: list[str]
    series: list[Series]
    turned: bool


def write(report: Report, lang: Language = "en", *, verbose: bool = False) -> Iterator[bytes]:
    environment = _environment(lang)
    entries = _entries(report)
    anchors = {entry.slab: f"#{entry.anchor}" for entry in entries}
    is_packed = len(entries) > 1 and sum(report.counts.values()) > MOST_CHECKS_UNPACKED
    script = (TEMPLATES / "report.js").read_text(encoding="utf-8")
    rules = {check.rule.id: check.rule for check in report.checks}
    packs = {rule.pack for rule in rules.values()}
    pieces = environment.get_template("report.html").generate(
        report=report,
        title=_title(report, lang),
        entries=entries,
        storeys=[list(group) for _, group in groupby(entries, key=lambda e: (e.slab.file, e.slab.slab.storey))],
        slab_counts=Counter(slab.verdict for slab in report.slabs),
        plans=floor_plans(report, lang, anchors.__getitem__),
        entry_of={entry.slab: entry for entry in entries},
        findings=alike(report),
        headings=HEADINGS,
        named=partial(named, report=report, lang=lang),
        is_asked=bool(digest.left_to_questions(report)),
        answers=wording.answers(report, lang),
        waived=[(entry, check) for entry in entries for check in entry.slab.checks if check.waiver],
        rules=[rules[name] for name in sorted(rules)],
        standards=[name for code, name in wording.STANDARDS.items() if code in packs],
        assumptions=wording.assumptions(report, lang, most=len(entries)),
        columns=wording.columns(report, lang),
        run_notes=wording.run_notes(report),
        is_packed=is_packed,
        sheet=_sheets(entries, report, lang, is_packed=is_packed, verbose=verbose).__getitem__,
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    # A file name that is no valid Unicode must not cost the user the report.
    yield "".join(pieces).encode(errors="replace")


def templates(lang: Language) -> Environment:
    """The report's templates, with their words and filters, for pages that show its parts."""
    return _environment(lang)


def sheet_html(slab: SlabReport, lang: Language) -> str:
    """One slab's calculation sheet, with its drawings."""
    return _sheet(Entry(0, slab, slab.id), lang, None, is_packed=False)


def _title(report: Report, lang: Language) -> str:
    names = dict.fromkeys(entry.name or PurePath(entry.path or "").name for entry in report.inputs)
    if len(names) > 1:
        return Text("{n} design files", "{n} proje dosyası", n=len(report.inputs)).render(lang)
    return next(iter(names), "") or WORDS["title"].render(lang)


def _entries(report: Report) -> list[Entry]:
    uses = Counter(slab.id for slab in report.slabs)
    return [
        Entry(number, slab, slab.id if uses[slab.id] == 1 else f"{slab.id} ({slab.file})")
        for number, slab in enumerate(report.slabs, start=1)
    ]


def _sheets(
    entries: list[Entry], report: Report, lang: Language, *, is_packed: bool, verbose: bool
) -> dict[Entry, str]:
    """The worst slabs first, as long as there is room for their working. The others get their checks alone."""
    entry_of = {entry.slab: entry for entry in entries}
    sheets, room = {}, MOST_SHEET_BYTES
    for entry in map(entry_of.__getitem__, digest.worst_first(report)):
        sheets[entry] = _sheet(entry, lang, report.site, is_packed=is_packed, is_worked=verbose or room > 0)
        room -= len(sheets[entry]) if is_packed else 0
    return sheets


def _sheet(entry: Entry, lang: Language, site: str | None, *, is_packed: bool, is_worked: bool = True) -> str:
    if is_worked:
        sheet, drawings = sheet_of(entry.slab, lang, MATHML), slab_drawings(entry.slab, lang)
        template = _environment(lang).get_template("sheet.html")
        body = template.render(entry=entry, sheet=sheet, grids=_grids(sheet), drawings=drawings, site=site)
    else:
        body = _environment(lang).get_template("checks.html").render(entry=entry)
    if is_packed:
        return base64.b64encode(gzip.compress(body.encode(errors="replace"), compresslevel=6, mtime=0)).decode()
    return Markup(body)


def _grids(sheet: Sheet) -> list[Grid]:
    if len(sheet.locations) <= _MOST_COLUMNS:
        return [Grid(sheet.locations, sheet.series, turned=False)] if sheet.series else []
    # Quantities that share most of their locations share a table, so that no table is mostly gaps.
    groups: list[tuple[set[int], list[Series]]] = []
    for series in sorted(sheet.series, key=lambda series: series.cells.count("")):
        filled = {index for index, cell in enumerate(series.cells) if cell}
        group = next((g for g in groups if filled <= g[0] and len(g[1]) < _MOST_COLUMNS), None)
        if group is None:
            groups.append(group := (filled, []))
        group[1].append(series)
    return [
        Grid(
            [sheet.locations[index] for index in sorted(filled)],
            [replace(series, cells=[series.cells[index] for index in sorted(filled)]) for series in members],
            turned=len(filled) > _MOST_COLUMNS,
        )
        for filled, members in groups
    ]


def _requirement(check: Check, lang: Language) -> str:
    return symbols(check.rule.require.tree, check.scope.system, lang, MATHML, check.scope)


def _statement(check: Check, lang: Language) -> str:
    return with_numbers(check.rule.require.tree, check.scope, lang, MATHML)


@cache
def _environment(lang: Language) -> Environment:
    def said(value: object) -> object:
        return value.render(lang) if isinstance(value, Text) else value

    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=said,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    shared: dict[str, Any] = {"lang": lang, "wording": wording, "palette": palette, "version": __version__}
    environment.globals.update(shared, words=WORDS, digest=digest, verdicts=VERDICTS, bases=BASES, rule_page=rule_page)
    shared_words = (wording.citation, wording.comparison, wording.explanation, wording.location, wording.utilisation)
    for word in (*shared_words, wording.cause, _requirement, _statement):
        environment.filters[word.__name__.lstrip("_")] = partial(word, lang=lang)
    environment.tests["holding"] = contains
    environment.filters["math"] = lambda formula, sign="": Markup(math(formula, sign))
    return environment
