"""`slabcheck fill`: the file that it writes, and what it says when it writes none."""

import codecs
import json

import pytest

import checker
from tests.cli.running import run
from tests.floors import EXAMPLES, panel

HEAD = """\
format: 1
defaults:  # şantiye: Çiğli
  concrete: C25
  steel: B420C
  cover: 15 mm
  support_width: 25 cm
  lx: 4.00
  ly: 5.00
  edges: {west: simple, east: simple, south: simple, north: simple}
  loads: {finishes: 1.5, use: dwelling}
"""
THICK = HEAD + "  thickness: 14 cm\n"
MARK = "# added by fill"


@pytest.fixture
def filled(tmp_path):
    """The text that is written for a text, which must pass."""

    def fill(text, *options, name="floor.yaml"):
        source, target = tmp_path / name, tmp_path / "filled.yaml"
        source.write_bytes(text if isinstance(text, bytes) else text.encode())
        result = run("fill", source, "-o", target, "--force", *options)
        assert result.exit_code == 0, result.stderr
        assert checker.check(target).exit_status() == 0
        return target.read_bytes().decode()

    return fill


def slabs_in(text, tmp_path):
    (tmp_path / "read.yaml").write_text(text, "utf-8")
    return checker.load(tmp_path / "read.yaml").slabs


def test_only_marked_lines_are_added(filled):
    given = HEAD + "slabs:\n\n# salon\n-   id: 11.10   # 'eski' ad\n    lx: 4.20  \n\n    # son\n-   id: no\n# bitti\n"
    lines = filled(given).splitlines()
    assert [line for line in lines if not line.endswith(MARK)] == given.splitlines()
    assert [line.split(":")[0].strip() for line in lines if line.endswith(MARK)] == ["thickness", "bottom", "top"] * 2


@pytest.mark.parametrize(
    ("slab", "expected"),
    [
        ("id: D1\n    bottom: {x: fi10/15}  # mine", ["bottom: {x: fi10/15, y: Ø8/", f"# mine  {MARK}: y\n"]),
        ("id: D1\n    bottom:\n      x: fi10/15  # mine", ["      x: fi10/15  # mine\n      y: Ø8/"]),
        ("id: D1\n    bottom: {x: fi10/15,  # mine\n    }", ["{x: fi10/15, y: Ø8/", "# mine"]),
        ("id: D1\n    bottom:  # later\n    top: ~", ["bottom: {x: Ø8/", "# later", "top: {west: Ø8/"]),
        ("id: D1\n    bottom: {}", ["bottom: {x: Ø8/"]),
        ("{id: D1, bottom: , top}", ["bottom: {x: Ø8/", "top: {west: Ø8/"]),
        ("{id: D1}  # mine", ["{id: D1, bottom: {x: Ø8/", f"# mine  {MARK}: bottom, top"]),
        ("id: D1\n    storey: >-\n      zemin\n", ["      zemin\n    bottom: {"]),
    ],
)
def test_additions_follow_the_layout_that_they_meet(filled, slab, expected):
    text = filled(f"{THICK}slabs:\n  - {slab}")
    assert [part for part in expected if part not in text] == []


def test_a_default_that_is_replaced_whole_is_repeated(filled):
    text = filled(THICK + "  bottom: {x: fi10/15}\nslabs:\n  - id: D1\n")
    assert "\n  bottom: {x: fi10/15}\n" in text
    assert "\n    bottom: {x: fi10/15, y: Ø8/" in text
    assert f"{MARK}: y\n" in text


def test_what_is_added_to_an_anchor_does_not_reach_its_aliases(filled, tmp_path):
    slabs = """slabs:
  - &first
    id: D1
    bottom: &bars {x: Ø12/150}  # typical
  - {id: D2, lx: 5.5, ly: 5.5, thickness: 170, bottom: *bars}
  - &third
    <<: *first
    id: D3
    lx: 3
  - {<<: *third, id: D4, lx: 4.5, ly: 4.5}
"""
    text = filled(THICK + slabs)
    assert "# typical" in text
    expected = checker.fill(tmp_path / "floor.yaml").slabs
    assert [slab.to_dict() for slab in slabs_in(text, tmp_path)] == [slab.to_dict() for slab in expected]
    assert len({str(slab.bottom["y"]) for slab in expected}) > 1


