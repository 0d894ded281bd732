import json
import shutil
from pathlib import Path

import pytest

import checker
from tests.cli.running import run, run_apart
from tests.floors import EXAMPLES, panel

READABLE = sorted(path for path in EXAMPLES.iterdir() if path.is_file())


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site" / "block b").mkdir(parents=True)
    shutil.copy(EXAMPLES / "unequal-spans.yaml", "site/sound.yaml")
    shutil.copy(EXAMPLES / "faulty-floor.yaml", "site/block b/FAULTY.YML")
    (tmp_path / "site" / "notes.txt").write_text("not a design")
    (tmp_path / "site" / "~$open.xlsx").write_text("a lock file")


def verdicts(report):
    return [(slab.id, check.rule.id, check.at, check.verdict) for slab in report.slabs for check in slab.checks]


def test_a_folder_is_checked_whole_and_each_file_once():
    result = run("check", "site", "site/sound.yaml", "--format", "json")
    assert result.exit_code == 1
    assert [slab["id"] for slab in json.loads(result.stdout)["slabs"]] == ["D201", "D202", "D203", "D1", "D2"]


def test_an_unreadable_file_is_reported_and_the_rest_are_checked(tmp_path):
    (tmp_path / "site" / "broken.yaml").write_text("slabs: [{id: D1, thickness: 12}]")
    result = run("check", "site")
    assert result.exit_code == 2 and "broken.yaml:1" in result.stderr
    rows = [line.split()[:3] for line in result.stdout.splitlines() if "  site" in line and ".y" in line.lower()[-20:]]
    assert rows[-3:] == [["FAIL", "3", "5"], ["UNKNOWN", "-", "-"], ["pass", "2", "0"]]


def test_a_file_that_is_refused_only_as_it_is_checked_stops_no_other(tmp_path):
    slab = panel(ly="10 m", strip={"top_length": {"west": "0.3 m"}})
    (tmp_path / "site" / "a.json").write_text(json.dumps({"format": 1, "slabs": [slab]}))
    result = run("check", "site", "--format", "json")
    assert result.exit_code == 2 and "strip.top_length" in result.stderr
    assert [slab["id"] for slab in json.loads(result.stdout)["slabs"]] == ["D201", "D202", "D203", "D1", "D2"]


def test_an_unreadable_file_leaves_no_passing_verdict():
    result = run("check", "site/sound.yaml", "absent.yaml", "--format", "json")
    data = json.loads(result.stdout)
    assert (result.exit_code, data["summary"]["verdict"], data["problems"][0]["file"]) == (2, "unknown", "absent.yaml")


def test_an_empty_folder_is_an_error(tmp_path):
    (tmp_path / "empty").mkdir()
    assert run("check", "empty").exit_code == run("check", "empty", "site/sound.yaml").exit_code == 2


def test_jobs_change_nothing_in_the_report(tmp_path):
    (tmp_path / "site" / "broken.yaml").write_text("slabs: [")
    alone, together = (run_apart("check", "site", "--format", "json", "--jobs", jobs) for jobs in (1, 3))
    assert (together.returncode, together.stdout, together.stderr) == (2, alone.stdout, alone.stderr)


@pytest.mark.parametrize("name", ["report.json", "report.xlsx"])
def test_an_earlier_report_in_the_folder_is_passed_over(name):
    assert [run("check", "site", "-o", f"site/{name}").exit_code for _ in range(2)] == [1, 1]
    assert name in run("check", "site").stdout


@pytest.mark.parametrize("path", READABLE, ids=lambda path: path.name)
def test_a_converted_file_gives_the_same_verdicts(path):
    assert run("convert", path, "-o", "converted.yaml").exit_code == 0
    assert checker.load("converted.yaml") == checker.load(path)
    assert verdicts(checker.check("converted.yaml")) == verdicts(checker.check(path))


@pytest.mark.parametrize("lang", ["en", "tr"])
def test_a_load_that_was_not_read_still_keeps_its_slab_from_passing_after_converting(lang):
    title, header, *rows = (EXAMPLES / "schedule.csv").read_text("utf-8-sig").splitlines()
    lines = [title, f"{header};Duvar {{Yükü}}: #1", *(f"{row};3" for row in rows)]
    Path("walls.csv").write_text("\n".join(lines), "utf-8")
    run("convert", "walls.csv", "-o", "walls.yaml", "--lang", lang)
    report = checker.check("walls.yaml")
    assert (report.verdict, report.exit_status()) == ("unknown", 3)
    (warning,) = report.warnings
    assert "walls.csv:W2" in warning.render() and "Duvar {Yükü}: #1" in warning.render()

    written = Path("walls.yaml").read_text("utf-8").splitlines()
    del written[warning.place.line - 1]
    Path("walls.yaml").write_text("\n".join(written), "utf-8")
    assert checker.check("walls.yaml").verdict == "unknown"
    assert checker.check("walls.yaml", answers={"columns": {"Duvar {Yükü}: #1": "harmless"}}).verdict == "pass"


def test_convert_keeps_an_edited_file_unless_forced():
    assert run("convert", "site/block b/FAULTY.YML", "-o", "site/sound.yaml").exit_code == 2
    assert checker.load("site/sound.yaml").slabs[0].id == "D1"
    assert run("convert", "site/block b/FAULTY.YML", "-o", "site/sound.yaml", "--force").exit_code == 0
    assert checker.load("site/sound.yaml").slabs[0].id == "D201"
