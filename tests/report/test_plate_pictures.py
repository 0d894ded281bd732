"""The pictures of a plate's results, on a one-way span whose moments and mechanism are known by statics."""

import re
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely

import checker
from checker.engine.plate.mesh import mesh_of
from checker.engine.plate.problem import Plate, Region
from checker.report.drawings import palette, slab_drawings
from checker.report.drawings.contours import NODES, Grid

SVG = "{http://www.w3.org/2000/svg}"
SPAN = {
    "id": "D1",
    "concrete": "C30",
    "steel": "B420C",
    "thickness": "150 mm",
    "cover": "20 mm",
    "support_width": "0 mm",
    "lx": "4 m",
    "ly": "1 m",
    "edges": {"west": "simple", "east": "simple", "south": "free", "north": "free"},
    "loads": {"finishes": "1.25 kN/m2", "live": "2 kN/m2"},
    "method": "plate",
}


@cache
def report(bars, **options):
    design = {"format": 1, "slabs": [{**SPAN, "bottom": {"x": bars, "y": "Ø10/200"}}]}
    return checker.check(design, cures=False, **options)


def picture(bars, word, lang="en"):
    found = [one for one in slab_drawings(report(bars).slabs[0], lang) if word in one.title]
    return found[0] if found else None


def paths(drawing, **style):
    found = ElementTree.fromstring(drawing.svg).iter(SVG + "path")
    return [path.get("d") for path in found if all(path.get(k.replace("_", "-")) == v for k, v in style.items())]


def across(path):
    return [float(x) for x in re.findall(r"-?[\d.]+", path)[::2]]


def test_a_contour_encloses_the_right_area_and_leaves_out_a_hole():
    ring = ((0, 0), (4000, 0), (4000, 4000), (0, 4000))
    mesh, hole = mesh_of(Plate((Region(ring, 150),)), 1000), shapely.box(1800, 1800, 2200, 2200)
    grid = Grid(mesh, shapely.Polygon(ring) - hole, 60)
    field = grid.sample(-((NODES @ mesh.points[mesh.triangles] - 2000) ** 2).sum(axis=-1))
    assert grid.above(field, -(1500**2)).area == pytest.approx(np.pi * 1500**2 - 400**2, rel=0.005)
    assert grid.above(field, 1).is_empty


def test_the_bars_are_overused_where_statics_says():
    # 10.2·x·(4 − x)/2 passes the 17.3 kNm/m of Ø10/200 over the middle 39 % of the span.
    drawing = picture("Ø10/200", "capacity")
    whole, over = (across(paths(drawing, fill=fill)[0]) for fill in (palette.BLUES[0], palette.ORANGES[2]))
    assert np.ptp(over) / np.ptp(whole) == pytest.approx(0.39, abs=0.06)
    assert not paths(picture("Ø12/150", "capacity"), fill=palette.ORANGES[2])


def test_a_failure_has_its_yield_line_at_midspan_and_a_pass_has_none():
    drawing = picture("Ø10/200", "Mechanism")
    whole = across(paths(drawing, fill=palette.PAPER)[0])
    bold = across(paths(drawing, stroke=palette.INK, stroke_width="2.2")[0])
    assert (np.mean(bold) - min(whole)) / np.ptp(whole) == pytest.approx(0.5, abs=0.05)
    assert "yield line, bottom bars" in drawing.svg
    assert "kırılma çizgisi, alt donatı" in picture("Ø10/200", "mekanizma", "tr").svg
    assert picture("Ø12/150", "Mechanism") is None


def test_pictures_are_small_and_add_no_assumption():
    found = report("Ø10/200")
    assumed = {text: list(slabs) for text, slabs in found.slabs[0].scope.run.assumptions.items()}
    drawings = slab_drawings(found.slabs[0], "en")
    assert len(drawings) == 6 and sum(len(one.svg) for one in drawings) < 50_000
    assert {text: list(slabs) for text, slabs in found.slabs[0].scope.run.assumptions.items()} == assumed


def test_without_the_plate_only_the_slab_is_drawn():
    assert len(slab_drawings(report("Ø10/200", plate=False).slabs[0], "en")) == 1
