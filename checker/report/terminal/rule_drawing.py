"""The dependency graph as a text tree, Graphviz, Mermaid or data."""

from collections.abc import Iterator
from typing import Any

from checker.base.text import Language, Text
from checker.report.terminal.screen import Terminal
from checker.rulebook import System
from checker.rulebook.graph import Graph, Node, impact, system_graph

_DOT_SHAPES = {"table": "cylinder", "quantity": "ellipse", "rule": "box"}
_MERMAID_SHAPES = {"table": '[("{}")]', "quantity": '(["{}"])', "rule": '["{}"]'}
_LEGEND = Text("* is drawn in full further up.", "* yukarıda tam olarak çizildi.")


def label(node: Node) -> str:
    return f"{node.name}.csv" if node.kind == "table" else node.name


def text_lines(
    systems: list[System], node: Node | None, screen: Terminal, lang: Language, *, affects: bool
) -> Iterator[str]:
    """A node's tree in the first system that has it, every rule's tree, or the rules that a node affects."""
    if affects and node:
        rules = impact(systems, node)
        heading = Text("Rules that {x} affects: {n}", "{x} şu kuralları etkiler: {n}", x=label(node), n=len(rules))
        yield from screen.wrap(heading.render(lang))
        yield from (f"  {rule}" for rule in rules)
        return
    roots_drawn: set[Node] = set()
    repeats = False
    for system in systems:
        graph = system_graph(system)
        wanted = [node] if node else [Node("rule", rule) for rule in system.rules]
        seen: set[Node] = set()
        for root in (root for root in wanted if root in graph and root not in roots_drawn):
            roots_drawn.add(root)
            yield screen.paint(f"{label(root)} ({system.name})")
            for line in _branches(graph, root, "", seen):
                repeats = repeats or line.endswith("*")
                yield screen.plain(line)
    if repeats:
        yield screen.plain(_LEGEND.render(lang))


def _branches(graph: Graph, node: Node, indent: str, seen: set[Node]) -> Iterator[str]:
    sources = list(graph.predecessors(node))
    for source in sources:
        is_last, is_repeat = source == sources[-1], source in seen and graph.in_degree(source) > 0
        seen.add(source)
        yield f"{indent}{'└' if is_last else '├'} {label(source)}{' *' if is_repeat else ''}"
        if not is_repeat:
            yield from _branches(graph, source, indent + ("  " if is_last else "│ "), seen)


def as_dot(graph: Graph) -> Iterator[str]:
    yield "digraph rules {"
    yield "  rankdir=LR;"
    yield from (f'  "{label(node)}" [shape={_DOT_SHAPES[node.kind]}];' for node in graph)
    yield from (f'  "{label(source)}" -> "{label(reader)}";' for source, reader in graph.edges)
    yield "}"


def as_mermaid(graph: Graph) -> Iterator[str]:
    # Numbered, because a name such as `end` is a word of Mermaid's own.
    ids = {node: f"n{index}" for index, node in enumerate(graph)}
    yield "flowchart LR"
    yield from (f"  {ids[node]}{_MERMAID_SHAPES[node.kind].format(label(node))}" for node in graph)
    yield from (f"  {ids[source]} --> {ids[reader]}" for source, reader in graph.edges)


def as_data(graph: Graph) -> dict[str, Any]:
    return {
        "nodes": [{"id": label(node), "kind": node.kind} for node in graph],
        "edges": [
            {"from": label(source), "to": label(reader), "systems": data["systems"]}
            for source, reader, data in graph.edges(data=True)
        ],
    }
