"""From a header's text to the key and the unit of its column."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from checker.base.problems import InputError, Problem
from checker.base.text import Text, fold
from checker.design import units
from checker.design.declared import declared_keys
from checker.design.own_keys import OwnKeys, keys_in_force, model_in_force
from checker.design.types import TYPES
from checker.design.unread import Meanings, is_harmless, meaning_of
from checker.readers.schedule import columns

_LONGEST_HEADER = 120
_SAME = {word: line.split()[0] for line in columns.SYNONYMS for word in line.split()}
_UNITS = {name.lower(): name for table in units.DIMENSIONS for name in table} | {
    "%": "%",
    "metre": "m",
    "mt": "m",
    "ø/cm": "cm",
    "φ/cm": "cm",
    "mm/cm": "cm",
    "ø/mm": "mm",
    **dict.fromkeys(("°", "derece", "deg"), "deg"),
    "adet": "",
    "": "",
}
_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_PATH = re.compile(r"([a-z_]+)(?:\.(?:[a-z_]+|[1-9][0-9]?)){1,4}")
_MEANINGS: ContextVar[Meanings | None] = ContextVar("meanings", default=None)


class Header(NamedTuple):
    """`key` is None where the header is not understood."""

    text: str
    key: str | None
    unit: str = ""


def words(text: str) -> list[str]:
    return [_SAME.get(word, word) for word in re.findall(r"[^\W_]+", fold(unicodedata.normalize("NFKC", text)))]


def expand(spelling: str) -> Iterator[tuple[str, ...]]:
    choices = [[*word.strip("[]").split("/"), *([""] if word[0] == "[" else [])] for word in spelling.split()]
    return (tuple(sorted(words(" ".join(chosen)))) for chosen in product(*choices))


@cache
def _keys(own: OwnKeys) -> dict[tuple[str, ...], str]:
    """`own` are the keys in force. One that took another's heading would leave that other unread."""
    keys: dict[tuple[str, ...], str] = {}
    names = {key.name for _, key in own}
    for key, listed in columns.spellings():
        for form in (form for one in listed.split(",") for form in expand(one)):
            # A pack's key may take a heading that names no key of ours.
            if keys.setdefault(form, key) != key and not (keys[form] in names and key != key.lower()):
                message = Text(
                    "the keys '{a}' and '{b}' share the column heading '{heading}'",
                    "'{a}' ve '{b}' anahtarlarının sütun başlığı aynı: '{heading}'",
                    a=keys[form],
                    b=key,
                    heading=" ".join(form),
                )
                hint = Text("Give the pack's key other `headings`.", "Paketteki anahtara başka `headings` verin.")
                raise InputError([Problem(message, hint=hint)])
    return keys


def _path(name: str) -> str | None:
    """A nested key may head a column by its path."""
    match = _PATH.fullmatch(name)
    heads = (declared_keys(model_in_force(kind)).get(match[1]) for kind in TYPES.aliases) if match else ()
    return name if any(head and (head.is_group or head.container is dict) for head in heads) else None


def unit_of(text: str) -> str | None:
    spelling = re.sub(r"[\s·⋅*^.\-()\[\]]", "", fold(unicodedata.normalize("NFKC", text)))
    return _UNITS.get(re.sub(r"(?<=kg)f|(?<=^t)(?:onf?|f)", "", spelling))


def read_header(text: str) -> Header:
    meaning = answered(text)
    return (meant(text, meaning) if meaning else None) or _read_header(text, keys_in_force())


@contextmanager
def meaning(meanings: Meanings | None) -> Iterator[None]:
    """Inside this, headers mean what a reviewer says that they do."""
    token = _MEANINGS.set(meanings)
    try:
        yield
    finally:
        _MEANINGS.reset(token)


def answered(text: str) -> str | None:
    meanings = _MEANINGS.get()
    return meaning_of(text, meanings) if meanings else None


def meant(text: str, meaning: str) -> Header | None:
    """A header by an answer, which is another heading, a unit, or that it is harmless. None if it is none of them."""
    own, other = (_read_header(one, keys_in_force()) for one in (text, meaning))
    if is_harmless(meaning):
        # A column that is understood stays so: an answer settles doubts, and removes no load.
        return own if own.key else Header(text, "HARMLESS")
    if unit := unit_of(meaning):
        return own._replace(unit=own.unit or unit)
    key = other.key
    if key == "loads.finishes" and own.key != key:  # it adds to a column of finishes, if there is one
        key = "FINISHES"
    return Header(text, key, next(_readings(text))[1] or own.unit or other.unit) if key else None


@lru_cache(maxsize=4096)
def _read_header(text: str, own: OwnKeys) -> Header:
    if len(text) > _LONGEST_HEADER:
        return Header(text, None)
    for name, unit in _readings(text):
        name = name.strip()
        if key := _keys(own).get(tuple(sorted(words(name)))) or _path(name):
            symbol = unit == "t" and key in ("thickness", "PLATE", "ribs.topping")  # `Kalınlık (t)` is not in tonnes
            return Header(text, key, "" if symbol else unit)
    return Header(text, None)


def _readings(text: str) -> Iterator[tuple[str, str]]:
    """Each way to split a header into a name and a unit. Anything else in brackets is part of the name."""
    bracketed = [(match, unit) for match in _BRACKETED.finditer(text) if (unit := unit_of(match[1])) is not None]
    if bracketed:
        yield from ((f"{text[: match.start()]} {text[match.end() :]}", unit) for match, unit in reversed(bracketed))
        return
    yield text, ""
    for gap in re.finditer(r"[\s_,:/-]+", text):
        if unit := unit_of(text[gap.end() :]):
            yield text[: gap.start()], unit


def known(text: str) -> bool:
    return read_header(text).key is not None


def qualifies(text: str) -> bool:
    """Whether this is a group's name without which the headers under it would be misread: `Gerekli`, `Yük (t/m²)`."""
    name, unit = next(_readings(text))
    said = words(name)
    return len(said) <= 3 and not known(text) and bool(unit or set(said) & set(columns.QUALIFIERS.split()))


def stacked(upper: str, lower: str) -> Header:
    """A header written over two rows, such as `Donatı` over `X`."""
    if not upper or not lower or upper == lower:
        return read_header(upper or lower)
    unit, above = unit_of(lower), read_header(upper)
    if unit is not None and above.key and above.unit:  # the unit is given twice, and must agree
        return above if unit in ("", above.unit) else Header(f"{upper} ({lower})", None)
    both = read_header(f"{upper} ({unit})" if unit else f"{upper} {lower}")
    if both.key:
        return both
    # The unit of a group, as in `Yükler (t/m²)`, is that of each column under it.
    for group, shared in _readings(upper):
        found = read_header(f"{group} {lower}")
        if not found.key and set(words(group)) <= set(columns.GROUPS.split()):
            found = read_header(lower)
        if found.key:
            return Header(both.text, found.key, found.unit or shared)
    return both
