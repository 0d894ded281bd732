"""The tree of values behind a check or a quantity, for a terminal."""

from collections.abc import Iterator

from checker.base.text import Language, Text
from checker.evaluate.results import Check
from checker.report import wording
from checker.report.formats.as_text import TextWriter
from checker.report.working import Step, steps_beside, steps_of, walk
from checker.rulebook.formulas.printing import value_text
from checker.rulebook.unknown import Unknown

_ABOVE = Text("see above", "yukarıda")


def explain_check(writer: TextWriter, check: Check) -> Iterator[str]:
    yield from writer.verdict_lines(check)
    yield from writer.beside(check)
    for text in filter(None, [check.rule.why]):
        yield from writer.terminal.wrap(text.render(writer.lang), "    ")
    yield ""
    yield from explain_steps(writer, [*steps_of(check), *steps_beside(check)])


def explain_steps(writer: TextWriter, steps: list[Step]) -> Iterator[str]:
    lang, wrap = writer.lang, writer.terminal.wrap
    for depth, step, is_new in walk(steps, set()):
        value = step.value
        quantity = value.quantity
        # Deep trees give up their last levels of indent before their room for words.
        margin = "│ " * min(depth, writer.terminal.width // 5)
        name = quantity.title.render(lang) + (f" @ {wording.location(value.at, lang)}" if value.at else "")
        symbol = "" if quantity.symbol == quantity.name else f"{quantity.symbol} = "
        result = value_text(value.value, quantity.unit, lang)
        origin = _origin(step, lang) if is_new else _ABOVE.render(lang)
        yield from wrap(f"{name}: {symbol}{result} [{origin}]", margin, f"{margin}    ")
        if is_new:
            equations = step.equations(lang) if quantity.source == "formula" else []
            for equation in equations:
                yield from wrap(equation, f"{margin}  = ", f"{margin}    ")
            for note in [value.note] if value.note else _causes(step):
                yield from wrap(note.render(lang), f"{margin}  ", f"{margin}  ")


def _origin(step: Step, lang: Language) -> str:
    value = step.value
    if isinstance(value.value, Unknown):
        return wording.count_word("unknown", lang)
    quantity, place = value.quantity, step.place
    detail = str(place) if place else ""
    if quantity.expression is not None and quantity.expression.call and step.is_computed:
        detail = ".".join(quantity.expression.target)
    elif quantity.replaces_built_in:
        detail = str(quantity.place)
    return ", ".join(filter(None, [wording.ORIGIN_WORDS[value.origin].render(lang), detail]))


def _causes(step: Step) -> list[Text]:
    """Why a value is unknown, said where the cause arises and not at every value above it."""
    unknown = step.value.value
    if not isinstance(unknown, Unknown) or any(isinstance(part.value.value, Unknown) for part in step.parts):
        return []
    own = step.scope.slab.id
    keys = [key if slab == own else f"{slab}.{key}" for slab, key in unknown.missing]
    return [*unknown.reasons, *([Text("supply {keys}", "eksik girdi: {keys}", keys=keys)] if keys else [])]
