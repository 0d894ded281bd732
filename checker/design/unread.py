"""What a source states that was not understood, and how each column of a schedule was read."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from checker.base.text import fold
from checker.design.fields import Prose
from checker.design.model import Model, declare

HARMLESS = ("harmless", "onemsiz", "zararsiz")
# What a reviewer says that a heading means, by the heading.
Meanings = Mapping[str, str]


class Unread(Model):
    """Something that the original states of the slab, and that no check allows for."""

    heading: Prose | None = declare("Its column, if that was not understood.", "Anlaşılamayan sütunun başlığı.")
    text: Prose = declare("What is written.", "Yazılı olan.", ...)

    @property
    def name(self) -> str:
        """What an answer calls it."""
        return self.heading or self.text

    def __str__(self) -> str:
        return f"{self.heading}: {self.text}" if self.heading else self.text


class ColumnRead(NamedTuple):
    """`by` is what decided: its heading, the headings beside it, or an answer."""

    sheet: str | None
    heading: str
    key: str | None
    unit: str
    by: Literal["heading", "context", "answer", "harmless", "unread"]


def meaning_of(name: str, meanings: Meanings) -> str | None:
    return next((meant for said, meant in meanings.items() if fold(said) == fold(name)), None)


def is_harmless(meaning: str | None) -> bool:
    return fold(meaning or "") in HARMLESS
