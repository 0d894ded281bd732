"""From plain data to a design: defaults, neighbours, and each kind of bad input."""

import copy
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.base.problems import InputError
from checker.base.sides import SIDES
from checker.design import Design, Edge

SIMPLE = dict.fromkeys(SIDES, "simple")
FREE = dict.fromkeys(SIDES, "free")
FULL = {
    "format": 1,
    "name": "Every key",
    "codes": ["ts500", "ceb"],
    "defaults": {"concrete": "C25", "steel": "B420C", "thickness": "15 cm", "cover": 20, "support_width": 250},
    "slabs": [
        {
            "id": "A",
            "storey": 1,
            "lx": 4.35,
            "ly": "510 cm",
            "concrete_factor": 1.7,
            "method": "yield-line",
            "edges": SIMPLE | {"east": {"support": ["B", "C"], "width": "30 cm"}, "north": "fixed"},
            "loads": {"dead": "0.53 t/m2", "live": 2, "design": 11, "use": "konut", "sustained": 0.3, "dynamic": False},
            "bottom": {"x": "Ø8/30 + Ø8/30 P", "y": "Q188"},
            "top": {"east": "Ø10/20", "west": "none"},
            "depth": {"x": 126},
            "moments": {"x": 7.1, "east": -9.3, "x.top": 1},
            "anchorage": {"east": "50 cm"},
            "partitions": "sensitive",
            "exposure": "damp",
            "roof": True,
            "against_soil": False,
        },
        {"id": "B", "lx": 1.5, "edges": {"east": "free"}, "loads": {"line": [{"dead": 2, "from_tip": "5 cm"}]}},
        {"id": "C", "top": {}},
    ],
    "waivers": [{"rule": "ts500.cover", "slab": "A", "at": "x", "reason": "Plastered"}],
}


def design(*slabs, **more):
    return Design.from_dict({"slabs": list(slabs), **more})


def problems(*slabs, **more):
    with pytest.raises(InputError) as caught:
        design(*slabs, **more)
    for problem in caught.value.problems:
        assert problem.hint
        assert problem.render("tr") != problem.render("en")
    return caught.value.problems


def only_problem(*slabs, **more):
    (problem,) = problems(*slabs, **more)
    return problem.render()


def test_values_are_in_newtons_and_millimetres():
    slab = Design.from_dict(FULL).slabs[0]
    assert (slab.lx, slab.ly, slab.thickness, slab.loads.dead) == (4350, 5100, 150, 0.0053)
    assert slab.moments == {"x": 7100, "east": 9300, "x.top": 1000}


def test_what_is_not_stated_stays_unknown():
    slab = design({"id": "A"}).slabs[0]
    stated = (slab.thickness, slab.cover, slab.support_width, slab.lx, slab.concrete, slab.top, slab.partitions)
    assert {*stated, slab.loads.live, slab.loads.finishes, slab.bottom, slab.concrete_factor} == {None}
    assert slab.to_dict() == {"id": "A"}


def test_a_design_survives_being_written_copied_and_pickled():
    before = copy.deepcopy(FULL)
    read = Design.from_dict(FULL)
    assert before == FULL
    assert Design.from_dict(read.to_dict()) == read == pickle.loads(pickle.dumps(read)) == copy.deepcopy(read)
    assert read.to_dict()["slabs"][0]["loads"]["dead"] == "5.3 kN/m2"
    assert read.to_dict()["slabs"][2]["top"] == {}


def test_a_key_replaces_its_default_whole_and_an_empty_key_cancels_it():
    defaults = {"loads": {"finishes": 1.5, "live": 2}, "cover": 20}
    a, b = design({"id": "A"}, {"id": "B", "loads": {"live": 5}, "cover": None}, defaults=defaults).slabs
    assert (a.loads.finishes, a.cover, b.loads.finishes, b.loads.live, b.cover) == (0.0015, 20, None, 0.005, None)


