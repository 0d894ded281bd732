"""Formulas as MathML, which browsers typeset without a script or a download.

    math(symbols(tree, system, lang, MATHML))

Every word and figure is escaped here, so the result can go into a page as it is.
"""

from collections.abc import Sequence
from html import escape

from checker.rulebook.formulas.printing import Notation

_THIN = '<mspace width=".17em"/>'
_SPACE = '<mspace width=".4em"/>'
# Brackets grow only around these: a grown bracket around a subscript looks too large.
_TALL = ("<mfrac", "<mtable", "<msqrt")


class _Row(str):
    """A row that remembers where a line may break, since browsers never break one `math` element."""

    runs: list[str]


def _row(*parts: str, breaks: bool = False) -> str:
    """The parts side by side. A line may break inside a part that allows it, and with `breaks` between the parts."""
    runs: list[str] = []
    for part in parts:
        first, *rest = part.runs if isinstance(part, _Row) else [part]
        if runs and not breaks:
            first = runs.pop() + first
        runs += [first, *rest]
    row = _Row(f"<mrow>{''.join(runs)}</mrow>")
    row.runs = runs
    return row


def _is_tall(part: str) -> bool:
    return any(tag in part for tag in _TALL)


class MathML(Notation):
    """Each method gives exactly one element."""

    stacks_fractions = True

    def symbol(self, symbol: str, at: str | None = None) -> str:
        base, _, index = symbol.partition("_")
        if len(base) == 2 and base[0] in "ΣΔ":
            head = f'<mrow><mi mathvariant="normal">{base[0]}</mi><mi>{escape(base[1])}</mi></mrow>'
        else:
            head = f"<mi>{escape(base)}</mi>"
        if index:
            head = f"<msub>{head}<mtext>{escape(index)}</mtext></msub>"
        return head if at is None else f'<mrow>{head}<mtext class="at">[{escape(at)}]</mtext></mrow>'

    def amount(self, figures: str, unit: str) -> str:
        written = f"<mn>{escape(figures.replace('-', '−'))}</mn>" if figures else ""
        if not unit:
            return written or "<mrow></mrow>"
        measure = f'<mtext class="unit">{"&#8239;" if figures else ""}{escape(unit)}</mtext>'
        return f"<mrow>{written}{measure}</mrow>"

    def word(self, word: str) -> str:
        return f"<mtext>{escape(word)}</mtext>"

    def infix(self, parts: Sequence[str], sign: str) -> str:
        if not sign:
            between = _SPACE
        elif sign.isalpha():
            between = f"{_SPACE}{self.word(sign)}{_SPACE}"
        else:
            # The form is stated because a sign that ends a run would be taken for a postfix, and lose its spaces.
            between = f'<mo form="infix">{escape(sign)}</mo>'
        return _row(*(_row(part, between) for part in parts[:-1]), *parts[-1:], breaks=True)

    def negative(self, part: str) -> str:
        return _row('<mo form="prefix">−</mo>', part)

    def brackets(self, part: str, pair: str = "()") -> str:
        if _is_tall(part):
            return f"<mrow><mo>{pair[0]}</mo>{part}<mo>{pair[1]}</mo></mrow>"
        return _row(self.word(pair[0]), part, self.word(pair[1]))

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, part: str) -> str:
        return f"<msqrt>{part}</msqrt>"

    def call(self, function: str, arguments: str) -> str:
        return _row(self.word(function), _THIN, self.brackets(arguments))

    def cases(self, rows: Sequence[tuple[str, str | None]], when: str, otherwise: str) -> str:
        lines = []
        for value, test in rows:
            condition = f"{self.word(when)}{_SPACE}{test}" if test else self.word(otherwise)
            lines.append(f"<mtr><mtd>{value}</mtd><mtd>{condition}</mtd></mtr>")
        return f"<mrow><mo>{{</mo><mtable>{''.join(lines)}</mtable></mrow>"


MATHML = MathML()


def math(formula: str, sign: str = "") -> str:
    """A formula that `MATHML` has set, ready for a page: `math` elements, between which a line may break.

    A `sign` such as `=` leads the formula, and stays on its line.
    """
    if sign:
        formula = _row(f'<mo form="infix" lspace="0">{escape(sign)}</mo>', formula)
    runs = formula.runs if isinstance(formula, _Row) else [formula]
    # Most formulas are short, and need only one element.
    if formula.count("</m") < 24:
        runs = ["".join(runs)]
    return "<wbr>".join(f'<math displaystyle="true">{run}</math>' for run in runs)
