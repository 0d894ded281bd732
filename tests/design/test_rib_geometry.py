"""Ribs that cannot be built are refused at the line that states them."""

import pytest

from checker.base.problems import InputError
from checker.design import Design
from checker.readers import load

FLOOR = """\
format: 1
slabs:
  - id: N1
    type: joist
    thickness: 320 mm
    cover: 15 mm
    lx: 5 m
    span: x
    edges: {west: fixed, east: simple, south: simple, north: simple}
    bottom: {x: 2Ø12}
    ribs:
      width: 100 mm
      gap: 400 mm
      topping: 70 mm
      stirrups: Ø8/200
      topping_bars: Q131
      cross: 1
      cross_section: {depth: 320 mm}
      layers: 1
      ends: {west: {width: 200 mm, length: 500 mm}}
"""


def read(tmp_path, text):
    path = tmp_path / "floor.yaml"
    path.write_text(text, encoding="utf-8")
    return load(path)


def test_a_sound_floor_survives_a_round_trip(tmp_path):
    data = read(tmp_path, FLOOR).to_dict()
    assert data["slabs"][0]["ribs"]["topping_bars"] == {"x": "Q131", "y": "Q131"}
    assert Design.from_dict(data).to_dict() == data


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("topping: 70 mm", "topping: 320 mm", 14, "leaves no rib"),
        ("topping: 70 mm", "topping: 7", 14, "7 cm"),
        ("width: 100 mm", "width: 10", 12, "10 cm"),
        ("gap: 400 mm", "gap: 40", 13, "40 cm"),
        ("cover: 15 mm", "cover: 40 mm", 12, "one bar take 108 mm"),
        ("width: 200 mm", "width: 600 mm", 20, "within the rib spacing"),
        ("width: 200 mm", "width: 90 mm", 20, "wider than the rib"),
        ("width: 200 mm", "width: 200 mm, solid: true", 20, "both solid and widened"),
        ("width: 200 mm", "band: true", 20, "does not change"),
        ("length: 500 mm", "length: 5 m", 20, "enlarged ends take"),
        ("ends: {west", "ends: {north", 20, "no rib here"),
        ("{x: 2Ø12}", "{y: 2Ø12}", 10, "no rib here"),
        ("{x: 2Ø12}", "{x: Ø12/200}", 10, "has a spacing"),
        ("west: fixed", "west: free", 8, "cannot stand"),
        ("depth: 320 mm", "depth: 400 mm", 18, "deeper than the floor"),
        ("cross: 1", "cross: 0", 18, "there are none"),
        ("layers: 1", "layers: 0", 19, "layers"),
        ("Ø8/200", "Q131", 15, "cannot be bent-up bars or a mesh"),
        ("Q131", "R188", 16, "{x: R188}"),
    ],
)
def test_impossible_ribs(tmp_path, old, new, line, words):
    with pytest.raises(InputError) as refused:
        read(tmp_path, FLOOR.replace(old, new))
    assert any(p.place.line == line and words in p.render("en") for p in refused.value.problems), refused.value
    assert refused.value.render("tr") != refused.value.render("en")
