import json
import shutil

import pytest

from tests.cli.running import run, run_apart
from tests.floors import EXAMPLES

FAULTY = EXAMPLES / "faulty-floor.yaml"


@pytest.fixture(autouse=True)
def beside_a_floor(tmp_path, monkeypatch):
    shutil.copy(FAULTY, tmp_path / "floor.yaml")
    monkeypatch.chdir(tmp_path)


def test_the_view_opens_with_the_verdict_and_a_line_a_slab_and_works_each_failure():
    result = run("check", "floor.yaml")
    lines = result.output.splitlines()
    assert result.exit_code == 1
    assert lines[0] == "The design does not comply."
    assert lines[3].split() == ["D201", "FAIL", "1.27", "ts500.two-way.thickness"]
    assert [line.split()[:2] for line in lines[4:6]] == [["D202", "FAIL"], ["D203", "pass"]]
    line = next(n for n, text in enumerate(FAULTY.read_text("utf-8").splitlines(), 1) if "thickness: 110" in text)
    expected = (
        "TS 500 11.4.2, Eq. 11.1",
        "4.75 m / (15 + 20 / 1.2)",
        "139.8 mm",
        f"floor.yaml:{line}",
        "Thicken the slab",
    )
    for words in (*expected, "Assumed", "Not covered", "no approval"):
        assert words in " ".join(result.output.split())


@pytest.mark.parametrize("lang", ["en", "tr"])
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_clause_fits_eighty_columns_without_colour(path, lang):
    shutil.copy(path, "floor.yaml")
    output = run("check", "floor.yaml", "-v", "--lang", lang).output
    assert max(map(len, output.splitlines())) <= 80 and "\x1b" not in output


@pytest.mark.parametrize("encoding", ["ascii", "cp857", "cp1254"])
def test_a_console_that_lacks_letters_gets_them_spelled(encoding):
    done = run_apart(
        "explain", "floor.yaml", "D201", "ts500.two-way.min-ratio", "--lang", "tr", PYTHONIOENCODING=encoding
    )
    text = done.stdout.decode(encoding)
    assert done.returncode == 0 and "rho_0 >= rho_min" in text and "?" not in text
    assert ("fi10/360" if encoding == "ascii" else "Ø10/360") in text


def test_the_same_input_gives_the_same_bytes():
    first, second = (run_apart("check", "floor.yaml", "--format", "json", PYTHONHASHSEED=seed) for seed in "12")
    assert first.stdout == second.stdout and json.loads(first.stdout)["summary"]["fail"] == 5


def test_a_check_imports_nothing_heavy():
    imports = run_apart("check", "floor.yaml", flags=["-X", "importtime"]).stderr.decode()
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "pydantic" in loaded and not loaded & {"pandas", "numpy", "scipy", "pint", "networkx", "jinja2", "openpyxl"}


def test_bad_input_gives_every_error_and_no_verdict(tmp_path):
    text = FAULTY.read_text("utf-8").replace("thickness: 120 mm", "thickness: 12").replace("cover:", "covr:")
    (tmp_path / "bad.yaml").write_text(text, "utf-8")
    result = run("check", "bad.yaml")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.count("bad.yaml:") == 2 and "cover" in result.stderr and "12 cm" in result.stderr


def test_the_report_never_replaces_the_design(tmp_path):
    assert run("check", "floor.yaml", "-o", "./floor.yaml").exit_code == 2
    assert (tmp_path / "floor.yaml").read_bytes() == FAULTY.read_bytes()


def test_a_report_goes_to_a_file(tmp_path):
    assert run("check", "floor.yaml", "--format", "json", "-o", "out/report.json").exit_code == 1
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["report.json"]
    assert json.loads((tmp_path / "out/report.json").read_bytes())["summary"]["verdict"] == "fail"


def test_the_starter_passes_and_is_not_overwritten():
    assert run("init").exit_code == 0
    assert run("check", "design.yaml", "--strict").exit_code == 0
    assert run("init").exit_code == 2


def test_explain_gives_each_value_with_its_origin():
    text = " ".join(run("explain", "floor.yaml", "D201", "ts500.flexure.strength", "--at", "east").output.split())
    for words in (
        "13.08 kNm/m [engine]",
        "balanced with D202",
        "h = 110 mm [given,",
        "25 MPa [table",
        "1.4·4.25 kN/m²",
    ):
        assert words in text.replace("│ ", "")


def test_explain_takes_a_quantity():
    assert "p_d = 9.15 kN/m²" in run("explain", "floor.yaml", "D201", "design_load").output


def test_explain_tells_a_quantity_that_has_no_bearing_on_the_slab():
    for of_a_cantilever in ("deflection_root_live", "deflection_turned"):
        assert "not apply" in run("explain", "floor.yaml", "D201", of_a_cantilever).output
    assert "may not apply" not in run("explain", "floor.yaml", "D201", "design_load").output


@pytest.mark.parametrize(
    ("arguments", "suggested"),
    [(("D21", "fck"), "D201"), (("D201", "thicknes"), "thickness"), (("D201", "steel_area", "--at", "est"), "east")],
)
def test_explain_suggests_the_name_that_was_meant(arguments, suggested):
    result = run("explain", "floor.yaml", *arguments)
    assert result.exit_code == 2 and suggested in result.stderr


@pytest.mark.parametrize(("subject", "key"), [("design", "defaults"), ("report", "summary")])
def test_schema(subject, key):
    assert key in json.loads(run("schema", subject).stdout)["properties"]
