"""Lines for a terminal that may be narrow, colourless, or short of letters."""

import textwrap
import unicodedata
from dataclasses import dataclass
from functools import cache

import click

_SPELLED = {
    **{"Ø": "fi", "≥": ">=", "≤": "<=", "≠": "!=", "−": "-", "–": "-", "·": "*", "×": "x", "√": "sqrt", "∞": "inf"},
    **{"²": "2", "³": "3", "⁴": "4", "…": "...", "‹": "<", "›": ">", "∈": "in", "∉": "not in", "Σ": "sum "},
    **{"ı": "i", "│": "|", "├": "+", "└": "`", "─": "-", "→": "->", "°": " deg", "′": "'", "’": "'", "λ": "lambda"},
}
_COLOURS = {"pass": "green", "fail": "red", "warn": "yellow", "unknown": "magenta", "waived": "cyan"}


@cache
def _spelled(letter: str, encoding: str) -> str:
    try:
        letter.encode(encoding)
    except UnicodeEncodeError:
        name = unicodedata.name(letter, "")
        if letter in _SPELLED:
            return _SPELLED[letter]
        if name.startswith("GREEK"):
            return name.split()[-1].lower() if "SMALL" in name else name.split()[-1].title()
        return unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"
    # A control character in a user's text could repaint the screen.
    return letter if letter in "\n\t" or letter.isprintable() else " "


@dataclass(frozen=True)
class Terminal:
    width: int = 80
    encoding: str = "utf-8"
    colour: bool = False

    def plain(self, text: str) -> str:
        """The text with every letter that the encoding lacks spelled out: `ρ ≥` as `rho >=`."""
        if text.isprintable() and (text.isascii() or self.encoding == "utf-8"):
            return text
        return "".join(_spelled(letter, self.encoding) for letter in text)

    def wrap(self, text: str, first: str = "", rest: str | None = None) -> list[str]:
        first, text = self.plain(first), self.plain(text)
        rest = " " * len(first) if rest is None else self.plain(rest)
        if len(first) + len(text) <= self.width and "\n" not in text:
            return [(first + text).rstrip()]
        return textwrap.wrap(
            text,
            self.width,
            initial_indent=first,
            subsequent_indent=rest,
            break_on_hyphens=False,
            break_long_words=False,
        )

    def paint(self, text: str, verdict: str | None = None) -> str:
        """In a verdict's colour, or else bold."""
        if not self.colour:
            return text
        return click.style(text, fg=_COLOURS.get(verdict or ""), bold=verdict in (None, "fail"))
