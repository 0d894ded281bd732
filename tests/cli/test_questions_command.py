"""A reviewer's round: the questions as a file, the answers in every report, and the resubmission."""

import hashlib
import json
import shutil
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest
import yaml

import checker
from tests.cli.running import run

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
SETTLED = """\
format: 1
answers:
  - {steel: B420C, use: dwelling}
  - {slabs: [D1], top: {east: Ø10/150}, note: Formwork sheet 4}
"""


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLES / "received.yaml", "old.yaml")
    # The resubmission makes D1 longer.
    write("new.yaml", read("old.yaml").replace("lx: 4.5 m", "lx: 4.6 m", 1))


def read(name):
    return Path(name).read_text("utf-8")


def write(name, text):
    Path(name).write_text(text, "utf-8")


def checked(*arguments):
    return json.loads(run("check", *arguments, "--format", "json").stdout)


def open_questions(report):
    return {question["id"]: question["slabs"] for question in report["questions"]}


def filled_in():
    """The file that `questions` writes, completed as in an editor."""
    text = run("questions", "old.yaml").stdout
    for empty, value in (("steel: ", "B420C"), ("use: ", "konut"), ("  east: ", "Ø10/12,5")):
        assert text.count(f"{empty}\n") == 1
        text = text.replace(f"{empty}\n", f"{empty}{value}\n")
    write("answers.yaml", text)


@pytest.mark.parametrize("lang", ["en", "tr"])
@pytest.mark.parametrize("name", ["received.yaml", "missing-steel.yaml", "sta4cad.GPR", "punching.yaml"])
def test_an_unfilled_file_changes_nothing(name, lang):
    assert run("questions", EXAMPLES / name, "-o", "answers.yaml", "--lang", lang).exit_code == 0
    plain, answered = (checker.check(EXAMPLES / name, answers=a, cures=False) for a in (None, "answers.yaml"))
    assert answered.to_dict() | {"answers": None} == plain.to_dict()
    comments = " ".join(read("answers.yaml").replace("#", " ").split())
    assert all(question.text.render(lang) in comments for question in plain.questions)


def test_the_file_filled_in_settles_the_design():
    assert run("check", "old.yaml").exit_code == 3
    filled_in()
    assert run("check", "old.yaml", "--answers", "answers.yaml", "--strict").exit_code == 0


def test_answers_are_never_overwritten_unasked():
    write("answers.yaml", SETTLED)
    assert run("questions", "old.yaml", "-o", "answers.yaml").exit_code == 2
    assert run("questions", "old.yaml", "-o", "old.yaml", "--force").exit_code == 2
    assert (
        run("check", "old.yaml", "--answers", "answers.yaml", "-o", "answers.yaml", "--format", "text").exit_code == 2
    )
    assert read("answers.yaml") == SETTLED


def test_given_answers_are_kept_and_open_questions_added():
    waiver = {"rule": "ts498.live-load", "slab": "D2", "reason": "agreed: 14"}
    entry = {"slabs": ["D*"], "use": "garage", "note": "Sheet #3"}
    write("answers.yaml", yaml.safe_dump({"answers": [entry], "waivers": [waiver], "building": {"bys": 7}}))
    data = yaml.safe_load(run("questions", "old.yaml", "--answers", "answers.yaml").stdout)
    assert (data["answers"][0], data["waivers"], data["building"]) == (entry, [waiver], {"bys": 7})
    assert {key for later in data["answers"][1:] for key in later} == {"slabs", "steel", "bars_complete", "top", "note"}


def test_a_changed_slab_is_asked_about_again():
    filled_in()
    report = checked("new.yaml", "--answers", "answers.yaml")
    assert list(open_questions(report)) == ["bars_complete"]
    [warning] = report["warnings"]
    assert warning["message"].endswith("have changed since: D1") and warning["file"] == "answers.yaml"

    # The new file does not bring the old answer back, and a new one is taken.
    run("questions", "new.yaml", "--answers", "answers.yaml", "-o", "again.yaml")
    again = checked("new.yaml", "--answers", "again.yaml")
    assert (again["questions"], again["warnings"]) == (report["questions"], [])
    write("again.yaml", read("again.yaml").replace("east: \n", "east: Ø10/150\n"))
    assert run("check", "new.yaml", "--answers", "again.yaml", "--strict").exit_code == 0


def test_other_loads_leave_the_answers_good():
    filled_in()
    write("new.yaml", read("old.yaml").replace("finishes: 1.5", "finishes: 1.6"))
    assert run("check", "new.yaml", "--answers", "answers.yaml", "--strict").exit_code == 0


