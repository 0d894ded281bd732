"""The built-in packs are not checked when they load, so they are checked here."""

from collections import defaultdict

import pytest

from checker.evaluate.examples import full_lint, run_example, run_examples
from checker.rulebook import load_rulebook
from checker.rulebook.files import expand_systems

RULEBOOK = load_rulebook()
OUTCOMES = list(run_examples(RULEBOOK))


def test_lint_finds_nothing():
    assert [problem.render() for problem in full_lint(RULEBOOK)] == []


@pytest.mark.parametrize("outcome", OUTCOMES, ids=lambda outcome: f"{outcome.rule.id}:{outcome.example.place.line}")
def test_example(outcome):
    assert outcome.fault is None, f"{outcome.example.place}: {outcome.fault}"


def test_no_rule_lacks_its_pass_fail_and_limit_examples():
    shown = defaultdict(set)
    for check in filter(None, (outcome.check for outcome in OUTCOMES)):
        cases = shown[check.rule.id]
        cases.add("fail" if check.verdict == "warn" else check.verdict)
        if check.verdict == "pass" and check.limit is not None and check.actual == pytest.approx(check.limit, rel=2e-3):
            cases.add("limit")
    # A rule that is only true or false has no limit to stand on.
    needed = {"pass", "fail"}
    rules = [rule for system in RULEBOOK.systems for rule in system.rules.values()]
    lacking = {rule.id for rule in rules if (needed | {"limit"} if rule.comparison else needed) - shown[rule.id]}
    assert rules and lacking == set()


def test_every_example_that_is_written_is_run():
    entries = (entry for file in RULEBOOK.files for entry in file.document.get("rules", {}).values())
    assert len(OUTCOMES) == sum(len(entry.get("examples", ())) for entry in entries)


def test_the_quick_reading_of_systems_agrees_with_the_file():
    for file in RULEBOOK.files:
        assert file.systems == expand_systems(file.document["systems"]), file.path


def test_an_example_is_judged_not_believed():
    system = RULEBOOK.system("solid")
    cover, gap = system.rules["ts500.cover"], system.rules["ts500.bar-gap"]
    assert run_example(cover, gap.examples[0], system).fault is not None
