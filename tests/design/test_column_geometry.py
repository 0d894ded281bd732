"""Impossible flat slabs and connections are refused with their line."""

import pytest

from checker.base.problems import InputError
from checker.design import Design
from checker.readers import load

LONE = "type: punching\n    column: {x: 400, y: 400}"
FLAT = "type: flat\n    column: {x: 400, y: 400}\n    spans: {x: [6, 6], y: [6, 6]}"
HOLE = "{x: 300, y: 300, centre: {x: %s, y: 0}}"


def write(tmp_path, head, line):
    path = tmp_path / "floor.yaml"
    path.write_text(f"format: 1\nslabs:\n  - id: S\n    thickness: 240\n    {head}\n    {line}\n", encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("head", "line", "words"),
    [
        (LONE, f"openings: [{HOLE % 300}]", "cuts through a column"),
        (LONE + "\n    free_edges: {east: 0}", f"openings: [{HOLE % 800}]", "outside the slab"),
        (LONE, "drop: {x: 350, y: 2000, depth: 120}", "drop panel is smaller than its column"),
        (LONE, "capital: {diameter: 500, depth: 200}", "capital is smaller than its column"),
        (LONE + "\n    capital: {x: 900, y: 900, depth: 250}", "drop: {x: 800, y: 800, depth: 99}", "its capital"),
        (LONE, "drop: {x: 2000, depth: 120}", "neither a rectangle nor a circle"),
        (LONE, "depth: 240", "does not fit"),
        (LONE, "free_edges: {west: 0, east: 0, south: 0, north: 0}", "no slab is left"),
        (LONE, "punching_steel: {kind: ties, diameter: 10, spacing: 100}", "amount of punching steel"),
        (FLAT, "drop: {x: 300, y: 300, depth: 120}", "smaller than its column"),
        (FLAT, "drop: {x: 6 m, y: 2 m, depth: 120}", "middle of a span"),
        (FLAT, "columns: {B2: {offset: {x: 2.9 m, y: 0}}}", "middle of a span"),
        (FLAT, f"columns: {{B2: {{openings: [{HOLE % 6000}]}}}}", "cuts through a column"),
        (FLAT, "columns: {D1: {force: 100}}", "unknown key"),
        (FLAT, "bottom: {x.B.column: Ø12/200}", "unknown key"),
        (FLAT, "top: {x.B.column.4: Ø12/200}", "unknown key"),
        (FLAT, "moments: {x.A-B.column: -20}", "cannot be negative"),
        (FLAT, "edge_beams: {west: {width: 300, depth: 240}}", "no deeper than the slab"),
        ("type: flat", "spans: {x: [], y: [6]}", "1 to 25 spans"),
    ],
)
def test_refused_once_with_its_line(tmp_path, head, line, words):
    with pytest.raises(InputError) as refusal:
        load(write(tmp_path, head, line))
    (problem,) = refusal.value.problems
    assert words in str(problem.message)
    assert problem.place.line == 6 + head.count("\n")


def test_a_column_takes_its_own_keys_then_its_position_s_then_the_slab_s(tmp_path):
    line = "columns: {edge: {column: {diameter: 500}, force: 200}, A2: {force: 250}}"
    design = load(write(tmp_path, FLAT, line))
    found = {name: design.slabs[0].connections[at] for at, name in design.slabs[0].names.items()}
    assert [(found[name].column.outline.x, found[name].force) for name in ("A2", "B1", "B2")] == [
        (500, 250e3),
        (500, 200e3),
        (400, None),
    ]
    assert Design.from_dict(design.to_dict()).slabs == design.slabs


def test_a_changed_copy_has_its_own_grid(tmp_path):
    (slab,) = load(write(tmp_path, FLAT, "cover: 20")).slabs
    assert slab.grid is not None
    assert slab.model_copy(update={"column": None}).grid is None