@pytest.mark.parametrize(
    ("encoding", "line_end", "start"),
    [("utf-8-sig", "\r\n", "\ufeff"), ("cp1254", "\r\n", ""), ("utf-16", "\r\n", "\ufeff"), ("utf-8", "\n", "")],
)
def test_a_windows_file_keeps_its_letters_and_line_ends(filled, encoding, line_end, start):
    given = THICK + "slabs:\n  - id: Döşeme-1\n    bottom: {x: Ø10/150}\n"
    assert filled(given.replace("\n", line_end).encode(encoding)) == start + filled(given).replace("\n", line_end)


def test_json_and_schedules_come_out_as_marked_yaml(filled):
    as_json = json.dumps({"format": 1, "slabs": [panel(bottom=None)]})
    assert f"{MARK}\n" in filled(as_json, name="floor.json")
    schedule = (
        "id;concrete;steel;cover;support_width;lx;ly;west;east;south;north;finishes;use\n"
        "D1;C25;B420C;15 mm;250 mm;4 m;5 m;simple;simple;simple;simple;1,5 kN/m2;dwelling\n"
    )
    text = filled(codecs.BOM_UTF8 + schedule.encode(), name="floor.csv")
    assert text.startswith("# Converted from floor.csv.")
    assert text.count(MARK) == 3


def test_a_column_that_was_not_read_stops_the_filling(tmp_path):
    schedule = (
        "id;concrete;steel;cover;support_width;lx;ly;west;east;south;north;finishes;use;walls\n"
        "D1;C25;B420C;15 mm;250 mm;4 m;5 m;simple;simple;simple;simple;1,5 kN/m2;dwelling;3\n"
    )
    (tmp_path / "floor.csv").write_text(schedule, encoding="utf-8")
    result = run("fill", tmp_path / "floor.csv", "-o", tmp_path / "filled.yaml")
    assert (result.exit_code, (tmp_path / "filled.yaml").exists()) == (3, False)
    assert "walls: 3" in result.stderr


def test_filling_again_changes_nothing(filled):
    once = filled(HEAD + "slabs:\n  - id: D1\n")
    assert filled(once) == once


def test_the_standard_output_holds_only_the_design(tmp_path):
    result = run("fill", EXAMPLES / "missing-steel.yaml", "--lang", "tr")
    assert slabs_in(result.stdout, tmp_path)[0].bottom
    assert "# fill ekledi" in result.stdout
    assert "6 değer eklendi" in result.stderr


def test_no_file_is_replaced_unasked(tmp_path):
    source, other = tmp_path / "floor.yaml", tmp_path / "other.yaml"
    for path in (source, other):
        path.write_text(HEAD + "slabs:\n  - id: D1\n", "utf-8")
    before = source.read_bytes()
    for target in (source, other):
        assert run("fill", source, "-o", target).exit_code == 2
        assert target.read_bytes() == before
    assert run("fill", source, "-o", source, "--force").exit_code == 0
    assert MARK in source.read_text("utf-8")


@pytest.mark.parametrize(
    ("slab", "lang", "status", "words"),
    [
        ("thickness: 90 mm", "en", 1, ["floor.yaml:13: slab D1: blocked by", "TS 500 11.4.2", "Nothing was written"]),
        ("thickness: 90 mm", "tr", 1, ["engel", "TS 500 11.4.2", "Dosya yazılmadı"]),
        ("depth: {x: 30 mm, y: 30 mm}", "en", 1, ["keeps the stated `depth`"]),
        ("concrete:", "en", 3, ["supply concrete"]),
        ("lx: wide", "en", 2, ["floor.yaml:13"]),
    ],
)
def test_nothing_is_written_where_nothing_passes(tmp_path, slab, lang, status, words):
    source, target = tmp_path / "floor.yaml", tmp_path / "filled.yaml"
    source.write_text(f"{HEAD}slabs:\n  - id: D1\n    {slab}\n", "utf-8")
    result = run("fill", source, "-o", target, "--lang", lang)
    assert (result.exit_code, target.exists(), result.stdout) == (status, False, "")
    assert [word for word in words if word not in result.stderr] == []


def test_an_office_pack_is_named_on_the_command_line(filled):
    given = HEAD.replace("15 mm", "20 mm") + "slabs:\n  - id: D1\n"
    assert "top: {west: Ø10/" in filled(given, "--rules", EXAMPLES / "office-rules")
