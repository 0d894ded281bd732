import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from checker.cli import main

DOCS = Path(__file__).parents[2] / "docs"
OFFICE = ("--rules", str(DOCS / "examples/office-rules"))


def run(*arguments, status=0, charset="utf-8"):
    result = CliRunner(charset=charset).invoke(main, ["rules", *arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.stdout + result.stderr


@pytest.mark.parametrize(
    "arguments", ["list", "list --quantities", "list --roles", "graph", "show ts500.two-way.thickness", "show kind"]
)
@pytest.mark.parametrize(("lang", "charset"), [("en", "utf-8"), ("tr", "cp857")])
def test_output_fits_80_columns_on_any_console(arguments, lang, charset):
    lines = run(*arguments.split(), "--lang", lang, charset=charset).splitlines()
    assert len(lines) > 5
    assert [line for line in lines if len(line) > 80] == []


def test_list_finds_by_title_in_either_language():
    assert "ts500.cover" in run("list", "PASPAYI", "--lang", "tr")
    rows = json.loads(run("list", "office.", "--format", "json", *OFFICE))
    assert [(row["id"], row["severity"], row["systems"]) for row in rows] == [
        ("office.thickness", "error", ["solid"]),
        ("office.top-bars", "advice", ["solid"]),
    ]


def test_show_gives_the_clause_formula_and_examples():
    text = run("show", "ts500.cover", "--system", "solid")
    for part in ("9.5.1", "corroborated", "cover >= min_cover", "c_c ≥ c_min", "pass: cover = 20 mm"):
        assert part in text


def test_show_keeps_apart_the_forms_that_systems_give_a_quantity():
    forms = json.loads(run("show", "steel_area", "--format", "json"))
    units = {system: form["unit"] for form in forms for system in form["systems"]}
    assert (units["solid"], units["joist"]) == ("mm2/m", "mm2")


@pytest.mark.parametrize("command", ["list", "show", "graph"])
def test_a_misspelt_name_gets_a_suggestion(command):
    assert "ts500.cover" in run(command, "ts500.covr", status=2)


def test_graph_in_each_format():
    assert run("graph", "fck").splitlines() == ["fck (solid)", "├ concrete.csv", "└ concrete"]
    assert '"concrete.csv" -> "fck";' in run("graph", "fck", "--format", "dot")
    assert run("graph", "fck", "--format", "mermaid").count("-->") == 2
    data = json.loads(run("graph", "fck", "--format", "json", "--system", "flat"))
    assert {node["id"]: node["kind"] for node in data["nodes"]} == {
        "concrete.csv": "table",
        "concrete": "quantity",
        "fck": "quantity",
    }
    assert {"from": "concrete", "to": "fck", "systems": ["flat"]} in data["edges"]


def test_graph_lists_the_rules_that_a_table_affects():
    affected = run("graph", "concrete.csv", "--affects").split()
    assert "ts500.flexure.strength" in affected
    assert "ts500.cover" not in affected
    assert "needs the NAME" in run("graph", "--affects", status=2)


def test_the_example_pack_is_clean():
    assert run("lint", *OFFICE).endswith("Findings: 0.\n")
    assert run("test", *OFFICE).endswith("Wrong: 0.\n")


def test_the_manual_shows_the_example_pack_as_it_is():
    manual = (DOCS / "guides" / "writing-rules.md").read_text(encoding="utf-8")
    for path in (DOCS / "examples/office-rules").iterdir():
        assert path.read_text(encoding="utf-8") in manual


def test_findings_exit_1_and_a_refused_pack_2(tmp_path):
    path = tmp_path / "own.yaml"
    rule = "rules:\n  own.cover:\n    title: t\n    basis: internal\n    require: cover >= 20 * mm\n"
    path.write_text(rule + "    examples:\n      - {given: {cover: 15 mm}, verdict: pass}\n")
    assert f"{path}:7\n    own.cover: verdict: expected pass, found fail" in run("test", "--rules", tmp_path, status=1)
    assert "`remedy` yok" in run("lint", "--rules", tmp_path, "--lang", "tr", status=1)
    path.write_text(rule.replace("mm", "kN"))
    assert f"{path}:5: " in run("lint", "--rules", tmp_path, status=2)
