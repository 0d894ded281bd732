"""A slab's calculation sheet, in no particular format.

It reads as a hand calculation does: the data, then rule by rule the values that are new, then the checks. A rule is
worked through at its worst location and wherever it fails; a table gives the results at every location.
Fields called maths are set by the `Notation`. All others are plain text, which a format must escape.
"""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from checker.base.text import Language, Text, number
from checker.evaluate.results import Check, SlabReport, Value
from checker.report import wording
from checker.report.working import Step, steps_beside, steps_of
from checker.rulebook import Rule
from checker.rulebook.formulas.printing import PLAIN, Notation, symbols, taken, unit_text, value_text, with_numbers
from checker.rulebook.model import Origin
from checker.rulebook.units import UNITS
from checker.rulebook.unknown import Unknown


@dataclass(slots=True)
class Line:
    """One value: `symbol = equations… = result`, all three maths. A value without a symbol has only its title."""

    title: str
    at: str
    symbol: str
    equations: list[str]
    result: str
    origin: Origin
    note: str


@dataclass(slots=True)
class Row:
    """One check. `statement` is maths: the requirement with its numbers, where the two sides alone do not tell it."""

    check: Check
    at: str
    comparison: str
    statement: str
    utilisation: str
    explanation: str
    cure: str


@dataclass(slots=True)
class Section:
    """One rule. `requirement` is maths. `lines` lead up to the checks, and `beside` are only for information."""

    rule: Rule
    title: str
    citation: str
    basis: str
    requirement: str
    worst: Check
    lines: list[Line]
    rows: list[Row]
    beside: list[Line]
    remedy: str


@dataclass(slots=True)
class Series:
    """One quantity at each of a sheet's `locations`, empty where it has no value. `symbol` is maths."""

    title: str
    symbol: str
    unit: str
    cells: list[str]


@dataclass(slots=True)
class Sheet:
    slab: SlabReport
    # What the design states, or what was assumed in its place.
    data: list[Line] = field(default_factory=list)
    # Fixed numbers of the rulebook.
    constants: list[Line] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    # Rules whose every check was skipped. They have rows, but no working.
    skipped: list[Section] = field(default_factory=list)
    locations: list[str] = field(default_factory=list)
    series: list[Series] = field(default_factory=list)


def sheet_of(slab: SlabReport, lang: Language = "en", notation: Notation = PLAIN) -> Sheet:
    writer = _Writer(Sheet(slab), lang, notation)
    for rule, checks in groupby(slab.checks, key=lambda check: check.rule):
        section = writer.section(rule, list(checks))
        (writer.sheet.skipped if section.worst.verdict == "skip" else writer.sheet.sections).append(section)
    writer.tabulate()
    return writer.sheet


