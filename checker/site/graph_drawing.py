"""What a rule is made from, as SVG whose every box is a link.

The graph is unfolded into a tree, so no edges cross. It is drawn twice, in columns and as an outline, and the style
sheet shows whichever suits the screen and gives both their colours.
"""

import textwrap
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape

from checker.base.text import Language, Text
from checker.rulebook import System
from checker.rulebook.graph import Node
from checker.site.catalogue import Catalogue, address
from checker.site.pieces import block

_DEPTH, _MOST_BOXES = 3, 32
# In pixels, for 12 px type. A letter is taken as wide as in the widest common system font.
_LETTER, _LINE, _PADDING, _GAP = 6.7, 15, 6, 6
_COLUMN, _BETWEEN, _OUTLINE, _INDENT, _MARK = 196, 30, 340, 18, 24
_KINDS = {
    "rule": Text("rule", "kural"),
    "computed": Text("computed or fixed", "hesaplanan ya da sabit"),
    "stated": Text("from the design", "projeden"),
    "table": Text("table", "tablo"),
}
_REPEAT = Text("opened elsewhere", "başka dalda açıldı")
_MORE = Text("+n: reads n more; follow its link", "+n: n girdisi daha var; bağlantıyı izleyin")


@dataclass
class _Box:
    node: Node
    title: str
    kind: str
    depth: int
    children: list["_Box"] = field(default_factory=list)
    # How many of its inputs are drawn nowhere.
    hidden: int = 0
    # Whether its inputs are drawn at another of its boxes.
    is_repeat: bool = False

    def walk(self) -> Iterator["_Box"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def lines(self, width: int) -> list[str]:
        room = width - 2 * _PADDING - (_MARK if self.hidden else 0)
        return textwrap.wrap(self.title, int(room / _LETTER), max_lines=4, placeholder="…") or [""]

    def height(self, width: int) -> int:
        return len(self.lines(width)) * _LINE + 2 * _PADDING


def drawing(rule: str, system: System, catalogue: Catalogue, lang: Language) -> str:
    root = _tree(Node("rule", rule), system, catalogue, lang)
    kinds = {box.kind for box in root.walk()}
    legend = [f'<span class="{kind}">{word.render(lang)}</span>' for kind, word in _KINDS.items() if kind in kinds]
    legend += [f'<span class="computed repeat">{_REPEAT.render(lang)}</span>'] * any(b.is_repeat for b in root.walk())
    legend += [_MORE.render(lang)] * any(box.hidden for box in root.walk())
    return block("graph", _columns(root), _outline(root), f'<p class="legend">{" ".join(legend)}</p>')


def _tree(start: Node, system: System, catalogue: Catalogue, lang: Language) -> _Box:
    """Nearest first, and each node opened once and wholly, as far as there is room."""
    graph = catalogue.graphs[system.name]

    def box(node: Node, depth: int) -> _Box:
        kind: str = node.kind
        if kind == "quantity":
            quantity = system.quantities[node.name]
            kind = "stated" if quantity.source in (None, "fact") else "computed"
        return _Box(node, catalogue.title(node, lang, system), kind, depth)

    root = box(start, 0)
    waiting, opened, count = deque([root]), set(), 1
    while waiting:
        parent = waiting.popleft()
        reads = list(graph.predecessors(parent.node))
        has_room = parent is root or (parent.depth < _DEPTH and count + len(reads) <= _MOST_BOXES)
        if has_room and parent.node not in opened:
            opened.add(parent.node)
            parent.children = [box(node, parent.depth + 1) for node in reads]
            waiting += parent.children
            count += len(reads)
    for each in root.walk():
        each.hidden = 0 if each.node in opened else graph.in_degree(each.node)
        each.is_repeat = each.node in opened and not each.children and graph.in_degree(each.node) > 0
    return root


def _columns(root: _Box) -> str:
    parts: list[str] = []

    def span(box: _Box) -> int:
        return max(box.height(_COLUMN) + _GAP, sum(map(span, box.children)))

    def place(box: _Box, top: float) -> float:
        """Draws a box and its inputs in the band below `top`, and gives the height of its middle."""
        left, middle = 1 + box.depth * (_COLUMN + _BETWEEN), top + span(box) / 2
        below = middle - sum(map(span, box.children)) / 2
        for child in box.children:
            start, bend = left + _COLUMN, left + _COLUMN + _BETWEEN / 2
            level = place(child, below)
            parts.append(
                f'<path d="M{start} {middle:g}C{bend:g} {middle:g} {bend:g} {level:g} {start + _BETWEEN} {level:g}"/>'
            )
            below += span(child)
        parts.append(_drawn(box, left, middle - box.height(_COLUMN) / 2, _COLUMN))
        return middle

    place(root, 0)
    width = max(box.depth for box in root.walk()) * (_COLUMN + _BETWEEN) + _COLUMN + 2
    return _svg("columns", root, width, span(root), parts[::-1])


def _outline(root: _Box) -> str:
    parts, top = [], 1
    bottoms: dict[int, int] = {}
    for box in root.walk():
        left = 1 + box.depth * _INDENT
        width = _OUTLINE - left - 1
        if box.depth:
            parts.append(
                f'<path d="M{left - _INDENT // 2} {bottoms[box.depth - 1]}V{top + box.height(width) // 2}H{left}"/>'
            )
        parts.append(_drawn(box, left, top, width))
        bottoms[box.depth] = top + box.height(width)
        top += box.height(width) + _GAP
    return _svg("outline", root, _OUTLINE, top, parts)


def _drawn(box: _Box, left: float, top: float, width: int) -> str:
    height, kind = box.height(width), box.kind + " repeat" * box.is_repeat
    texts = [
        f'<text x="{left + _PADDING:g}" y="{top + _PADDING + _LINE * index + 11.5:g}">{escape(line)}</text>'
        for index, line in enumerate(box.lines(width))
    ]
    if box.hidden:
        texts.append(
            f'<text class="more" x="{left + width - _PADDING:g}" y="{top + height / 2 + 4:g}">+{box.hidden}</text>'
        )
    return (
        f'<a class="{kind}" href="../{address(box.node, ".html")}" aria-label="{escape(box.title)}">'
        f'<rect x="{left:g}" y="{top:g}" width="{width}" height="{height}" rx="4"/>{"".join(texts)}</a>'
    )


def _svg(kind: str, root: _Box, width: int, height: int, parts: list[str]) -> str:
    size = f'viewBox="0 0 {width} {height}" width="{width}"'
    return f'<svg class="{kind}" {size} role="group" aria-label="{escape(root.title)}">{"".join(parts)}</svg>'
