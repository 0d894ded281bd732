import json
import re
import shutil

import pytest
import yaml
from junitparser import Error, Failure, JUnitXml, Skipped
from sarif_pydantic import Sarif

from checker.report.formats import as_sarif
from tests.cli.running import run
from tests.floors import EXAMPLES, panel

NASTY = "<b>&%0A,::[a](b){0}"


@pytest.fixture(autouse=True)
def designs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "kat 1").mkdir()
    slabs = [
        panel(NASTY, cover="10 mm"),
        panel("D2", cover=None),
        panel("D3", cover="12 mm"),
        panel("D4", steel="S420"),
    ]
    waivers = [{"rule": "ts500.cover", "slab": "D3", "reason": "coated bars"}]
    text = yaml.safe_dump({"format": 1, "slabs": slabs, "waivers": waivers}, sort_keys=False)
    (tmp_path / "kat 1" / "a,b.yaml").write_text(text)
    return text.splitlines().index("  cover: 10 mm") + 1


def test_sarif_is_read_back_by_another_library(designs, tmp_path):
    result = run("check", tmp_path / "kat 1", "--format", "sarif", "--ignore", "practice")
    (sarif,) = Sarif.model_validate_json(result.stdout).runs
    first = sarif.results[0]
    where = first.locations[0].physical_location
    assert (first.rule_id, first.level.value) == ("ts500.cover", "error")
    assert (where.artifact_location.uri, where.region.start_line) == ("kat%201/a%2Cb.yaml", designs)
    assert "10 < 15 mm" in first.message.text and r"\[a\](b){{0}}" in first.message.text
    (data,) = json.loads(result.stdout)["runs"]
    assert all(data["tool"]["driver"]["rules"][r["ruleIndex"]]["id"] == r["ruleId"] for r in data["results"])
    levels = {r["properties"]["slab"]: r["level"] for r in reversed(data["results"])}
    assert [levels.get(slab) for slab in ("D2", "D3", "D4")] == ["error", None, "warning"]
    assert "coated bars" in json.dumps(data["invocations"])
    assert "practice.shear-margin" in json.dumps(data["invocations"])


def test_junit_shows_an_unknown_as_an_error(designs):
    assert run("check", "kat 1", "-o", "out.xml").exit_code == 1
    suites = {suite.name: suite for suite in JUnitXml.fromfile("out.xml")}
    cover = {name: case for name, suite in suites.items() for case in suite if case.name == "ts500.cover"}
    outcomes = [[type(result) for result in cover[name].result] for name in (NASTY, "D2", "D3", "D4")]
    assert outcomes == [[Failure], [Error], [Skipped], []]
    assert suites[NASTY].failures == 1 and f"a,b.yaml:{designs}" in cover[NASTY].result[0].text


def test_junit_is_not_green_when_nothing_was_checked():
    assert run("check", "kat 1", "--select", "tr34", "-o", "out.xml").exit_code == 3
    assert {suite.name for suite in JUnitXml.fromfile("out.xml") if suite.errors} == {NASTY, "D2", "D3", "D4"}


def test_github_annotations_escape_the_users_text(designs):
    first = run("check", "kat 1", "--format", "github").stdout.splitlines()[0]
    properties, text = first.removeprefix("::error ").split("::", 1)
    assert properties.split(",")[:2] == ["file=kat 1/a%2Cb.yaml", f"line={designs}"] and properties.count(",") == 2
    assert text.startswith("<b>&%250A,::")


def test_an_input_error_is_annotated_at_its_line(tmp_path):
    (tmp_path / "bad.yaml").write_text("format: 1\nslabs:\n  - id: D1\n    thickness: 12\n")
    result = run("check", "bad.yaml", "--format", "github")
    assert result.exit_code == 2 and result.stdout.startswith("::error file=bad.yaml,line=4,")