class _Writer:
    def __init__(self, sheet: Sheet, lang: Language, notation: Notation) -> None:
        self.sheet, self.lang, self.notation = sheet, lang, notation
        self.done: set[tuple[int, str]] = set()
        # The line that stands for each value that was merely passed on.
        self.folded: dict[tuple[int, str], Line] = {}
        # Each quantity's latest line, and the locations that it holds for.
        self.latest: dict[str, tuple[Line, tuple[str, ...], list[str]]] = {}

    def section(self, rule: Rule, checks: list[Check]) -> Section:
        lang = self.lang
        made = [check for check in checks if check.verdict != "skip"]
        worst = min(made or checks, key=lambda check: check.gravity)
        worked = [check for check in made if check is worst or check.verdict in ("fail", "waived")]
        lines = self._lines((step for check in worked for step in steps_of(check)), is_compared=True)
        beside = [step for check in worked for step in steps_beside(check) if step.scope.known(step.name)]
        # Locations may take different branches of a requirement, and then all of its branches are shown.
        system, tree = worst.scope.system, rule.require.tree
        forms = {symbols(tree, system, lang, self.notation, check.scope) for check in made}
        needs_remedy = any(check.verdict in ("fail", "warn") for check in checks)
        return Section(
            rule,
            rule.title.render(lang),
            wording.citation(rule, lang),
            wording.BASIS_WORDS[rule.basis].render(lang),
            forms.pop() if len(forms) == 1 else symbols(tree, system, lang, self.notation),
            worst,
            lines,
            [self._row(check, is_worked=check in worked) for check in checks],
            [self._line([step]) for step in {step.key: step for step in beside}.values()],
            rule.remedy.render(lang) if rule.remedy and needs_remedy else "",
        )

    def _row(self, check: Check, *, is_worked: bool) -> Row:
        lang, sides = self.lang, check.rule.comparison
        is_told = sides is not None and (not is_worked or all(_is_bare(side) for side in sides[::2]))
        is_silent = is_told or check.verdict == "skip"
        return Row(
            check,
            wording.location(check.at, lang),
            wording.comparison(check, lang),
            "" if is_silent else with_numbers(check.rule.require.tree, check.scope, lang, self.notation),
            wording.utilisation(check, lang),
            wording.explanation(check, lang),
            check.cure.render(lang) if check.cure else "",
        )

    def _lines(self, steps: Iterable[Step], *, is_compared: bool = False) -> list[Line]:
        """The lines that are new, each after those that it is made from."""
        lines: list[Line] = []
        for step in steps:
            value = step.value
            if step.key in self.done or (step.brief and not _is_stated(value) and not value.quantity.shown):
                continue
            self.done.add(step.key)
            if step.key in self.folded:
                self._name_too(self.folded[step.key], value)
                continue
            chain = [step._replace(brief=False)]
            while (source := _passed_on(chain[-1])) and self._is_foldable(source):
                chain.append(source)
            lines += self._lines(chain[-1].parts)
            is_switch = isinstance(value.value, bool) and not (is_compared or _is_stated(value) or value.note)
            if is_switch or not _is_readable(value):
                continue
            fresh = self._line(chain)
            line = self._merged(step.name, fresh)
            self.folded.update((link.key, line) for link in chain[1:])
            if line is fresh:
                is_datum = _is_stated(value) and value.at is None
                (self.sheet.data if is_datum else self.sheet.constants if _is_constant(step) else lines).append(line)
        return lines

    def _merged(self, name: str, line: Line) -> Line:
        """The quantity's latest line if it says just the same, which then names this location too; else `line`."""
        words = (line.result, line.origin, line.note, *line.equations)
        earlier, said, places = self.latest.get(name, (line, (), []))
        if said != words:
            self.latest[name] = line, words, [line.at]
            return line
        places += [] if line.at in places else [line.at]
        earlier.at = ", ".join(filter(None, places[:3])) + (f", … +{len(places) - 3}" if len(places) > 3 else "")
        return earlier

    def _is_foldable(self, step: Step) -> bool:
        is_new = step.key not in self.done and step.key not in self.folded
        return is_new and not _is_stated(step.value) and not _is_constant(step)

    def _name_too(self, line: Line, value: Value) -> None:
        """Another formula reads a value that was folded into `line`, so the line must bear its symbol too."""
        symbol = self._symbol(value)
        if symbol and symbol != line.symbol and symbol not in line.equations:
            line.equations.insert(0, symbol)

    def _symbol(self, value: Value) -> str:
        quantity = value.quantity
        return "" if quantity.symbol == quantity.name else self.notation.symbol(quantity.symbol)

    def _line(self, chain: list[Step]) -> Line:
        """The first value of the chain, worked out as the last one is."""
        lang, values = self.lang, [step.value for step in chain]
        value, symbol = values[0], self._symbol(values[0])
        equations = chain[-1].equations(lang, self.notation) if isinstance(value.value, float) else []
        if values[-1].quantity.source == "engine":
            # A long list of bare numbers tells nothing, and each of them has a line above.
            equations = equations[:1]
        if isinstance(value.value, float):
            result = self.notation.amount(number(value.value, lang), unit_text(value.quantity.unit))
        else:
            result = self.notation.word(value_text(value.value, "", lang))
        origin = values[-1].origin if values[-1].origin != "derived" else value.origin
        return Line(
            value.quantity.title.render(lang),
            wording.location(value.at, lang),
            symbol,
            [side for side in equations if side not in (symbol, result)],
            result,
            origin,
            "; ".join(dict.fromkeys(link.note.render(lang) for link in values if link.note)),
        )

    def tabulate(self) -> None:
        """The headline values, and those that the rules compare, at each location."""
        made = [check for check in self.sheet.slab.checks if check.verdict != "skip"]
        steps = [step for check in made for step in steps_of(check)]
        compared = {step.name for step in steps if not step.brief}
        found: dict[str, dict[str, dict[str, None]]] = {}
        for step in _parts_first(steps, set()):
            at, quantity = step.scope.at, step.scope.system.quantities[step.name]
            if at and (quantity.shown or step.name in compared) and _is_readable(value := step.value):
                found.setdefault(step.name, {}).setdefault(at, {})[value_text(value.value, "", self.lang)] = None
        found = {name: cells for name, cells in found.items() if len(cells) > 1}
        labels = list(dict.fromkeys(at for cells in found.values() for at in cells))
        self.sheet.locations = [wording.location(at, self.lang) for at in labels]
        for name, cells in found.items():
            quantity = self.sheet.slab.scope.system.quantities[name]
            symbol = "" if quantity.symbol == name else self.notation.symbol(quantity.symbol)
            row = [" / ".join(cells.get(at, ())) for at in labels]
            self.sheet.series.append(Series(quantity.title.render(self.lang), symbol, unit_text(quantity.unit), row))


def _parts_first(steps: list[Step], seen: set[tuple[int, str]]) -> Iterator[Step]:
    for step in steps:
        if step.key not in seen and not step.brief:
            seen.add(step.key)
            yield from _parts_first(step.parts, seen)
            yield step


def _is_bare(side: ast.expr) -> bool:
    """Whether a side is one name or one amount, such as `25 * mm`."""
    if isinstance(side, ast.BinOp) and isinstance(side.left, ast.Constant) and isinstance(side.right, ast.Name):
        return side.right.id in UNITS
    return isinstance(side, ast.Name | ast.Constant)


def _is_stated(value: Value) -> bool:
    return value.origin in ("given", "answered", "assumed")


def _is_readable(value: Value) -> bool:
    """An analysis may hand on a whole table of results, which only its parts put into words."""
    if value.value is None or isinstance(value.value, Unknown):
        return False
    return (
        isinstance(value.value, float | bool | str | Text)
        or value.quantity.shown
        or value.origin in ("given", "answered")
    )


def _is_constant(step: Step) -> bool:
    expression = step.value.quantity.expression
    return step.is_computed and expression is not None and not expression.uses and step.value.origin == "derived"


def _passed_on(step: Step) -> Step | None:
    """The part whose value a step merely hands on."""
    value = step.value
    if not isinstance(value.value, float):
        return None
    expression = value.quantity.expression
    if expression is not None and not isinstance(taken(expression.tree, step.scope), ast.Name):
        return None
    # Two pure numbers of an analysis may well be equal by chance.
    if expression is None and (not value.quantity.unit or value.note):
        return None
    alike = [part for part in step.parts if not part.brief and part.value.quantity.unit == value.quantity.unit]
    same = [part for part in alike if isinstance(part.value.value, float) and part.value.value == value.value]
    return same[0] if len(same) == 1 else None
