"""The plan of a drawn floor, read back from its SVG as shapes in metres."""

import re
from functools import cache
from itertools import combinations, pairwise, product

import pytest
import shapely
import yaml
from pytest import approx

import checker
from checker.report.drawings import floor_plans, palette, slab_drawings
from checker.report.drawings.sheet import text_width
from tests.cli.running import run
from tests.report.test_drawings import PANEL, PLAIN, SVG, link, root, words

COMMON = {key: PANEL[key] for key in ("concrete", "steel", "thickness", "cover", "loads")}
COMMON |= {"storey": "1", "bottom": {"x": "Ø10/150", "y": "Ø10/150"}, "top": {"x": "Ø10/150", "y": "Ø10/150"}}


def box(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def beam(name, *ends):
    return {"id": name, "beam": list(ends), "width": "250 mm", "depth": "500 mm"}


def design():
    """A room, an L of two panels with a joint between them, a triangle, and a narrow eave along the south."""
    loads = PANEL["loads"] | {
        "line": [{"from": [6, 1], "to": [8, 3], "dead": "5 kN/m"}],
        "point": [{"at": [8, 1], "live": "5 kN", "size": "400 mm"}],
    }
    supports = [
        *(beam("K1", [0, 0], [9, 0]), beam("K2", [0, 4], [5, 4]), beam("K3", [5, 0], [5, 6])),
        *(beam("K4", [9, 0], [9, 6]), beam("K5", [5, 6], [9, 6]), beam("K6", [0, 4], [5, 6])),
        {"id": "P1", "wall": [[0, 0], [0, 4]], "width": "300 mm"},
        {"id": "S1", "column": [9, 0], "size": {"x": "400 mm", "y": "600 mm"}},
    ]
    axes = [{"id": name, "line": [[x, 0], [x, 1]]} for name, x in (("A", 0), ("B", 5), ("C", 9), ("far", 90))]
    axes += [{"id": name, "line": [[0, y], [1, y]]} for name, y in (("1", 0), ("2", 4), ("2a", 4.1))]
    strips = [{"id": "CS", "line": [[5, 5], [9, 5]], "width": "1000 mm"}]
    return {
        "defaults": COMMON,
        "storeys": [{"id": "1", "supports": supports, "axes": axes, "column_strips": strips}],
        "slabs": [
            {"id": "D1", "outline": box(0, 0, 5, 4), "thickness": "70 mm"},
            {"id": "D2", "outline": box(5, 0, 9, 4), "holes": [box(5.5, 2.5, 6.5, 3.5)], "loads": loads},
            {"id": "D3", "outline": box(5, 4, 9, 6)},
            {"id": "T1", "outline": [[0, 4], [5, 4], [5, 6]], "moments": {"x": "4 kNm/m", "south": "6 kNm/m"}},
            {"id": "E1", "outline": box(0, -0.35, 9, 0)},
        ],
    }


@cache
def report():
    return checker.check(design(), cures=False)


def runs(path):
    numbers = ([float(n) for n in part.split()] for part in path.get("d").split("M")[1:])
    return [list(zip(xy[::2], xy[1::2], strict=True)) for xy in numbers]


class Plan:
    """D1, 5 m wide with its south-west corner at the origin, gives the scale."""

    def __init__(self, drawing):
        self.svg = root(drawing)
        self.slabs = {}
        for group in self.svg.iter(SVG + "a"):
            self.slabs.setdefault(group.get("href")[1:], group.find(SVG + "path"))
        left, _, right, self.bottom = shapely.Polygon(runs(self.slabs["D1"])[0]).bounds
        self.left, self.metre = left, (right - left) / 5

    def point(self, x, y):
        return (x - self.left) / self.metre, (self.bottom - y) / self.metre

    def lines(self, *paths):
        return shapely.MultiLineString([[self.point(*p) for p in one] for path in paths for one in runs(path)])

    def drawn(self, **style):
        """The first path of a style: the legend's come later."""
        wanted = {key.replace("_", "-"): value for key, value in style.items()}.items()
        return self.lines(next(path for path in self.svg.iter(SVG + "path") if wanted <= path.attrib.items()))


@pytest.fixture(scope="module")
def plan():
    (drawing,) = floor_plans(report(), "en", link)
    return Plan(drawing)


def is_at(found, *lines):
    return found.hausdorff_distance(shapely.MultiLineString(lines)) < 0.04


def ring(corners):
    return [*corners, corners[0]]


def test_each_slab_has_its_outline_to_scale_with_north_up(plan):
    for slab in design()["slabs"]:
        assert is_at(plan.lines(plan.slabs[slab["id"]]), *map(ring, [slab["outline"], *slab.get("holes", ())]))


def test_a_verdict_has_a_colour_and_a_mark(plan):
    group = next(a for a in plan.svg.iter(SVG + "a") if a.get("href") == "#D1")
    assert plan.slabs["D1"].get("fill") == palette.fill("fail")
    assert [path.get("stroke") for path in group.iter(SVG + "path")][1:] == [palette.VERDICT_COLOURS["fail"]]


def test_members_and_loads_lie_where_they_are_stated(plan):
    assert is_at(plan.drawn(fill="#7b8794"), ring(box(-0.15, 0, 0.15, 4)))
    assert is_at(plan.drawn(fill=palette.INK), ring(box(8.8, -0.3, 9.2, 0.3)))
    assert plan.drawn(fill="#d5dae0").distance(shapely.Point(2.5, 3.875)) < 0.01
    assert is_at(plan.drawn(fill=palette.STEEL + "1c"), ring(box(5, 4.5, 9, 5.5)))
    assert is_at(plan.drawn(stroke="#d9822b"), [[6, 1], [8, 3]])
    assert is_at(plan.drawn(fill="#d9822b"), ring(box(7.8, 0.8, 8.2, 1.2)))


def test_a_joint_is_drawn_once_and_free_edges_only_where_nothing_holds_them(plan):
    joint = plan.drawn(stroke_dasharray="1.2 2.4")
    assert is_at(joint, [[5, 4], [9, 4]]) and joint.length == approx(4, abs=0.05)
    assert is_at(plan.drawn(stroke_dasharray="5 4"), [[0, 0], [0, -0.35], [9, -0.35], [9, 0]])


def test_axes_that_cross_the_floor_have_bubbles_apart_and_their_distances(plan):
    said = [text.text for text in plan.svg.iter(SVG + "text")]
    assert {"A", "B", "C", "1", "2", "2a", "5", "4", "N", "K1", "S1", "P1"} <= set(said) and "far" not in said
    bubbles = [(float(c.get("cx")), float(c.get("cy"))) for c in plan.svg.iter(SVG + "circle") if c.get("r") == "8"]
    assert [plan.point(*centre)[0] for centre in bubbles[:3]] == approx([0, 5, 9], abs=0.01)
    assert min(shapely.Point(a).distance(shapely.Point(b)) for a, b in combinations(bubbles, 2)) >= 16


def name_boxes(drawing):
    found = {}
    for group in root(drawing).iter(SVG + "a"):
        turned = group.find(SVG + "g")
        for text in group.iter(SVG + "text"):
            if text.text == group.get("href")[1:]:
                x, y, size = float(text.get("x")), float(text.get("y")), float(text.get("font-size", 11))
                half = text_width(text.text, size) / 2
                shape = shapely.box(x - half, y - 0.75 * size, x + half, y)
                if turned is not None:
                    angle, *about = map(float, turned.get("transform")[7:-1].split())
                    shape = shapely.affinity.rotate(shape, angle, tuple(about))
                assert size >= 6.5
                found[text.text] = shape
    return found


def test_a_name_lies_inside_its_slab_even_in_a_triangle_or_an_eave(plan):
    names = name_boxes(floor_plans(report(), "en", link)[0])
    assert names.keys() == plan.slabs.keys()
    for name, shape in names.items():
        outer, *holes = runs(plan.slabs[name])
        assert shapely.Polygon(outer, holes).contains(shape), name


def grid(xs, ys):
    beams = [beam(f"KY{n}", [x, ys[0]], [x, ys[-1]]) for n, x in enumerate(xs)]
    beams += [beam(f"KX{n}", [xs[0], y], [xs[-1], y]) for n, y in enumerate(ys)]
    bays = enumerate(product(pairwise(xs), pairwise(ys)), 101)
    slabs = [{"id": f"D{n}", "storey": "1", "outline": box(x[0], y[0], x[1], y[1])} for n, (x, y) in bays]
    return {"storeys": [{"id": "1", "supports": beams}], "slabs": slabs}


@pytest.mark.parametrize(
    ("xs", "ys", "sheets"), [([0, 9, 9.6, 10.2, 20, 30], [0, 8, 8.6, 9.2, 20], 1), (range(0, 164, 4), [0, 4, 8], 3)]
)
def test_every_slab_is_named_legibly_however_small_it_is_or_long_the_floor(xs, ys, sheets):
    floor = grid(list(xs), ys)
    plans = floor_plans(checker.check(floor, cures=False, select=["ts500.cover"]), "en", link)
    assert len(plans) == sheets and sum(len(plan.svg) for plan in plans) < 900 * len(floor["slabs"]) + 8000
    assert {name for plan in plans for name in name_boxes(plan)} == {slab["id"] for slab in floor["slabs"]}
    for plan in plans:
        assert not any(a.intersects(b) for a, b in combinations(name_boxes(plan).values(), 2))


def test_typed_slabs_beside_drawn_ones_keep_a_plan_that_is_said_to_be_inferred():
    floor = design()
    floor["slabs"] += [{"id": name, "lx": 4, "ly": 5, "edges": PANEL["edges"]} for name in "XY"]
    true, inferred = floor_plans(checker.check(floor, cures=False), "en", link)
    assert "inferred" not in true.svg and "inferred" in inferred.svg
    assert "X" in words(inferred) and "X" not in words(true)


def test_each_file_has_its_own_storeys(tmp_path):
    for name, floor in (("a", design()), ("b", grid([0, 4], [0, 4]))):
        (tmp_path / f"{name}.yaml").write_text(yaml.safe_dump(floor), "utf-8")
    run("check", str(tmp_path), "-o", str(tmp_path / "both.html"), "--lang", "tr")
    page = (tmp_path / "both.html").read_text("utf-8")
    first, second = re.findall(r'<svg [^>]*aria-label="Kat planı: 1 \([ab].yaml\)".*?</svg>', page)
    assert ">P1<" in first and ">P1<" not in second and ">KX0<" in second
    targets = set(re.findall(r'href="#([^"]+)"', first + second))
    assert len(targets) == 6 and all(f'id="{target}"' in page for target in targets)


def test_a_received_drawing_with_faults_is_still_drawn():
    floor = design()
    floor["storeys"][0]["as_received"] = True
    floor["storeys"][0]["supports"] += [{"id": "S2", "column": [2, 2]}, {"id": "K9", "beam": [[0, 9], [4, 9]]}]
    faulty = {"bow": [[0, 7], [2, 9], [2, 7], [0, 8]], "line": [[3, 7], [4, 7], [5, 7]], "over": box(4, 3, 6, 5)}
    floor["slabs"] += [{"id": name, "outline": outline} for name, outline in faulty.items()]
    checked = checker.check(floor, cures=False)
    assert set(faulty) <= set(words(floor_plans(checked, "en", link)[0]))
    assert not any("nan" in one.svg for slab in checked.slabs for one in slab_drawings(slab, "en"))


def test_a_users_text_stays_text():
    floor, name = design(), '<script>"&'
    floor["slabs"][1]["id"] = floor["storeys"][0]["supports"][0]["id"] = name
    floor["storeys"][0]["axes"][0]["id"] = "<"
    checked = checker.check(floor, cures=False)
    for drawing in (*floor_plans(checked, "tr", link), *slab_drawings(checked.slabs[1], "tr")):
        assert {element.tag for element in root(drawing).iter()} <= PLAIN


def test_a_plate_shows_its_shape_supports_bars_and_moments():
    slab = next(slab for slab in report().slabs if slab.id == "T1")
    before = report().to_dict()
    drawing = slab_drawings(slab, "en")[0]
    (corners,) = runs(next(path for path in root(drawing).iter(SVG + "path") if path.get("fill") == palette.CONCRETE))
    left, top, right, bottom = shapely.Polygon(corners).bounds
    assert len(corners) == 4 and (right - left) / (bottom - top) == approx(5 / 2, rel=0.01)
    said = words(drawing)
    assert {"south · 5 m · K2, D1", "north · 5.39 m · K6", "bottom: Ø10/150"} <= set(said)
    assert {word.split()[1] for word in said if re.match(r"Md \d", word)} >= {"4", "6"}
    assert report().to_dict() == before


def test_a_typed_plate_is_drawn_from_its_spans():
    loads = PANEL["loads"] | {"point": [{"at": [1, 1], "live": "10 kN"}]}
    (slab,) = checker.check({"slabs": [PANEL | {"id": "D1", "loads": loads}]}, cures=False).slabs
    drawing = slab_drawings(slab, "en")[0]
    assert {"point load", "simple support", "south · 4 m", "west · 5 m"} <= set(words(drawing))
