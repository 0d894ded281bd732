"""Runs the examples that rules carry. An example gives quantities directly, with no design behind them."""

import math
from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any, NamedTuple

from checker.base.text import Text
from checker.evaluate.scope import Scope
from checker.evaluate.verdicts import Judge
from checker.report.model import Check
from checker.rulebook import Rule, Rulebook, System
from checker.rulebook.model import Example
from checker.rulebook.units import factor, measure
from checker.rulebook.unknown import Unknown

# Examples are worked by hand, to three or four figures.
TOLERANCE = 0.002
_NO_RUN: Any = SimpleNamespace(recompute=False)


class ExampleScope(Scope):
    """Every location at once. `name@x` gives a quantity at one label, and `name@role` over one role."""

    def __init__(self, system: System, values: dict[str, Any]) -> None:
        super().__init__(_NO_RUN, system, None)
        self.values_given = values
        self.update(values)
        self.marks |= dict.fromkeys(values, ("given", None))

    def find(self, label: str) -> Scope:
        there = {
            name.partition("@")[0]: value for name, value in self.values_given.items() if name.endswith(f"@{label}")
        }
        return ExampleScope(self.system, self.values_given | there) if there else self

    def each(self, role: str) -> list[Scope]:
        return [self.find(role)]

    def supposing(self, values: dict[str, Any]) -> Scope:
        # A doubt that the example does not state is not there.
        stated = {name: value for name, value in values.items() if not isinstance(value, Unknown)}
        return ExampleScope(self.system, self.values_given | stated)


class Outcome(NamedTuple):
    """An example with what it gave. `check` is None where the rule did not apply, and `fault` where all is well."""

    rule: Rule
    example: Example
    check: Check | None
    fault: Text | None


def run_example(rule: Rule, example: Example, system: System) -> Outcome:
    scope = ExampleScope(system, {name: measure(text) for name, text in example.given.items()})
    check = Judge(rule, system)(scope)
    return Outcome(rule, example, check, _fault(example, check))


def run_examples(rulebook: Rulebook) -> Iterator[Outcome]:
    """Each example once: in the system that it names, or else the first that has its rule."""
    done = set()
    for system in rulebook.systems:
        for rule in system.rules.values():
            for index, example in enumerate(rule.examples):
                key = rule.id, example.place, index
                if key not in done and example.system in (None, system.name):
                    done.add(key)
                    yield run_example(rule, example, system)


def _fault(example: Example, check: Check | None) -> Text | None:
    verdict = check.verdict if check else "not-applicable"
    if verdict != example.verdict:
        found = f"{verdict} ({', '.join(check.missing)})" if check and check.missing else verdict
        return _differs("verdict", example.verdict, found)
    for side, stated in (("actual", example.actual), ("limit", example.limit)):
        if stated is not None:
            expected, value = measure(stated), getattr(check, side, None)
            if check is None or value is None or not isinstance(expected, float):
                return _differs(side, stated, "-")
            if not math.isclose(value * factor(check.unit), expected, rel_tol=TOLERANCE, abs_tol=1e-12):
                return _differs(side, stated, f"{value:.5g} {check.unit}".strip())
    return None


def _differs(what: str, expected: str, found: str) -> Text:
    return Text(
        "{what}: expected {expected}, found {found}",
        "{what}: beklenen {expected}, bulunan {found}",
        what=what,
        expected=expected,
        found=found,
    )
