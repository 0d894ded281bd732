"""Design files as bytes on a disk: places, encodings, syntax and limits."""

import hashlib
import json
import subprocess
import sys
from pathlib import Path

import pytest

from checker.base import source
from checker.base.places import Place
from checker.base.problems import InputError
from checker.design import Design
from checker.readers import load

FLOOR = """\
format: 1
name: Şişli, 1. kat
defaults:
  thickness: 12 cm
  loads:
    live: 3,5
slabs:
  - id: 11.10
    edges: {east: no}
    bottom:
      x: Ø8/12,5 düz
  - id: no
    thickness: 140
"""


@pytest.fixture
def save(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def save(content, name="floor.yaml"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return save


def refusal(path):
    with pytest.raises(InputError) as caught:
        load(path)
    assert all(problem.hint and problem.render("tr") != problem.render("en") for problem in caught.value.problems)
    return caught.value


def test_scalars_are_read_as_written(save):
    design = load(save(FLOOR))
    first = design.slabs[0]
    assert [slab.id for slab in design.slabs] == ["11.10", "no"]
    assert (first.loads.live, first.bottom["x"].spacing) == (0.0035, 125)
    assert (design.path, design.sha256) == ("floor.yaml", hashlib.sha256(FLOOR.encode()).hexdigest())


def test_every_value_knows_its_line(save):
    first, second = load(save(FLOOR)).slabs
    paths = [(), ("bottom", "x"), ("bottom", "y"), ("cover",), ("thickness",), ("loads", "live")]
    assert [first.place(*path).line for path in paths] == [8, 11, 10, 8, 4, 6]
    assert second.place("thickness") == Place("floor.yaml", 13)
    assert str(second.model_copy(update={"cover": 20.0}).place()) == "floor.yaml:12"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1254"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_files_as_windows_saves_them(save, encoding, newline):
    design = load(save(FLOOR.replace("\n", newline).encode(encoding), "KAT.YML"))
    assert design == load(save(FLOOR))
    assert (design.name, design.slabs[1].place().line) == ("Şişli, 1. kat", 12)


def test_mixed_encodings_are_refused_at_the_line(save):
    assert str(refusal(save(FLOOR.encode() + "# döşeme\n".encode("cp1254")))).startswith(
        "floor.yaml:14: this line is not in"
    )


@pytest.mark.parametrize("style", [{"indent": "\t"}, {"separators": (",", ":")}, {"indent": 2, "ensure_ascii": False}])
def test_json(save, style):
    data = {"name": "Kat 🏠 \\ud83c\\udfe0 a/b\x85c", "slabs": [{"id": 7, "lx": 4.5, "roof": True, "top": None}]}
    assert load(save("\t" + json.dumps(data, **style), "floor.json")) == Design.from_dict(data)


def test_json_keeps_lines_and_shows_repeated_keys_and_nan(save):
    error = refusal(save('{"slabs": [\n{"lx": 4,\n"lx": 5,\n"ly": NaN, "id": "A"}]}', "floor.json"))
    assert [(problem.place.line, problem.slab) for problem in error.problems] == [(3, "A"), (4, "A")]


def test_json_may_name_its_schema_and_text_is_made_plain(save):
    data = {"$schema": "design.schema.json", "name": "\x1b[32mS\u0327is\u0327li\x1b[0m\n2", "slabs": [{"id": "A"}]}
    assert load(save(json.dumps(data), "floor.json")).name == "Şişli 2"


def test_anchors_and_merges(save):
    text = "slabs:\n- &a {id: A, lx: &span 4, cover: 20}\n- cover: 25\n  <<: [*a]\n  id: B\n  ly: *span\n"
    slab = load(save(text)).slabs[1]
    assert (slab.id, slab.lx, slab.ly, slab.cover) == ("B", 4000, 4000, 25)
    assert (slab.place("lx").line, slab.place("cover").line) == (2, 3)


def test_every_error_at_once_in_the_order_of_the_file(save):
    text = """\
defaults:
  cover: 1.5
slabs:
  - id: D1
    lx: 4
    lx: 5
    edges: {east: D22}
  - id: D2
    loads: {live: 3,5 kN/m2}
  - id: D1
"""
    expected = """\
floor.yaml:2: defaults.cover: 1.5 mm is outside the plausible range, 5 to 150 mm
    Did you mean '1.5 cm'?
floor.yaml:6: slab D1: the key 'lx' is repeated (first on line 5)
    Keep one of them. If a new slab starts here, it needs '- ' before its id.
floor.yaml:7: slab D1: edges.east: 'D22' is neither a slab in this file nor a kind of support
    Did you mean 'D2'?
floor.yaml:9: slab D2: loads.5 kN/m2: unknown key
    Inside {...} a comma ends the value. Write the decimal with a dot (1.5), or put the value in quotes.
floor.yaml:10: slab D1: id: this id is already used at floor.yaml:4
    Give each slab a name of its own."""
    assert refusal(save(text)).render() == expected


@pytest.mark.parametrize(
    ("text", "line", "expected"),
    [
        ("", None, "no slabs"),
        ("# only a comment\n---\n", None, "no slabs"),
        ("format: 1\nslabs:\n", 2, "no slabs"),
        ("- id: A\n", 1, "expected a design, found a list"),
        ("slabs:\n  id: A\n", 1, "expected a list"),
        ("slabs:\n\t- id: A\n", 2, "not tabs"),
        ("slabs:\n- id: A\n  edges: {west: simple\n  lx: 4\n", 4, "from line 3 on"),
        ("slabs:\n- id: A\n  top: {x: %%c8/20}\n", 3, "in quotes"),
        ("slabs:\n- id: A\n  top:\n    west: -\n", 4, "in quotes"),
        ("slabs:\n- id: A\n  loads: {live:2}\n", 3, "space after the colon"),
        ("slabs:\n- id: A\n  bottom: {x: Ø8/12,5, y: Ø8/17,5}\n", 3, "a comma ends the value"),
        ("slabs:\n- id: A\n  lx: .nan\n", 3, "finite number"),
        ("slabs:\n- id: A\x00\n", 2, "not text"),
        ("slabs:\n- id: !!python/name:len A\n", 2, "is not supported"),
        ("slabs:\n- {[id]: A}\n", 2, "expected a key"),
        ("slabs:\n- id: A\n  <<: 4\n", 3, "can be merged"),
        ("```yaml\nslabs: [{id: A}]\n```\n", 1, "Remove the ``` lines"),
        ('// first floor\n{"slabs": [{"id": "A"}]}\n', 2, "Remove the comment"),
        ("slabs: &a [*a]\n", 1, "refers to nothing"),
        ("slabs: [{id: A}]\n---\nslabs: [{id: B}]\n", 3, "a second document"),
    ],
)
def test_a_bad_file(save, text, line, expected):
    (problem,) = refusal(save(text)).problems
    assert problem.place == Place("floor.yaml", line)
    assert expected in problem.render()


def test_files_that_cannot_be_opened(save):
    assert "no such file" in str(refusal("absent.yaml"))
    assert "a folder" in str(refusal("."))
    assert ".yaml" in str(refusal(save(FLOOR, "floor.docx")))


def test_limit_on_size(tmp_path):
    path = tmp_path / "large.yaml"
    with path.open("wb") as stream:
        stream.truncate(source.MOST_MEGABYTES * 2**20 + 1)
    assert "larger than 128 MB" in str(refusal(path))


def test_limit_on_nesting_also_through_aliases(save):
    assert "32 levels" in str(refusal(save("slabs: " + "[" * 100_000)))
    chain = "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))
    assert "32 levels" in str(refusal(save("a0: &a0 x\n" + chain)))


def test_limit_on_alias_expansion(save):
    doubling = "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(25))
    assert "aliases expand to more than" in str(refusal(save("a0: &a0 x\n" + doubling)))


@pytest.mark.parametrize("entry", ["- id: A\n", "- A\n"])
def test_limit_on_slabs(save, entry):
    assert "more than 200000" in str(refusal(save("slabs:\n" + entry * 200_001)))


def test_loading_needs_no_heavy_library(save):
    path, heavy = str(Path(save(FLOOR)).resolve()), "{'networkx', 'numpy', 'pandas', 'pint', 'scipy'}"
    code = f"import sys, checker.readers as r; r.load({path!r}); print(sorted({heavy} & set(sys.modules)))"
    root = Path(__file__).parents[2]
    assert subprocess.check_output([sys.executable, "-c", code], cwd=root, text=True) == "[]\n"
