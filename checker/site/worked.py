"""A rule's example, worked through as a hand calculation: the data, each value found, the check and its verdict."""

from collections.abc import Iterable, Iterator
from html import escape

from checker.base.text import Language, Text, number
from checker.evaluate.examples import Outcome
from checker.evaluate.results import Check
from checker.report import wording
from checker.report.links import page_name
from checker.report.working import Step, steps_of
from checker.rulebook import Quantity, System
from checker.rulebook.formulas.mathml import MATHML, math
from checker.rulebook.formulas.printing import unit_text, value_text, with_numbers
from checker.rulebook.units import factor, measure
from checker.site.formulas import symbol
from checker.site.pieces import anchor, badge, block, row, small

_NOT_APPLICABLE = Text("does not apply", "uygulanmaz")
_ON_THE_LIMIT = Text("on the limit", "tam sınırda")
_GIVEN = Text("Given", "Verilen")
_FOUND = Text("Found", "Hesaplanan")
_CHECK = Text("Check", "Denetim")
_USED = Text("utilisation", "kullanım oranı")
_WRONG = Text("The rule file expects something else", "Kural dosyası başka bir sonuç bekliyor")


def worked(outcome: Outcome, index: int, system: System, lang: Language) -> str:
    check = outcome.check
    system = check.scope.system if check else system
    verdict = badge(check.verdict, wording.VERDICT_WORDS[check.verdict].render(lang)) if check else ""
    title = Text("Example {n}", "Örnek {n}", n=index).render(lang)
    parts = [f"<header><b>{title}</b> {verdict or badge('skip', _NOT_APPLICABLE.render(lang))}"]
    if check and check.verdict == "pass" and abs((check.utilisation or 0) - 1) < 1e-9:
        parts.append(f" {small(_ON_THE_LIMIT.render(lang))}")
    parts += ["</header>", *_part(_GIVEN, _given(outcome.example.given, system, lang), lang)]
    if check and check.verdict != "skip":
        parts += _part(_FOUND, dict.fromkeys(_found(steps_of(check), lang, {})), lang)
        parts += _part(_CHECK, [_checked(check, lang)], lang)
    if check and (reason := wording.explanation(check, lang)):
        parts.append(f"<p>{escape(reason)}</p>")
    if outcome.fault:
        parts.append(f'<p class="notice">{_WRONG.render(lang)}: {escape(outcome.fault.render(lang))}</p>')
    return block("worked", *parts)


def _part(label: Text, rows: Iterable[str], lang: Language) -> list[str]:
    lines = list(rows)
    return [f'<p class="step">{label.render(lang)}</p>', *lines] if lines else []


def _given(given: dict[str, str], system: System, lang: Language) -> Iterator[str]:
    for key, text in given.items():
        name, _, at = key.partition("@")
        quantity, value = system.quantities[name], measure(text)
        where = system.roles[at].render(lang) if at in system.roles else wording.location(at, lang)
        result = value / factor(quantity.unit) if isinstance(value, float) else value
        yield _line(quantity, [_set(result, quantity.unit, lang)], small(where), lang)


def _found(steps: list[Step], lang: Language, seen: dict[tuple[int, str], Step]) -> Iterator[str]:
    """Each value after its parts. `seen` keeps the steps alive, since a key holds the id of a passing scope."""
    for step in steps:
        if step.key in seen or step.brief or step.value.origin == "given":
            continue
        seen[step.key] = step
        yield from _found(step.parts, lang, seen)
        value = step.value
        if isinstance(value.value, float | bool | str):
            result = _set(value.value, value.quantity.unit, lang)
            equations = step.equations(lang, MATHML) if isinstance(value.value, float) else []
            note = wording.ORIGIN_WORDS[value.origin].render(lang) if value.origin in ("table", "assumed") else ""
            yield _line(value.quantity, list(dict.fromkeys([*equations, result])), small(note), lang)


def _set(value: float | bool | str, unit: str, lang: Language) -> str:
    if isinstance(value, float):
        return MATHML.amount(number(value, lang), unit_text(unit))
    return MATHML.word(value_text(value, "", lang))


def _line(quantity: Quantity, sides: list[str], note: str, lang: Language) -> str:
    left = symbol(quantity)
    maths = [left, *(math(side, "=" if left or index else "") for index, side in enumerate(sides))]
    return row(
        f"{anchor(quantity.title.render(lang), f'../quantities/{page_name(quantity.name)}.html')} {note}",
        " ".join(maths),
    )


def _checked(check: Check, lang: Language) -> str:
    used, sides = wording.utilisation(check, lang), wording.comparison(check, lang)
    statement = math(with_numbers(check.rule.require.tree, check.scope, lang, MATHML))
    result = f"<b>{escape(sides)}</b> {small(used and f'{_USED.render(lang)} {used}')}" if sides else ""
    # The requirement with its numbers adds nothing where each side is one value.
    is_told = sides and statement.count("<mn>") <= 2
    return row(
        escape(check.rule.title.render(lang)), result if is_told else "<br>".join(filter(None, [statement, result]))
    )
