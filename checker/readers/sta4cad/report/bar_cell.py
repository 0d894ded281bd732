"""The bars of one design row, such as `ø10/40(düz)+ø10/40(pil)+ø10/30(sol)+ø10/30(s`."""

import re
from functools import lru_cache
from typing import NamedTuple

from checker.base.problems import Invalid
from checker.base.text import fold
from checker.design.bars import Bars

CUT_AT = 44
_TAGS = {"duz": "straight", "pil": "bent", "sol": "left", "sag": "right", "mon": "layer"}
# The sign is whatever the code page made of ø.
_SET = re.compile(r"[^\d\s(/]{1,3} ?([0-9]{1,2}) ?/ ?([0-9]{1,3}(?:[.,][0-9]+)?) ?(?:\(([^()]*)(\))?)?")
_TAG = re.compile(r"(duz|pil|sol|sag|mon)(?:ye|taj| ?(?:i|il|ila|ilav|ilave|e|ek))?\.?")


class BarCell(NamedTuple):
    """`sets` are (tag, bars) in the printed order. `unread` means that a set could be anywhere."""

    sets: tuple[tuple[str, str], ...] = ()
    cut: bool = False
    unread: bool = False

    def tagged(self, tag: str) -> list[str]:
        return [bars for its, bars in self.sets if its == tag]

    @property
    def layer_follows_extras(self) -> bool:
        tags = [tag for tag, _ in self.sets]
        return "layer" in tags and bool({"left", "right"} & set(tags[: tags.index("layer")]))


@lru_cache(maxsize=4096)
def read_cell(cell: str) -> BarCell:
    text = cell.strip()
    terms = [term.strip() for term in text.split("+")]
    cut = len(text) >= CUT_AT or text.count("(") > text.count(")") or text.endswith("+")
    sets: list[tuple[str, str]] = []
    unread = False
    for index, term in enumerate(terms, 1):
        match = _SET.fullmatch(term)
        broken_off = cut and index == len(terms) and not term.endswith(")")
        tag = _tag(match[3], broken_off, {tag for tag, _ in sets}) if match else None
        if match and tag and (bars := notation(match[1], match[2])):
            sets.append((tag, bars))
        # Span bars are printed first, so what breaks off after top bars, or at `(s`, is top steel.
        elif not (broken_off and ("(s" in term or any(tag != "straight" for tag, _ in sets))):
            unread = True
    return BarCell(tuple(sets), cut, unread)


def _tag(printed: str | None, broken_off: bool, seen: set[str]) -> str | None:
    word = fold(printed or "")
    if whole := _TAG.fullmatch(word):
        return _TAGS[whole[1]]
    readings = [tag for start, tag in _TAGS.items() if start.startswith(word) and tag not in seen]
    return readings[0] if broken_off and word and len(readings) == 1 else None


def notation(diameter: str, spacing: str) -> str | None:
    text = f"Ø{diameter}/{spacing.replace(',', '.')} cm"
    try:
        Bars.parse(text)
    except Invalid:
        return None
    return text
