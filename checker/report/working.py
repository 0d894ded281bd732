"""The values behind a check, as a tree that every format lays out in its own way."""

import ast
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from checker.base.places import Place
from checker.base.text import Language
from checker.evaluate.results import Check, Value, answer_to
from checker.rulebook.formulas.evaluation import compiled
from checker.rulebook.formulas.expression import CONSTANTS, GATHERERS, QUESTIONS
from checker.rulebook.formulas.printing import PLAIN, Notation, symbols, taken, with_numbers

if TYPE_CHECKING:
    from checker.evaluate.scope import Scope


class Step(NamedTuple):
    """One quantity at one place. A `brief` one only chose a formula's branch, and is not followed further."""

    scope: "Scope"
    name: str
    brief: bool = False

    @classmethod
    def of(cls, scope: "Scope", name: str) -> "Step":
        scope[name]
        return cls(scope.holder(name), name)

    @property
    def key(self) -> tuple[int, str]:
        return id(self.scope), self.name

    @property
    def value(self) -> Value:
        return Value.of(self.scope, self.name)

    @property
    def is_computed(self) -> bool:
        return self.scope.marks.get(self.name, (None, None))[0] not in ("given", "assumed")

    @property
    def place(self) -> Place | None:
        """Where the design states the value, if it does."""
        return answer_to(self.scope, self.name) or self.scope.place_of(self.name)

    def equations(self, lang: Language, notation: Notation = PLAIN) -> list[str]:
        """The formula in symbols, then with its numbers. Either is left out where it would only repeat the result."""
        quantity = self.scope.system.quantities[self.name]
        if quantity.expression is None or not self.is_computed:
            return []
        tree = taken(quantity.expression.tree, self.scope)
        in_symbols = symbols(tree, self.scope.system, lang, notation, self.scope)
        in_numbers = with_numbers(tree, self.scope, lang, notation)
        if in_symbols == in_numbers:
            is_worked = any(isinstance(node, ast.Pow | ast.Add | ast.Sub) for node in ast.walk(tree))
            return [in_symbols] if is_worked else []
        if quantity.source == "table":
            return [in_numbers]
        return [in_symbols] if _is_one_value(tree) else [in_symbols, in_numbers]

    @property
    def parts(self) -> list["Step"]:
        """The values that this one was made from."""
        scope = self.scope
        quantity = scope.system.quantities[self.name]
        if self.brief or not self.is_computed:
            return []
        if quantity.expression is not None:
            return _distinct(step for part in quantity.expression.parts for step in _read_by(part, scope))
        in_reach = [name for name in quantity.needs if scope.location is not None or not scope.system.is_local(name)]
        return [Step.of(scope, name) for name in in_reach if name in scope.holder(name)]


def steps_of(check: Check) -> list[Step]:
    """The values that a check compares."""
    return _distinct(_read_by(check.rule.require.tree, check.scope))


def steps_beside(check: Check) -> list[Step]:
    """The further values that a rule shows with its working. They are first computed here."""
    return _distinct(step for name in check.rule.beside for step in _read_by(name.tree, check.scope))


def walk(steps: list[Step], seen: set[tuple[int, str]], depth: int = 0) -> Iterator[tuple[int, Step, bool]]:
    """Each step before its parts, with its depth and whether it is new. A step's parts are given only once."""
    for step in steps:
        is_new = step.key not in seen
        seen.update([] if step.brief else [step.key])
        yield depth, step, is_new
        if is_new:
            yield from walk(step.parts, seen, depth + 1)


def _is_one_value(node: ast.expr) -> bool:
    gathered = isinstance(node, ast.Call) and getattr(node.func, "id", None) in GATHERERS
    return gathered or isinstance(node, ast.Name | ast.Subscript)


def _distinct(steps: Iterator[Step]) -> list[Step]:
    found: dict[tuple[int, str], Step] = {}
    for step in steps:
        if step.key not in found or not step.brief:
            found[step.key] = step
    return list(found.values())


def _asked_about(test: ast.expr) -> Iterator[str]:
    for node in ast.walk(test):
        match node:
            case ast.Call(func=ast.Name(id=function), args=[ast.Name(id=name)]) if function in QUESTIONS:
                yield name


def _read_by(node: ast.expr, scope: "Scope") -> Iterator[Step]:
    match node:
        case ast.IfExp(test=test, body=body, orelse=other):
            holds = compiled(test)(scope)
            is_settled = isinstance(holds, bool | float)
            # An optional value that the design leaves out is not a missing input.
            absent = {name for name in _asked_about(test) if is_settled and not scope.known(name)}
            yield from (step._replace(brief=is_settled) for step in _read_by(test, scope) if step.name not in absent)
            if is_settled:
                yield from _read_by(body if holds else other, scope)
        case ast.Name(id=name):
            if name not in CONSTANTS:
                yield Step.of(scope, name)
        case ast.Subscript(value=ast.Name(id=name), slice=label):
            at = compiled(label)(scope)
            there = scope.find(at) if isinstance(at, str) else None
            if there is not None:
                yield Step.of(there, name)
        case ast.Call(func=ast.Name(id=function), args=[ast.Name(id=name), ast.Constant(value=str(role))]) if (
            function in GATHERERS
        ):
            yield from (Step.of(there, name) for there in scope.each(role))
        case _:
            children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
            for child in children:
                if isinstance(child, ast.expr):
                    yield from _read_by(child, scope)