def test_a_default_of_another_type_is_ignored_but_still_checked():
    mixed = design({"id": "A"}, {"id": "N", "type": "joist"}, defaults={"span": "y"})
    assert (mixed.slabs[0].to_dict(), mixed.slabs[1].span, mixed.notes) == ({"id": "A"}, "y", [])
    (note,) = design({"id": "A"}, defaults={"span": "y"}).notes
    assert "defaults.span: no slab in this file" in note.render()
    assert "defaults.span: " in only_problem({"id": "A"}, defaults={"span": "z"})
    assert "the key belongs to: joist" in only_problem({"id": "A", "span": "y"})


def test_a_neighbour_must_have_edges():
    assert "no edges to share" in only_problem({"id": "A", "edges": {"east": "S"}}, {"id": "S", "type": "punching"})


def test_turkish_words_in_any_case():
    edges = {"west": "SÜREKSİZ", "east": "Sürekli", "south": "ANKASTRE", "north": "serbest"}
    read = design({"id": "A", "type": "PLAK", "edges": edges, "partitions": "Yok"}, codes="TS 500, TBDY")
    assert [edge.support for edge in read.floor.edges("A").values()] == ["simple", "continuous", "fixed", "free"]
    assert (read.slabs[0].type, read.slabs[0].partitions, read.codes) == ("solid", "none", ("ts500", "tbdy2018"))


def test_naming_a_neighbour_on_one_side_is_enough():
    floor = Design.from_dict(FULL).floor
    assert floor.edges("A")["east"] == Edge("shared", ("B", "C"), 300)
    assert floor.edges("A")["west"] == Edge("simple", (), 250)
    assert floor.edges("B") == {"west": Edge("shared", ("A",), 300), "east": Edge("free", (), 0)}
    assert floor.graph()["C"]["A"] == {"side": "west"}


def test_neighbours_that_name_one_edge_are_gathered_whatever_their_order():
    slabs = [
        {"id": "C", "edges": {"east": {"support": "A", "width": 200}}},
        {"id": "B", "edges": {"east": "A"}},
        {"id": "A", "support_width": 300, "edges": {"west": "continuous"}},
    ]
    for order in (slabs, slabs[::-1]):
        floor = design(*order).floor
        assert floor.edges("A") == {"west": Edge("shared", ("B", "C"), 200)}
        assert floor.edges("B")["east"].width is None


