"""Faults that only a built-in file can have, since only those may name Python."""

import pytest

from checker.evaluate.examples import full_lint
from checker.rulebook import Rulebook
from checker.rulebook.files import RuleFile


def findings(tmp_path, text):
    path = tmp_path / "topic.yaml"
    path.write_text(f"systems: [solid]\n{text}", encoding="utf-8")
    rulebook = Rulebook()
    rulebook.files = [RuleFile(path, built_in=True)]
    return "\n".join(problem.render() for problem in full_lint(rulebook))


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("analysis: layout.absent", "has no function `layout.absent`"),
        ("analysis: absent.kind", "has no function `absent.kind`"),
        ("analysis: layout.kind, needs: [absent]", "no quantity `absent`"),
        ("engine: sections.absent(1)", "has no function `sections.absent`"),
        ("engine: sections.moment_capacity(1)", "does not take 1 argument"),
        ("analysis: layout.inner_layer, unit: mm", "returns no number"),
        ("refines: true, unit: mm", "refines nothing"),
        ("formula: 2 * mm, unit: kN", "declared in kN"),
    ],
)
def test_fault(tmp_path, entry, said):
    assert said in findings(tmp_path, f"quantities:\n  q: {{shown: true, {entry}}}")
