"""The part of linting that needs the evaluator: the Python that rule files name, and what their examples show."""

import inspect
import math
from collections.abc import Iterator

from checker.base.problems import Invalid, Problem
from checker.base.text import Text
from checker.evaluate.examples import TOLERANCE, Outcome, run_examples
from checker.evaluate.plans import function_named
from checker.rulebook import Quantity, Rule, Rulebook, load_rulebook
from checker.rulebook.lint import faults, in_order, omissions

_CASES = {
    "pass": Text("a pass", "sağlayan"),
    "failure": Text("a failure", "sağlamayan"),
    "limit": Text("a value exactly on the limit", "tam sınırdaki"),
}


def full_lint(rulebook: Rulebook) -> list[Problem]:
    """Every finding of `slabcheck rules lint`. Examples run only once nothing is at fault."""
    problems = faults(rulebook)
    if problems:
        return problems
    quantities = (quantity for system in rulebook.systems for quantity in system.quantities.values())
    problems = [fault.under(q.name).problem(q.place) for q in quantities for fault in _python_faults(q)]
    return in_order(problems or [*omissions(rulebook), *_lacking_examples(rulebook)])


def trials(rulebook: Rulebook) -> Iterator[Outcome]:
    """Every example. A built-in one was worked for the built-in quantities, so it does not see an office's."""
    built_in = load_rulebook()
    yield from run_examples(built_in)
    if rulebook.folders:
        yield from (outcome for outcome in run_examples(rulebook) if outcome.rule.id not in built_in.rules)


def _python_faults(quantity: Quantity) -> Iterator[Invalid]:
    if quantity.source == "analysis":
        package, name, count = "evaluate.analyses", quantity.definition, 1
    elif quantity.source == "engine" and quantity.expression:
        package, name, count = "engine", ".".join(quantity.expression.target), len(quantity.expression.parts)
    else:
        return
    try:
        signature = inspect.signature(function_named(package, name))
    except (ImportError, AttributeError) as error:
        message = Text("checker.{p} has no function `{f}`", "checker.{p} içinde `{f}` işlevi yok", p=package, f=name)
        yield Invalid(message, Text(str(error), str(error)))
        return
    try:
        signature.bind(*range(count))
    except TypeError:
        message = Text("`{f}` does not take {n} argument(s)", "`{f}` {n} değişken almaz", f=name, n=count)
        yield Invalid(message, Text("It takes: {names}.", "Aldıkları: {names}.", names=list(signature.parameters)))
    # The dimension check cannot see Python, and takes whatever has a unit or a symbol for a number.
    if signature.return_annotation in (str, bool) and (quantity.unit or quantity.symbol != quantity.name):
        message = Text("`{f}` returns no number", "`{f}` sayı döndürmüyor", f=name)
        yield Invalid(message, Text("Remove `unit` and `symbol`.", "`unit` ve `symbol` anahtarlarını silin."))


def _lacking_examples(rulebook: Rulebook) -> Iterator[Problem]:
    """A rule that another system refines to a different requirement needs examples of that one too."""
    shown: dict[tuple[str, str], set[str]] = {}
    for outcome in trials(rulebook):
        shown.setdefault(_identity(outcome.rule), set()).update(_cases(outcome))
    for system in rulebook.systems:
        for rule in system.rules.values():
            needed = [case for case in _CASES if case != "limit" or rule.comparison]
            lacking = [_CASES[case] for case in needed if case not in shown.get(_identity(rule), ())]
            shown[_identity(rule)] = set(_CASES)
            if lacking:
                message = Text("no working example shows {cases}", "çalışan şu örnekler eksik: {cases}", cases=lacking)
                hint = Text(
                    "Add it under `examples`; `slabcheck rules test` runs them.",
                    "`examples` altına ekleyin; `slabcheck rules test` ile çalıştırılır.",
                )
                yield Invalid(message, hint, (rule.id,)).problem(rule.place)


def _identity(rule: Rule) -> tuple[str, str]:
    return rule.id, rule.require.source


def _cases(outcome: Outcome) -> Iterator[str]:
    check = outcome.check
    if check is None or outcome.fault is not None:
        return
    if check.verdict in ("fail", "warn"):
        yield "failure"
    elif check.verdict == "pass":
        yield "pass"
        actual, limit = check.actual, check.limit
        if actual is not None and limit is not None and math.isclose(actual, limit, rel_tol=TOLERANCE, abs_tol=1e-12):
            yield "limit"
