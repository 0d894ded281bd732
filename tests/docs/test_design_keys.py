"""The key reference has every key, with a meaning in both languages."""

import re

import pytest

from checker.design.declared import declared_keys
from checker.design.heading import Heading, StatedWaiver
from checker.design.model import declaration
from checker.design.schema import json_schema
from checker.design.types import TYPES, model_of
from checker.rulebook import load_rulebook
from checker.site.design_keys import page

SLABS = [model_of(kind) for kind in TYPES.aliases]
MODELS = [Heading, StatedWaiver, *SLABS]


def rows(lang, kind):
    section = page(load_rulebook(), lang).split(f"## `type: {kind}`")[1].split("\n## ")[0]
    lines = [[cell.strip() for cell in line.split("|")[1:-1]] for line in section.splitlines() if line[:3] == "| `"]
    assert {len(cells) for cells in lines} == {5}
    return {cells[0].strip("`"): cells[1:] for cells in lines}


@pytest.mark.parametrize("model", MODELS)
def test_every_key_has_a_meaning_in_both_languages(model):
    meanings = {key.path: declaration(key.field).meaning for key in declared_keys(model).values()}
    assert [path for path, text in meanings.items() if not (text.en and text.tr) or text.en == text.tr] == []


@pytest.mark.parametrize("kind", TYPES.aliases)
def test_a_type_lists_the_keys_of_its_json_schema(kind):
    parts = json_schema()["$defs"]

    def names(schema):
        if isinstance(schema, list):
            return set().union(*map(names, schema))
        if not isinstance(schema, dict):
            return set()
        if "$ref" in schema:
            part = parts[schema["$ref"].rpartition("/")[2]]
            properties = part.get("anyOf", [part])[-1]["properties"]
            return set(properties) | names(list(properties.values()))
        return names(list(schema.values()))

    listed = {path.rpartition(".")[2] for path in rows("en", kind)}
    assert listed == names({"$ref": model_of(kind).__name__})


@pytest.mark.parametrize(
    ("kind", "key", "type_unit_default"),
    [
        ("solid", "id", ["name", "", "**required**"]),
        ("solid", "thickness", ["number, 40 to 3000", "mm", ""]),
        ("solid", "concrete_factor", ["number, 1.4 to 2", "", "`1.5`"]),
        ("solid", "method", ["`coefficients`, `strip`, `yield-line`, `plate`", "", "`coefficients`"]),
        ("solid", "loads.sustained", ["number, 0 to 1", "", "30 % of the live load is sustained."]),
        ("solid", "openings[].x", ["`[from, to]`: number, 0 to 30", "m", "**required**"]),
        ("solid", "outline", ["corners `[x, y]`", "m", ""]),
        ("solid", "holes", ["list: corners `[x, y]`", "m", ""]),
        ("solid", "loads.point[].at", ["`[x, y]`", "m", "**required**"]),
        ("solid", "slope", ["number with `deg` or `%`", "", ""]),
        ("joist", "bottom", ["by location: counted bars", "", ""]),
        ("joist", "type", [", ".join(f"`{kind}`" for kind in TYPES.aliases), "", "**required**"]),
        ("flat", "spans.x", ["list: number, 1 to 30", "m", "**required**"]),
        ("flat", "columns.*.drop", ["the keys of `drop`", "", ""]),
        ("ground", "method", ["`meyerhof`, `losberg`", "", "`meyerhof`"]),
    ],
)
def test_a_row_gives_type_unit_and_default(kind, key, type_unit_default):
    assert rows("en", kind)[key][:3] == type_unit_default


def test_the_turkish_page_is_in_turkish():
    assert rows("tr", "solid")["concrete_factor"][0] == "sayı, 1,4 ile 2 arası"
    assert rows("tr", "solid")["thickness"][3] == "Toplam kalınlık. Tabloda: `Kalınlık`."
    prose = re.sub(r"`.*?`|\[The design file\]", "", page(load_rulebook(), "tr"))
    assert re.findall(r"\b(?:the|of|and|number|list)\b", prose) == []