def test_equal_extra_bars_may_be_listed_under_both_slabs():
    a = {"id": "A", "edges": {"east": "B"}, "top": {"east": "Ø8/20 + Ø10/40"}}
    assert len(design(a, {"id": "B", "top": {"west": "fi10/400 + fi8/200"}}).slabs) == 2


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"thicknes": 120}, "thicknes: unknown key\n    Did you mean 'thickness'?"),
        ({"kalınlık": 120}, "Did you mean 'thickness'?"),
        ({"Lx": 4}, "Did you mean 'lx'?"),
        ({"live": 2}, "It belongs inside one of: loads."),
        ({"loads": {"q": 2}}, "loads.q: unknown key\n    Did you mean 'live'?"),
        ({"edges": {"sol": "simple"}}, "Did you mean 'west'?"),
        ({"edges": {"west": "simpel"}}, "Did you mean 'simple'?"),
        ({"edges": {"west": {"width": 300}}}, "edges.west.support: this key is required"),
        ({"edges": {"west": {"support": "free", "width": 300}}}, "a free edge has no support"),
        ({"edges": {"west": ["simple", "B"]}}, "expected a support"),
        ({"edges": {"west": []}}, "expected a support"),
        ({"edges": {"west": "A"}}, "not its own neighbour"),
        ({"edges": "simple"}, "edges: expected keys with values"),
        ({"type": "solit"}, "Did you mean 'solid'?"),
        ({"edges": FREE}, "every edge is free"),
        ({"edges": FREE | {"west": "simple"}}, "cannot stand"),
        ({"lx": 0.5, "support_width": 500, "edges": SIMPLE}, "leave no clear span"),
        ({"thickness": 100, "cover": 60}, "more than half the thickness"),
        ({"thickness": 60, "cover": 30, "bottom": {"x": "Ø16/20", "y": "Ø16/20"}}, "take 62 mm"),
        ({"thickness": 120, "depth": {"x": 120}}, "depth.x: an effective depth of 120 mm does not fit"),
        ({"loads": {"finishes": 1, "dead": 4}}, "both given"),
        ({"loads": {"line": [{"x": 1}]}}, "loads.line[1]: the line load has no value"),
        ({"loads": {"line": [{"dead": 1, "x": 1, "y": 1}]}}, "exactly one position"),
        ({"loads": {"line": {"dead": 1, "x": 1}}}, "expected a list"),
        ({"lx": 4, "loads": {"line": [{"dead": 1, "x": 4.1}]}}, "lies off a span of 4 m"),
        ({"lx": 1, "edges": FREE | {"west": "fixed"}, "loads": {"line": [{"dead": 1, "from_tip": 2}]}}, "lies off"),
        ({"edges": SIMPLE, "loads": {"line": [{"dead": 1, "from_tip": 0}]}}, "only a cantilever has a tip"),
        ({"moments": {"y": -3}}, "goes under 'y.top'"),
        ({"moments": {"x.top": 1, "x": {"top": 2}}}, "given twice"),
        ({"edges": {"east": "free"}, "moments": {"east": 3}}, "a moment is stated at a free edge"),
        ({"edges": {"east": "free"}, "top": {"east": "Ø8/20"}}, "bars are listed at a free edge"),
        ({"top": {"east": None}}, "top.east: expected bars, found an empty value"),
        ({"top": {"east": "Ø8/20 pilye"}}, "bent bars are listed as top bars"),
        ({"bottom": {"x": "2Ø14"}}, "has no spacing"),
        ({"bottom": {"west": "Ø8/20"}}, "bottom.west: unknown key"),
        ({"bottom": {"x": "R257", "y": "R257"}}, "listed under both x and y"),
    ],
)
def test_a_fault_in_one_slab(keys, expected):
    text = only_problem({"id": "A", **keys})
    assert text.startswith("slab A: ")
    assert expected in text


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ({"edges": {"east": "b"}}, {}, "Did you mean 'B'?"),
        ({"edges": {"east": "B"}}, {"edges": {"west": "simple"}}, "its own 'west' edge is simple"),
        ({"edges": {"east": "B"}}, {"edges": {"west": "free"}}, "its own 'west' edge is free"),
        ({"edges": {"east": "B"}}, {"edges": {"west": "C"}}, "write 'west: [C, A]'"),
        ({"edges": {"east": "B"}}, {"edges": {"north": "A"}}, "puts A on its 'north' side"),
        ({"edges": {"east": "B"}}, {"edges": {"east": "A"}}, "puts A on its 'east' side"),
        ({"edges": {"east": "B", "north": "B"}}, {}, "along one side only"),
        ({"edges": {"east": ["B", "B"]}}, {}, "listed twice"),
        ({"edges": {"east": "B"}, "storey": 1}, {"storey": 2}, "on another storey"),
        ({"edges": {"north": "B", "south": "C"}}, {"edges": {"north": "C"}}, "leads back to"),
        (
            {"edges": {"east": {"support": "B", "width": 300}}},
            {"edges": {"west": {"support": "A", "width": 250}}},
            "300 mm wide here and 250 mm under B",
        ),
        ({"edges": {"east": "B"}, "top": {"east": "Ø8/20"}}, {"top": {"west": "Ø8/25"}}, "Ø8/200 here and Ø8/250"),
        ({"top": {"east": "none"}}, {"edges": {"west": "A"}, "top": {"west": "Ø8/25"}}, "Ø8/250 here and none"),
    ],
)
def test_a_fault_between_slabs_is_reported_once(a, b, expected):
    assert expected in only_problem({"id": "A", **a}, {"id": "B", **b}, {"id": "C"})


def test_two_cantilevers_cannot_hold_each_other_up():
    found = problems({"id": "A", "edges": FREE | {"east": "B"}}, {"id": "B", "edges": FREE | {"west": "A"}})
    assert [(problem.slab, "cannot stand" in str(problem.message)) for problem in found] == [("A", True), ("B", True)]


