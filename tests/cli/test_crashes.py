"""A crash is never taken for a verdict."""

import tomllib
from importlib import import_module

import pytest
from click.testing import CliRunner
from packaging.requirements import Requirement

from checker.cli import main
from tests.floors import EXAMPLES


@pytest.mark.parametrize(
    ("error", "lang", "said"),
    [(TypeError("two\nlines"), "en", "(TypeError: two lines)"), (MemoryError(), "tr", "bellek yetmedi")],
)
def test_a_crash_has_its_own_status_and_one_line(monkeypatch, error, lang, said):
    def crash(*_):
        raise error

    monkeypatch.setattr(import_module("checker.cli.check"), "check_files", crash)
    arguments = ["check", str(EXAMPLES / "faulty-floor.yaml"), "--lang", lang]
    result = CliRunner(env={"SLABCHECK_DEBUG": None}).invoke(main, arguments)
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (4, "", 1) and said in result.stderr
    assert CliRunner(env={"SLABCHECK_DEBUG": "1"}).invoke(main, arguments).exception is error


def test_versions_that_are_known_to_crash_are_not_allowed():
    project = tomllib.loads((EXAMPLES.parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
    needed = map(Requirement, [*project["dependencies"], *project["optional-dependencies"]["pdf"]])
    allowed = {requirement.name: requirement.specifier for requirement in needed}
    assert "0.24.3" not in allowed["pint"] and "0.13.0" not in allowed["typst"]