def sarif(*paths):
    (data,) = json.loads(run("check", *paths, "--format", "sarif").stdout)["runs"]
    return data


def fingerprints(*paths):
    return [result["partialFingerprints"]["primaryLocationLineHash"] for result in sarif(*paths)["results"]]


def test_github_can_tell_every_result_apart_and_follow_it_when_lines_move(tmp_path):
    design = tmp_path / "kat 1" / "a,b.yaml"
    shutil.copy(design, tmp_path / "kat 1" / "twin.yaml")
    before = fingerprints("kat 1")
    design.write_text("# moved\n" + design.read_text().replace("10 mm", "11 mm"))
    assert len(set(before)) == len(before) > 4 and set(fingerprints("kat 1")) == set(before)


def test_sarif_has_what_github_requires():
    data = sarif("kat 1", "absent.yaml", EXAMPLES / "sta4cad.GPR")
    assert all(rule["fullDescription"]["text"] and rule["help"]["text"] for rule in data["tool"]["driver"]["rules"])
    assert all(result["locations"][0]["physicalLocation"]["region"]["startLine"] for result in data["results"])
    assert data["results"][0]["ruleId"] == "input"


def test_sarif_keeps_the_worst_results_and_counts_the_rest(monkeypatch):
    whole = sarif("kat 1")["results"]
    monkeypatch.setattr(as_sarif, "MOST_RESULTS", 3)
    more, *kept = sarif("kat 1")["results"]
    assert kept == whole[:2] and f"{len(whole) - 2} more" in more["message"]["text"] and more["level"] == "error"


def test_no_two_junit_cases_share_a_name(tmp_path):
    (tmp_path / "bad.yaml").write_text("format: 1\nslabs: [{id: A, thickness: 11}, {id: B, thickness: 11}]\n")
    run("check", "bad.yaml", "-o", "out.xml")
    names = [case.name for suite in JUnitXml.fromfile("out.xml") for case in suite if case.name.startswith("input")]
    assert len(set(names)) == len(names) == 2


@pytest.mark.parametrize(("count", "tenth"), [(10, "D9: "), (14, "and 5 more")])
def test_the_last_annotation_that_github_shows_counts_the_hidden(tmp_path, count, tenth):
    slabs = [panel(f"D{n}", cover="14 mm") for n in range(count)]
    (tmp_path / "many.json").write_text(json.dumps({"format": 1, "slabs": slabs}))
    errors = re.findall("::error .*", run("check", "many.json", "--format", "github").stdout)
    assert tenth in errors[9] and sum("ts500.cover" in error for error in errors) == count


def hooked(*names):
    """As pre-commit calls the hook."""
    (hook,) = yaml.safe_load((EXAMPLES.parents[1] / ".pre-commit-hooks.yaml").read_text("utf-8"))
    assert all(re.search(hook["files"], str(name)) for name in names if name != "README.md")
    return run(*hook["entry"].split()[1:], *names)


def test_the_pre_commit_hook_finds_a_design_under_any_name(tmp_path):
    run("init", "floor.xlsx")
    (tmp_path / "broken.yml").write_text("format: 1\nslbs: []\n")
    assert "D1" in hooked("floor.xlsx").stdout
    assert [hooked(name).exit_code for name in ("kat 1/a,b.yaml", "broken.yml", EXAMPLES / "sta4cad.GPR")] == [1, 2, 1]


def test_the_pre_commit_hook_passes_over_other_files(tmp_path):
    others = {"README.md": "slabs: 3", "ci.yml": "defaults:\n  run: {}", "package.json": "{}", "costs.csv": "a,b\n1,2"}
    for name, text in others.items():
        (tmp_path / name).write_text(text)
    run("check", "kat 1", "-o", "report.json")
    assert hooked(*others, "report.json").exit_code == 0
    result = hooked(*others, "report.json", "kat 1/a,b.yaml")
    assert result.exit_code == 1 and "costs.csv" in result.stdout
