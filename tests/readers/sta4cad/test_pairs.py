"""Finding a report's model, telling whether the two belong together, and refusing a file that is not whole."""

import hashlib
import json
import random
from dataclasses import replace

import pytest

import checker
from checker.base.problems import InputError
from checker.readers.folders import find_files
from tests.cli.running import run
from tests.readers.sta4cad.buildings import SAMPLE, Column, Wall
from tests.readers.sta4cad.reading import alone, design_of, notes_of
from tests.readers.sta4cad.reports import encoded


def written(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(SAMPLE.report() if name.lower().endswith("gpr") else SAMPLE.model())
    return [folder / name for name in names]


@pytest.mark.parametrize("model", ["a.ST4", "A.st4", "temel.St4"])
def test_the_model_is_found_by_the_reports_name_or_its_page_header(tmp_path, model):
    report, model, _ = written(tmp_path, "a.gpr", model, "other.ST4")
    assert checker.load(report).companions == ((str(model), hashlib.sha256(SAMPLE.model()).hexdigest()),)


@pytest.mark.parametrize(
    ("names", "given", "pairs", "single"),
    [
        ("a.GPR a.ST4 b.GPR b.ST4 c.ST4", ".", {"a.GPR": "a.ST4", "b.GPR": "b.ST4"}, ["c.ST4"]),
        ("a.GPR b.ST4", ".", {"a.GPR": "b.ST4"}, []),
        ("a.GPR a.ST4 x/b.ST4", "x/b.ST4 a.GPR", {"a.GPR": "x/b.ST4"}, []),
        ("x/a.GPR y/TEMEL.ST4 y/b.ST4", ".", {"x/a.GPR": "y/TEMEL.ST4"}, ["y/b.ST4"]),
        ("x/a.GPR y/a.GPR y/a.ST4", ".", {"y/a.GPR": "y/a.ST4"}, ["x/a.GPR"]),
        ("x/a.GPR y/b.ST4", ".", {}, ["x/a.GPR", "y/b.ST4"]),
        ("a.GPR a.ST4", "a.ST4", {}, ["a.ST4"]),
    ],
)
def test_a_pair_is_one_submission(tmp_path, names, given, pairs, single):
    written(tmp_path, *names.split())
    found = find_files(tmp_path / name for name in given.split())
    assert found.models == {tmp_path / report: tmp_path / model for report, model in pairs.items()}
    assert set(found.files) == {tmp_path / name for name in (*pairs, *single)}


def test_reports_name_the_model_with_its_hash(tmp_path):
    report, model = map(str, written(tmp_path, "a.GPR", "x/b.ST4"))
    sha256 = hashlib.sha256(SAMPLE.model()).hexdigest()
    [entry] = json.loads(run("check", report, model, "--format", "json").stdout)["inputs"]
    assert entry["companions"] == [{"path": model, "sha256": sha256}]
    assert all(sha256 in run("check", report, model, "--format", form).stdout for form in ("html", "markdown", "sarif"))


def first_changed(items, **changes):
    first = items[0]._replace(**changes) if isinstance(items[0], tuple) else replace(items[0], **changes)
    return [first, *items[1:]]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"panels": first_changed(SAMPLE.panels, thickness=16)}, "slab DZ-01"),
        ({"panels": SAMPLE.panels[1:]}, "slab DZ-01"),
        ({"x": [0.02, *SAMPLE.x[1:]]}, "axis 1X"),
        ({"y": [*SAMPLE.y, 20]}, "axis 5Y"),
        ({"beams": first_changed(SAMPLE.beams, width=30)}, "beam KZ-01"),
        ({"beams": first_changed(SAMPLE.beams, levels=(-20, -20))}, "beam KZ-01"),
        ({"beams": SAMPLE.beams[1:]}, "beam KZ-01"),
        ({"columns": [Column("1X 1Y", (40, 90)), *SAMPLE.columns[1:]]}, "column S1-01"),
        ({"walls": [*SAMPLE.walls, Wall("4Y 1X 2X")]}, "a wall on axis 4Y"),
        ({"walls": []}, "a wall on axis 6X"),
    ],
)
def test_a_model_that_differs_is_named_and_left_out(changes, said):
    design = design_of(SAMPLE.report(), replace(SAMPLE, **changes).model())
    assert design == alone(SAMPLE)
    assert f"they differ in {said}" in notes_of(design)


def test_a_model_that_is_left_out_is_no_input(tmp_path):
    report, model = written(tmp_path, "a.GPR", "a.ST4")
    model.write_bytes(replace(SAMPLE, walls=[]).model())
    assert checker.load(report).companions == ()


def refused(*files, **options):
    with pytest.raises(InputError) as error:
        design_of(*files, **options)
    return error.value.problems[0]


def test_a_report_that_is_cut_anywhere_is_refused_with_its_last_line():
    content = SAMPLE.report()
    for end in range(200, len(content) - 3, 487):
        assert refused(content[:end]).place.line == content.count(b"\n", 0, end) + 1


def test_a_model_that_is_cut_anywhere_is_refused():
    content = SAMPLE.model()
    for end in range(20, content.index(b"/Multi"), 53):
        assert refused(SAMPLE.report(), content[:end]).place.file == "r.ST4"


@pytest.mark.parametrize(
    "start", ["¡2     ¡2 ", "¡KZ-03 ¡2Y", "¡KZ-03 ¡GGG", "¡SZ-02 ¡Bx", "¡M1-02 Mduz", "¡1     ¡1     ¡6x"]
)
def test_a_row_lost_from_a_table_of_members_is_an_error(start):
    lines = replace(SAMPLE, walls=SAMPLE.walls * 2).lines()
    lines.remove(next(line for line in lines if line.startswith(start)))
    assert refused(encoded(lines, end=True)).place.line


def test_a_line_lost_from_a_model_is_an_error_or_a_mismatch_or_changes_nothing():
    lines, report = SAMPLE.model().split(b"\n"), SAMPLE.report()
    whole = design_of(report, SAMPLE.model())
    for index in range(0, len(lines), 3):
        try:
            design = design_of(report, b"\n".join(lines[:index] + lines[index + 1 :]))
        except InputError as error:
            assert error.problems[0].place.line
        else:
            assert design == whole or "left out" in notes_of(design)


@pytest.mark.parametrize("garbled", [b"101,25,5x,", b"101,25,50,5,", b"101,25,nan,", b"901,25,50,"])
def test_a_garbled_line_of_a_model_is_named(garbled):
    content = SAMPLE.model()
    line = content.count(b"\n", 0, content.index(b"101,25,50,")) + 1
    assert refused(content.replace(b"101,25,50,", garbled), name="r.ST4").place.line == line


@pytest.mark.parametrize("seed", range(30))
def test_damage_gives_a_design_or_an_error_with_a_place(seed):
    rng = random.Random(seed)
    files = [bytearray(SAMPLE.report()), bytearray(SAMPLE.model())]
    content = files[seed % 2]
    for _ in range(rng.choice([1, 3, 20])):
        at = rng.randrange(len(content))
        content[at : at + rng.choice([0, 1, 1, 30])] = rng.choice([b"", b"\xa1", b"9", b"0", b"-", b"\n", b","])
    try:
        design = design_of(*map(bytes, files))
    except InputError as error:
        assert all(problem.place.file and problem.place.line for problem in error.problems)
    else:
        assert {panel.name for panel in SAMPLE.panels} <= {slab.id for slab in design.slabs}
