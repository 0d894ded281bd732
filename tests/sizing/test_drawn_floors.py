"""`fill` and the cures on a floor that is drawn."""

import pytest
import yaml

import checker
from tests.cli.running import run
from tests.floors import SIMPLE, find
from tests.sizing.test_cures import edits, verified_cures

COMMON = {"concrete": "C25", "steel": "B420C", "cover": "20 mm", "loads": {"finishes": 1.5, "use": "dwelling"}}
BARS = {"thickness": "140 mm", "bottom": {"x": "Ø10/150", "y": "Ø10/150"}}
OUTER = dict.fromkeys(("KS", "KN", "KW", "KE"), "Ø10/200")


def box(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def beam(name, *ends):
    return {"id": name, "beam": list(ends), "width": "250 mm", "depth": "500 mm"}


def rooms(west=None, east=None, middle=None):
    """Two rooms of 5 × 6 m on beams, with KM between them."""
    supports = [
        *(beam("KS", [0, 0], [10, 0]), beam("KN", [0, 6], [10, 6])),
        *(beam("KW", [0, 0], [0, 6]), beam("KE", [10, 0], [10, 6])),
        *(middle or [beam("KM", [5, 0], [5, 6])]),
    ]
    slabs = [
        {"id": "D1", "outline": box(0, 0, 5, 6)} | (west or {}),
        {"id": "D2", "outline": box(5, 0, 10, 6)} | (east or {}),
    ]
    storeys = [{"id": "1", "supports": supports}]
    return {"format": 1, "defaults": COMMON | {"storey": "1"}, "storeys": storeys, "slabs": slabs}


def reinforced(west, east, middle=None):
    def slab(far, top):
        return BARS | {"top": {name: bars for name, bars in OUTER.items() if name != far} | top}

    return rooms(slab("KE", west), slab("KW", east), middle)


def filled(data, folder):
    source, target = folder / "open.yaml", folder / "filled.yaml"
    source.write_text(yaml.safe_dump(data, default_flow_style=None, allow_unicode=True), "utf-8")
    return run("fill", source, "-o", target), target


def test_a_drawn_floor_gets_the_sizes_of_the_same_floor_typed():
    spans = {"lx": "5 m", "ly": "6 m", "support_width": "250 mm"}
    slabs = [{"id": "D1", "edges": SIMPLE | {"east": "D2"}}, {"id": "D2", "edges": SIMPLE | {"west": "D1"}}]
    typed = checker.fill({"format": 1, "defaults": COMMON | spans, "slabs": slabs})
    for one, other in zip(checker.fill(rooms()).slabs, typed.slabs, strict=True):
        assert (one.thickness, one.bottom, one.top) == (other.thickness, other.bottom, other.top)


def test_the_filled_file_is_still_drawn_and_lists_a_support_once(tmp_path):
    given = rooms({"top": {"KM": "Ø12/150", "KS": "Ø10/200"}})
    result, target = filled(given, tmp_path)
    assert result.exit_code == 0, result.stderr
    assert checker.check(target).exit_status() == 0
    west, east = yaml.safe_load(target.read_text("utf-8"))["slabs"]
    assert west.keys() == east.keys() == {"id", "outline", "thickness", "bottom", "top"}
    assert west["outline"] == box(0, 0, 5, 6)
    assert (west["top"].keys(), east["top"].keys()) == ({"KM", "KS", "west", "north"}, {"east", "south", "north"})


def test_a_slab_that_no_hand_method_describes_is_filled_too(tmp_path):
    given = rooms(east={"thickness": "140 mm", "holes": [[[7, 2], [8, 2], [7, 3]]]})
    result, target = filled(given, tmp_path)
    report = checker.check(target)
    assert (result.exit_code, report.exit_status(), report.slabs[1].scope.system.name) == (0, 0, "plate")


@pytest.mark.parametrize(
    ("west", "east", "keys"),
    [
        ({"KM": "Ø8/400"}, {}, {("D1", "KM")}),
        ({"east": "Ø8/400"}, {}, {("D1", "east")}),
        ({"KM": "Ø8/400"}, {"west": "Ø8/400"}, {("D1", "KM"), ("D2", "west")}),
    ],
)
def test_a_cure_changes_bars_under_the_key_that_lists_them(west, east, keys):
    given = reinforced(west, east)
    check = find(checker.check(given), "ts500.flexure.strength", "west", "D2")
    assert {(edit.slab, edit.key[1]) for edit in check.cure_edits} == keys
    assert verified_cures(given)


def test_a_cure_leaves_the_heavier_bars_of_a_sides_other_support():
    halves = [beam("K1", [5, 0], [5, 3]), beam("K2", [5, 3], [5, 6])]
    given = reinforced({"K1": "Ø8/400", "K2": "Ø14/100"}, {}, halves)
    (edit,) = edits(find(checker.check(given), "ts500.flexure.strength", "east", "D1"))
    assert edit.startswith("top.K1: ")
    assert verified_cures(given)


def test_a_thin_drawn_slab_is_thickened():
    given = reinforced({"KM": "Ø12/150"}, {})
    given["slabs"][0]["thickness"] = "110 mm"
    # Equation 11.1, with one long edge continuous: 4750 / (15 + 20 / 1.2) × (1 − 6 / 22 / 4) = 139.8 mm.
    assert edits(find(checker.check(given), "ts500.two-way.thickness", slab="D1")) == ["thickness: 140 mm"]
    assert verified_cures(given)


def test_a_check_that_waits_on_a_question_costs_no_search(monkeypatch):
    monkeypatch.setattr("checker.sizing.cures.CureSearch", None)
    given = reinforced({}, {})
    given["defaults"]["bars_complete"] = False
    report = checker.check(given)
    assert report.verdict == "unknown"
    assert "bars_complete" in find(report, "ts500.flexure.strength", "east", "D1").missing


@pytest.mark.parametrize(
    ("south", "north", "given"), [(0, 4, {}), (2, 8, {}), (2, 8, {"top": {"west": "Ø12/150"}}), (-1, 7, {})]
)
def test_slabs_that_share_a_part_of_a_side_list_no_different_bars(south, north, given, tmp_path):
    data = rooms(east={"outline": box(5, south, 10, north)} | given)
    data["storeys"][0]["supports"] = [
        *(beam("K1", [0, 0], [5, 0]), beam("K2", [0, 6], [5, 6]), beam("K3", [0, 0], [0, 6])),
        *(beam("K4", [5, south], [10, south]), beam("K5", [5, north], [10, north])),
        *(beam("K6", [10, south], [10, north]), beam("KM", [5, min(south, 0)], [5, max(north, 6)])),
    ]
    result, target = filled(data, tmp_path)
    assert result.exit_code == 0, result.stderr
    west, east = checker.load(target).slabs
    assert len({str(bars) for bars in (west.top.get("east"), east.top.get("west")) if bars}) == 1
