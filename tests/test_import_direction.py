"""Data flows one way: file -> design -> evaluate -> report -> writer. So do the imports, type-only ones too."""

import ast
from pathlib import Path

import networkx
import pytest

import checker

ROOT = Path(checker.__file__).parent
# Each part may import itself, and the parts of an earlier rank.
RANKS = [
    *({"version"}, {"base"}, {"geometry"}, {"engine"}, {"design"}, {"readers", "rulebook"}, {"evaluate"}),
    *({"report"}, {"sizing"}, {"api"}, {"site", "app"}, {"cli"}, {"__main__"}),
]
RANK = {part: rank for rank, parts in enumerate(RANKS) for part in parts}
# `Design.from_dict()`, `Report.to_dict()` and `Report.to_frame()` are public methods that call a later part.
LATE = {
    ("design.document", "design.build"),
    ("evaluate.results", "report.formats.as_json"),
    ("evaluate.results", "report.formats.frame"),
}
# The package's front only gathers the public names.
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in set(ROOT.rglob("*.py")) - {ROOT / "__init__.py"}
}


def part_of(module):
    """A family's modules rank with the part that their names say."""
    if not module.startswith("slabs"):
        return module.partition(".")[0]
    stem = module.rpartition(".")[2].partition("_")[0]
    return {"model": "design", "drawing": "report", "sizing": "sizing"}.get(stem, "evaluate")


def family_of(module):
    return module.split(".")[1] if module.startswith("slabs.") else None


def imported(path):
    """(module, name) for all that a file takes from the package, wherever the import stands."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), "a relative import would escape this test"
            stem = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for dotted in (stem + alias.name for alias in node.names):
                if dotted.startswith("checker."):
                    name = dotted.removeprefix("checker.")
                    yield (name, "") if name in MODULES else tuple(name.rpartition(".")[::2])


@pytest.fixture(scope="module")
def imports():
    return {(module, other, name) for module, path in MODULES.items() for other, name in imported(path)}


@pytest.fixture(scope="module")
def arrows(imports):
    found = {(module, other) for module, other, _ in imports}
    assert found >= LATE | {("api", "evaluate.audit")}
    return found - LATE


def test_no_part_imports_a_later_one(arrows):
    parts = {(module, part_of(module), part_of(other)) for module, other in arrows}
    assert {(module, other) for module, own, other in parts if own != other and RANK[other] >= RANK[own]} == set()


def test_no_modules_import_each_other_in_a_circle(arrows):
    knots = networkx.strongly_connected_components(networkx.DiGraph(list(arrows)))
    assert [sorted(knot) for knot in knots if len(knot) > 1] == []


def test_no_module_imports_a_private_name(imports):
    assert {found for found in imports if found[2].startswith("_") and not found[2].endswith("__")} == set()


def test_a_family_is_reached_only_through_the_list_of_types(arrows):
    def allowed(module, other):
        return family_of(other) in (None, family_of(module)) or (family_of(module) and family_of(other) == "panels")

    assert {arrow for arrow in arrows if not allowed(*arrow)} == set()


@pytest.mark.parametrize(
    ("part", "allowed"),
    [
        # Mechanics know nothing of rules, tables, files or verdicts.
        ("engine", ("base.text", "base.sides", "geometry")),
        # A reader gives a design, and computes nothing for it.
        ("readers", ("base", "geometry", "design")),
    ],
)
def test_a_part_keeps_to_itself(arrows, part, allowed):
    assert {
        other for module, other in arrows if part_of(module) == part and not other.startswith((part, *allowed))
    } == set()