def test_a_long_row_of_neighbours_needs_no_recursion():
    row = [{"id": f"D{n}", "edges": {"east": f"D{n + 1}"}} for n in range(3000)]
    assert len(design(*row, {"id": "D3000"}).slabs) == 3001
    assert "leads back" in only_problem(*row, {"id": "D3000", "edges": {"east": "D0"}})


@pytest.mark.parametrize(
    ("slabs", "more", "expected"),
    [
        ([], {}, "no slabs"),
        (["A"], {}, "slabs[1]: expected keys with values"),
        ([{"lx": 4}], {}, "slab #1: id: the slab has no id"),
        ([{"id": "A"}, {"id": "A "}], {}, "already used at #1"),
        ([{"id": "A\x1b[2J"}], {}, "expected a name, found 'A\\x1b[2J'"),
        ([{"id": "Free"}], {}, "means a kind of support"),
        ([{"id": "A", "novel": 1}], {"format": 2}, "format '2' is not supported"),
        ([{"id": "A"}], {"default": {}}, "Did you mean 'defaults'?"),
        ([{"id": "A"}], {"codes": ["ts500", "ec2"]}, "codes[2]: unknown code"),
        ([{"id": "A"}], {"codes": []}, "no code is chosen"),
        ([{"id": "A"}], {"defaults": {"id": "B"}}, "cannot share an id"),
        ([{"id": "A"}], {"defaults": {"covre": 20}}, "defaults.covre: unknown key\n    Did you mean 'cover'?"),
        ([{"id": "A"}, {"id": "B"}], {"defaults": {"cover": 2}}, "defaults.cover: 2 mm is outside"),
        ([{"id": "A"}, {"id": "B"}], {"defaults": {"type": "soild"}}, "defaults.type: unknown slab type"),
        ([{"id": "A", "cover": 20}], {"defaults": {"cover": 2}}, "defaults.cover: 2 mm is outside"),
        ([{"id": "A", "top": {}}], {"defaults": {"top": {"up": "Ø8/20"}}}, "defaults.top.up: unknown key"),
        ([{"id": "A"}], {"waivers": [{"rule": "r", "slab": "a", "reason": "x"}]}, "Did you mean 'A'?"),
        ([{"id": "A"}], {"waivers": [{"rule": "r", "reason": "x"}]}, "waivers[1].slab: this key is required"),
        ([{"id": "A"}], {"waivers": [{"rule": "r", "slab": "A", "reason": " "}]}, "reason: expected text"),
    ],
)
def test_a_fault_in_the_file(slabs, more, expected):
    assert expected in only_problem(*slabs, **more)


def test_one_fault_hides_no_other_and_causes_none():
    a = {"id": "A", "lx": 450, "thickness": 100, "depth": {"x": 110, "z": 90}, "edges": {"east": "Z", "wets": "B"}}
    found = problems(a, {"id": "B", "type": "?"}, {"id": "C", "edges": {"east": "B", "west": "A2"}}, nmae="x")
    assert sorted((problem.slab or "", str(problem.message).split(":")[0]) for problem in found) == [
        ("", "nmae"),
        ("A", "depth.x"),
        ("A", "depth.z"),
        ("A", "edges.east"),
        ("A", "edges.wets"),
        ("A", "lx"),
        ("B", "type"),
        ("C", "edges.west"),
    ]


def paths(data, path=()):
    yield path
    if isinstance(data, dict | list):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield from paths(data[key], (*path, key))


SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=6) | st.sampled_from(["A", "free"])
KEYS = st.sampled_from(["x", "id", "west", "support", "type", "", "{", 1, None])
ANYTHING = st.recursive(SCALARS, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=2))


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.sampled_from(list(paths(FULL))), ANYTHING)
def test_any_value_anywhere_is_read_faithfully_or_explained(path, value):
    holder = {"file": copy.deepcopy(FULL)}
    *parents, last = ("file", *path)
    node = holder
    for key in parents:
        node = node[key]
    node[last] = value
    try:
        read = Design.from_dict(holder["file"])
    except InputError as error:
        assert error.problems
        assert all(problem.hint and problem.render("tr") != problem.render("en") for problem in error.problems)
    else:
        assert Design.from_dict(read.to_dict()) == read
