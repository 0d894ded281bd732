"""The kind and dimension of one formula, from those of the quantities in it."""

import ast
from collections.abc import Mapping, Sequence
from fractions import Fraction

from checker.base.problems import Invalid
from checker.base.text import Text
from checker.rulebook.formulas.expression import GATHERERS, QUESTIONS, constant_value
from checker.rulebook.formulas.kinds import FAULTY, TRUTH, WORD, ZERO, Kind, number
from checker.rulebook.units import UNITS

UNITS_HINT = Text(
    "Give each figure its unit, as in `120 * mm`. Slabs are per unit width, where mm2/m counts as mm; ribs are not.",
    "Her sayıya birimini verin: `120 * mm`. Döşemeler birim genişlik içindir (mm2/m, mm sayılır); dişler değil.",
)
_SORTS_HINT = Text(
    'Calculate with numbers, compare words with `==`, and write a condition as a comparison: `kind == "two-way"`.',
    'Sayılarla hesap yapın, sözcükleri `==` ile karşılaştırın, koşulu karşılaştırma olarak yazın: `kind == "two-way"`.',
)


def mismatch(what: str, found: Kind, other: str, expected: Kind) -> Invalid:
    message = Text(
        "`{a}` is {x}, but `{b}` is {y}", "`{a}` {x}, oysa `{b}` {y}", a=what, x=found.text, b=other, y=expected.text
    )
    return Invalid(message, UNITS_HINT if found.sort == expected.sort == "number" else _SORTS_HINT)


class Reckoner:
    """Raises `Invalid` at a formula's first fault. Only a `trusted` formula may calculate with an opaque value."""

    def __init__(self, kinds: Mapping[str, Kind], *, trusted: bool) -> None:
        self.kinds, self.trusted = kinds, trusted

    def kind(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant(value=value):
                return WORD if isinstance(value, str) else number() if value else ZERO
            case ast.Name(id="true" | "false"):
                return TRUTH
            case ast.Name(id=name):
                return number(name) if name in UNITS else number() if name == "pi" else self.kinds.get(name, FAULTY)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return self.amount(operand)
            case ast.UnaryOp(operand=operand):
                return self.condition(operand)
            case ast.BoolOp(values=values):
                for operand in values:
                    self.condition(operand)
                return TRUTH
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.IfExp(test=test, body=body, orelse=other):
                self.condition(test)
                return _common([body, other], [self.kind(body), self.kind(other)])
            case ast.Compare(left=left, ops=[operator], comparators=[right]):
                sides = [left, *(right.elts if isinstance(right, ast.Tuple) else [right])]
                read = self.amount if isinstance(operator, ast.Lt | ast.LtE | ast.Gt | ast.GtE) else self.kind
                _common(sides, [read(side) for side in sides])
                return TRUTH
            case ast.Subscript(value=quantity, slice=label):
                self._expect(label, WORD)
                return self.kind(quantity)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return self._call(function, arguments)
        raise ValueError(f"not an admitted formula: {ast.dump(node)}")

    def condition(self, node: ast.expr) -> Kind:
        self._expect(node, TRUTH)
        return TRUTH

    def amount(self, node: ast.expr) -> Kind:
        kind = self.kind(node)
        if kind.sort in ("number", "faulty"):
            return kind
        if kind.sort == "flag" or (kind.sort == "opaque" and self.trusted):
            return number()
        raise _needed(node, Text("a number", "sayı"))

    def _expect(self, node: ast.expr, expected: Kind) -> None:
        if not self.kind(node).fits(expected):
            raise _needed(node, expected.text)

    def _arithmetic(self, node: ast.BinOp) -> Kind:
        if isinstance(node.op, ast.Pow):
            return _power(self.amount(node.left), constant_value(node.right) or 0.0)
        left, right = self.amount(node.left), self.amount(node.right)
        if isinstance(node.op, ast.Add | ast.Sub):
            return _common([node.left, node.right], [left, right])
        if left.dimension is None or right.dimension is None:
            return FAULTY if FAULTY in (left, right) else ZERO
        product = isinstance(node.op, ast.Mult)
        return Kind("number", left.dimension * right.dimension if product else left.dimension / right.dimension)

    def _call(self, function: str, arguments: list[ast.expr]) -> Kind:
        if function in QUESTIONS:
            return TRUTH
        if function in GATHERERS:
            # The most of a truth is whether it holds anywhere.
            kind = self.kind(arguments[0])
            if kind.sort == "truth" or (kind.sort == "opaque" and self.trusted):
                return number() if function == "total" else kind
            return self.amount(arguments[0])
        kind = _common(arguments, [self.amount(argument) for argument in arguments])
        if function in ("log", "exp"):
            self._expect(arguments[0], number())
            return number()
        return _power(kind, 0.5) if function == "sqrt" else kind


def _power(kind: Kind, exponent: float) -> Kind:
    if exponent == 0:
        return number()
    if kind.dimension is None:
        return kind
    # As a fraction, so that the cube of a cube root is exactly what it was.
    dimension = kind.dimension ** Fraction(exponent).limit_denominator(1000)
    if any(max(abs(power.numerator), power.denominator) > 10**6 for power in map(Fraction, dimension.values())):
        raise Invalid(Text("the powers of the units are too large", "birimlerin üsleri çok büyük"), UNITS_HINT)
    return Kind("number", dimension)


def _common(nodes: Sequence[ast.expr], kinds: Sequence[Kind]) -> Kind:
    """The one kind that all the nodes have."""
    vagueness = {"faulty": -1, "opaque": 3, "flag": 1}
    best = min(range(len(kinds)), key=lambda i: 2 if kinds[i] == ZERO else vagueness.get(kinds[i].sort, 0))
    for node, kind in zip(nodes, kinds, strict=True):
        if not kind.fits(kinds[best]):
            raise mismatch(ast.unparse(nodes[best]), kinds[best], ast.unparse(node), kind)
    # What may be opaque stays so: otherwise a choice would pass a word off as a number.
    return next((kind for kind in kinds if kind.sort == "opaque" and not kinds[best].dimension), kinds[best])


def _needed(node: ast.expr, what: Text) -> Invalid:
    message = Text("`{f}` stands where {what} is needed", "`{f}` yerinde {what} olmalı", f=ast.unparse(node), what=what)
    return Invalid(message, _SORTS_HINT)
