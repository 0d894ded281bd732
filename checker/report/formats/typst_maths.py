"""Formulas as typst maths. Every symbol, number and word goes in as a string, so none of them can act as markup."""

from collections.abc import Sequence

from checker.report.digest import one_line
from checker.rulebook.formulas.printing import Notation

_SIGNS = {"+": "+", "−": "-", "·": "dot", "≥": ">=", "≤": "<=", ">": ">", "<": "<", "=": "=", "≠": "!="}
_SIGNS |= {"∈": "in", "∉": "in.not", ",": "comma", ";": "semi", "": "space"}
_BRACKETS = {"()": ("paren.l", "paren.r"), "{}": ("brace.l", "brace.r"), "||": ("bar.v", "bar.v")}
_UPRIGHT = "ΣΔØ"


def _string(text: str) -> str:
    return '"' + one_line(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


class TypstMaths(Notation):
    """report.typ defines `words`, which sets a string in the text's own font, so that formulas match it."""

    stacks_fractions = True

    def symbol(self, symbol: str, at: str | None = None) -> str:
        base, _, index = symbol.partition("_")
        letter = base.lstrip(_UPRIGHT)
        prefix = base.removesuffix(letter)
        parts = [self.word(prefix)] if prefix else []
        if letter:
            parts.append(f"italic({_string(letter)})" if len(letter) == 1 else self.word(letter))
        if index:
            parts[-1:] = [f"attach({''.join(parts[-1:]) or 'zws'}, br: upright({_string(index)}))"]
        return "".join([*parts, self.word(f"[{at}]")] if at else parts)

    def amount(self, figures: str, unit: str) -> str:
        return self.word(f"{figures.replace('-', '−')} {unit}".strip())

    def word(self, word: str) -> str:
        return f"words(#{_string(word)})"

    def infix(self, parts: Sequence[str], sign: str) -> str:
        between = _SIGNS.get(sign) or f'class("binary", {self.word(sign)})'
        return f" {between} ".join(parts)

    def negative(self, part: str) -> str:
        return f"- {part}"

    def brackets(self, part: str, pair: str = "()") -> str:
        left, right = _BRACKETS[pair]
        return f"lr({left} {part} {right})"

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})"

    def root(self, part: str) -> str:
        return f"sqrt({part})"

    def call(self, function: str, arguments: str) -> str:
        return f"{self.word(function)}{self.brackets(arguments)}"

    def cases(self, rows: Sequence[tuple[str, str | None]], when: str, otherwise: str) -> str:
        lines = [
            f"{value} quad {self.word(when)} space {test}" if test else f"{value} quad {self.word(otherwise)}"
            for value, test in rows
        ]
        return f"cases({', '.join(lines)})"
