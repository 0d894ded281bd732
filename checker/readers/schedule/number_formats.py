"""What a number format makes of a value. Digits that it only rounds away are kept."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from checker.readers.schedule.headers import unit_of
from checker.readers.schedule.sheet import Cell, typed

# Quoted, escaped and currency text; padding, colours and conditions; the value's own place; any other sign.
_PART = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]'
    r"|(?P<value>General|@|\.?[#0?](?:[#0?.,]|E[-+])*)|(?P<plain>.)",
    re.IGNORECASE,
)
_CONDITION = re.compile(r"\[ *([<>]=?|<>|=) *([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?) *\]", re.IGNORECASE)
_RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
# The conditions that sections have by their order alone, for one, two and three sections.
_IMPLIED = ((None,), ((">=", 0.0), None), ((">", 0.0), ("<", 0.0), None))
_SIGNS = str.maketrans("", "", "-−–()")


class _Section(NamedTuple):
    """`texts` stand before, between and after the `places` of the digits."""

    texts: tuple[str, ...]
    places: tuple[str, ...]
    condition: tuple[str, float] | None = None
    # Its unquoted signs, of which `%` and `/` have a meaning.
    signs: str = ""


_GENERAL = _Section(("", ""), ("General",))


def shown(value: float | str, number_format: str) -> Cell | None:
    """A value that the format hides is given as it is stored."""
    section = _section(value, number_format)
    before, after = section.texts[0].rpartition("=")[2], section.texts[-1]  # `q=` names the value
    if not section.places:
        is_word = bool(value) and not hides(value, number_format)
        return typed(before) if is_word else shown(value, "General")
    if not isinstance(value, str) and value <= 0:  # the sign is the number's own, and a dash may stand for zero
        before, after = before.translate(_SIGNS), after.rstrip(") -")
    if (unit := unit_of(after)) is not None:
        after = f" {unit}"
    if isinstance(value, str):
        return typed(f"{before}{value}{after}")
    if "%" in section.signs:
        return Cell(f"{value * 100:.12g} %", "number")
    last = section.places[-1]
    value *= 1000.0 ** (len(last.rstrip(",")) - len(last))  # each comma that ends the digits divides by a thousand
    digits, among_text = f"{value:.12g}", any(text.strip() for text in section.texts[1:-1])
    is_whole = not "".join(section.places).strip("#0?") and "/" not in section.signs
    if is_whole and value >= 0 and (among_text or digits.isdigit()):
        digits = _placed(f"{value:.0f}", section)
    return Cell(" ".join(f"{before}{digits}{after}".split()), "text" if is_whole and among_text else "number")


def hides(value: float | str, number_format: str) -> bool:
    section = _section(value, number_format)
    return not section.places and not section.texts[0].strip()


def _placed(digits: str, section: _Section) -> str:
    """The digits fill their places from the right, and the first place takes all that are left."""
    pattern = "".join(section.places)
    digits, text = digits.zfill(len(pattern.lstrip("#?"))), ""
    for between, place in zip(section.texts[-2:0:-1], section.places[:0:-1], strict=True):
        digits, text = digits[: -len(place)], (between if between.strip() else "") + digits[-len(place) :] + text
    return digits + text


def _section(value: float | str, number_format: str) -> _Section:
    of_numbers, of_text = _sections(number_format)
    if isinstance(value, str):
        return of_text
    for section, implied in zip(of_numbers, _IMPLIED[len(of_numbers) - 1], strict=True):
        condition = section.condition or implied
        if condition is None or _RELATIONS[condition[0]](value, condition[1]):
            return section
    return _GENERAL


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[list[_Section], _Section]:
    """Up to three sections for numbers, and the one for text."""
    sections = [_Section(("",), ())]
    for part in _PART.finditer(number_format or "General"):
        texts, places, _, signs = last = sections[-1]
        if part["plain"] == ";":
            sections.append(_Section(("",), ()))
        elif part["value"]:
            sections[-1] = last._replace(texts=(*texts, ""), places=(*places, part["value"]))
        elif part.lastgroup:
            text = texts[-1] + part[part.lastgroup]
            sections[-1] = last._replace(texts=(*texts[:-1], text), signs=signs + (part["plain"] or ""))
        elif condition := _CONDITION.fullmatch(part[0]):
            sections[-1] = last._replace(condition=(condition[1], float(condition[2])))
    of_text = sections.pop() if len(sections) > 3 or "@" in sections[-1].places else _GENERAL
    return sections[:3] or [_GENERAL], of_text
