"""A formula in symbols, as HTML that fits a page.

MathML never breaks a line, and a choice's conditions are often whole sentences. So a choice is lifted to the top of
its formula and set as rows, whose conditions are running text.
"""

import ast
from collections.abc import Sequence
from html import escape

from checker.base.text import Language, Text
from checker.rulebook import Quantity, System
from checker.rulebook.formulas.mathml import MATHML, math
from checker.rulebook.formulas.printing import Notation, symbols

_IF, _OTHERWISE = Text("if {x}", "{x} ise"), Text("otherwise", "değilse")


class _RunningText(Notation):
    def symbol(self, symbol: str, at: str | None = None) -> str:
        return math(MATHML.symbol(symbol)) + ("" if at is None else f" [{escape(at)}]")

    def amount(self, figures: str, unit: str) -> str:
        return super().amount(figures, unit).replace(" ", "&nbsp;")

    def word(self, word: str) -> str:
        return escape(word)

    def infix(self, parts: Sequence[str], sign: str) -> str:
        return super().infix(parts, escape(sign))


def symbol(quantity: Quantity) -> str:
    """Nothing for a quantity that formulas call by its title."""
    return "" if quantity.symbol == quantity.name else math(MATHML.symbol(quantity.symbol))


def equation(quantity: Quantity, system: System, lang: Language, lead: str = "") -> str:
    """`symbol = formula`, or as much of that as the quantity has. `lead` takes the symbol's place."""
    left = lead or symbol(quantity)
    if quantity.expression is None:
        return left
    return typeset(quantity.expression.tree, system, lang, left)


def typeset(tree: ast.expr, system: System, lang: Language, left: str = "") -> str:
    def value(node: ast.expr, sign: str = "") -> str:
        in_maths = symbols(node, system, lang, MATHML)
        if "‹" in in_maths and isinstance(node, ast.BoolOp | ast.Compare | ast.UnaryOp | ast.Name):
            return f"{sign} {condition(node)}"
        return math(in_maths, sign)

    def condition(node: ast.expr) -> str:
        return symbols(without_guards(node), system, lang, _RunningText())

    rows = cases(tree)
    if len(rows) == 1:
        return f"{left} {value(tree, '=' if left else '')}".strip()
    cells = (
        f"<span>{value(node)}</span>"
        f'<span class="when">{_IF.render(lang).format(x=condition(test)) if test else _OTHERWISE.render(lang)}</span>'
        for node, test in rows
    )
    head = f"<span>{left} <math><mo>=</mo></math></span>" if left else ""
    return f'<span class="choice">{head}<span class="cases">{"".join(cells)}</span></span>'


def cases(tree: ast.expr) -> list[tuple[ast.expr, ast.expr | None]]:
    """The formula as values with their conditions, of which the first that holds counts. The last has none."""
    choices = _outermost_choices(tree)
    if len(choices) != 1:
        return [(tree, None)]
    choice = choices[0]
    holding = [
        (value, ast.BoolOp(ast.And(), [choice.test, test]) if test else choice.test)
        for value, test in cases(_with(tree, choice, choice.body))
    ]
    return [*holding, *cases(_with(tree, choice, choice.orelse))]


def without_guards(node: ast.expr) -> ast.expr:
    """`known(x) and x > 0` as `x > 0`: a reader takes the first part for granted."""
    match node:
        case ast.BoolOp(op=ast.And(), values=[ast.Call(func=ast.Name(id="known"), args=[ast.Name(id=name)]), rest]):
            if isinstance(rest, ast.Compare) and getattr(rest.left, "id", None) == name:
                return rest
    return node


def _outermost_choices(node: ast.AST) -> list[ast.IfExp]:
    if isinstance(node, ast.IfExp):
        return [node]
    return [choice for child in ast.iter_child_nodes(node) for choice in _outermost_choices(child)]


def _with(node: ast.expr, old: ast.expr, new: ast.expr) -> ast.expr:
    """A copy of `node` with one part replaced. The rulebook's own tree is left as it is."""

    def copied(field: object) -> object:
        if isinstance(field, list):
            return [copied(item) for item in field]
        return _with(field, old, new) if isinstance(field, ast.expr) else field

    return new if node is old else type(node)(**{name: copied(field) for name, field in ast.iter_fields(node)})  # type: ignore[arg-type]