def test_a_waiver_does_not_outlast_its_slab():
    waivers = "waivers:\n" + "".join(f"  - {{rule: ts498.live-load, slab: {id}, reason: ok}}\n" for id in ("D1", "D2"))
    write("answers.yaml", f"answers: [{{use: garage}}]\n{waivers}")
    run("questions", "old.yaml", "--answers", "answers.yaml", "-o", "answers.yaml", "--force")
    for _ in range(2):
        report = checker.check("new.yaml", answers="answers.yaml", select=["ts498.live-load"])
        assert [check.verdict for check in report.checks] == ["fail", "waived"]
        run("questions", "new.yaml", "--answers", "answers.yaml", "-o", "answers.yaml", "--force")


def test_diff_tells_a_changed_slab_without_fingerprints():
    write("answers.yaml", SETTLED)
    assert run("diff", "old.yaml", "old.yaml", "--answers", "answers.yaml").exit_code == 0
    result = run("diff", "old.yaml", "new.yaml", "--answers", "answers.yaml", "--format", "json")
    data = json.loads(result.stdout)
    assert (result.exit_code, list(open_questions(data))) == (3, ["bars_complete"])
    assert [edit["key"] for edit in data["inputs"]] == ["lx"]
    assert "answers.yaml:4" in data["warnings"][0]


def test_explain_names_the_answers_line():
    write("answers.yaml", SETTLED)
    for rule, line in (("tbdy2018.steel-class", 3), ("ts500.flexure.strength", 4)):
        at = ["--at", "east"] * (line == 4)
        said = run("explain", "old.yaml", "D1", rule, *at, "--answers", "answers.yaml").stdout
        assert f"[answered, answers.yaml:{line}]" in " ".join(said.replace("│", "").split())


def test_files_share_their_questions_and_an_answers_file_among_them_is_no_design():
    write("answers.yaml", "answers:\n  - {slabs: ['old.yaml:D*'], steel: B420C}\n")
    plain = checked(".")
    assert (plain["problems"], plain["passed_over"]) == ([], ["answers.yaml"])
    assert open_questions(plain)["steel"] == ["new.yaml:D1", "new.yaml:D2", "old.yaml:D1", "old.yaml:D2"]
    answered = checked("old.yaml", "answers.yaml", "new.yaml", "--answers", "answers.yaml")
    assert (open_questions(answered)["steel"], answered["warnings"]) == (["new.yaml:D1", "new.yaml:D2"], [])


def test_waiting_checks_are_listed_only_on_request():
    assert "may be more bars" not in run("check", "old.yaml").stdout
    assert "may be more bars" in " ".join(run("check", "old.yaml", "--verbose").stdout.split())


@pytest.mark.parametrize("form", ["text", "json", "markdown", "html", "xlsx", "sarif", "junit", "github"])
def test_every_format_has_the_questions_and_the_answers(form):
    write("answers.yaml", "answers:\n  - {use: dwelling, note: Architectural sheet 3}\n")
    content = run("check", "old.yaml", "--answers", "answers.yaml", "--format", form).stdout_bytes
    if form == "xlsx":
        content = str([list(sheet.values) for sheet in openpyxl.load_workbook(BytesIO(content))]).encode()
    said = " ".join(content.decode().split())
    assert "Are there top bars over the supports that the report does not list?" in said
    assert "Architectural sheet 3" in said
    assert hashlib.sha256(Path("answers.yaml").read_bytes()).hexdigest() in said.replace(" ", "")


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("{stel: B420C}", "Did you mean 'steel'?"),
        ("{use: dwellings}", "use: unknown use"),
        ("{slabs: [D9], steel: B42}", "unknown steel grade"),
        ("{top: {east: 8}}", "top.east"),
        ("{top: {K101: Ø8/200}}", "top.K101: unknown key"),
        ("{slabs: [], use: office}", "no slab is named"),
        ("{use: office, loads: {use: garage}}", "answered twice"),
        ("{type: joist}", "cannot be answered"),
        ("B420C", "expected keys"),
    ],
)
def test_a_bad_answer_is_refused_with_its_line(entry, said):
    write("answers.yaml", f"format: 1\nanswers:\n  - {entry}\n")
    result = run("check", "old.yaml", "--answers", "answers.yaml")
    assert result.exit_code == 2
    assert result.stderr.startswith("answers.yaml:3: ") and said in result.stderr


@pytest.mark.parametrize("name", ["new.yaml", "empty.yaml"])
def test_a_design_or_an_empty_file_holds_no_answers(name):
    write("empty.yaml", "")
    assert "not an answers file" in run("check", "old.yaml", "--answers", name).stderr
