"""A design as a clean YAML file."""

import textwrap
from collections import Counter
from pathlib import Path
from typing import Any

import yaml

from checker.base.text import Language, Text
from checker.design.document import Design

_FIRST = ("id", "type", "storey", "outline", "lx", "ly", "thickness", "edges")
_LAST = ("moments", "bottom", "top")
# What tells one slab from another is never moved into the defaults.
_OWN_KEYS = ("id", "outline", "holes", "lx", "ly", "edges", *_LAST)


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def converted_yaml(design: Design, lang: Language) -> str:
    """A design from any format, with what its slabs share under `defaults`. Its reader's warnings stay warnings."""
    source = Text("Converted from {name}.", "{name} dosyasından dönüştürüldü.", name=Path(design.path or "").name)
    # The hints speak of the original's columns and tables, which the new file does not have.
    warnings = [_printable(note._replace(hint=None).render(lang)) for note in design.notes]
    data = design.to_dict()
    slabs, waivers = data.pop("slabs"), data.pop("waivers", None)
    defaults = _shared(slabs)
    own = [{key: slab[key] for key in sorted(slab, key=_position) if defaults.get(key) != slab[key]} for slab in slabs]
    sections = {"warnings": warnings, "defaults": defaults, "slabs": own, "waivers": waivers}
    comments = [f"# {line}\n" for line in textwrap.wrap(_printable(source.render(lang)), 110)]
    blocks = [_dump({key: value}) for key, value in (data | sections).items() if value]
    return "".join([*comments, *blocks])


def _position(key: str) -> int:
    """The name and size first, the bars last."""
    return _FIRST.index(key) - len(_FIRST) if key in _FIRST else int(key in _LAST)


def _dump(entry: dict[str, Any]) -> str:
    """Top-level keys and slabs get a line a key, and the innermost groups one line each."""
    node = _Dumper(None, sort_keys=False, default_flow_style=None).represent_data(entry)  # type: ignore[arg-type]
    body = node.value[0][1]
    for block in (node, body, *(body.value if isinstance(body, yaml.SequenceNode) else ())):
        if isinstance(block, yaml.CollectionNode if "warnings" in entry else yaml.MappingNode):
            block.flow_style = False
    _on_one_line(body, 0)
    text: str = yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=10_000)
    return text


def _on_one_line(node: yaml.Node, depth: int, in_list: bool = False) -> None:
    """Lists of points, and the items of a storey's or a slab's own lists, such as supports and loads."""
    if isinstance(node, yaml.SequenceNode) and all(isinstance(item, yaml.SequenceNode) for item in node.value):
        node.flow_style = True
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            _on_one_line(item, depth + 1, in_list=True)
    elif isinstance(node, yaml.MappingNode) and in_list and depth > 1:
        node.flow_style = True
    elif isinstance(node, yaml.MappingNode):
        for _, value in node.value:
            _on_one_line(value, depth + 1)


def _shared(slabs: list[dict[str, Any]]) -> dict[str, Any]:
    """For each key that every slab states, the value that most of them have."""
    shared = {}
    for key in slabs[0]:
        if key not in _OWN_KEYS and all(key in slab for slab in slabs):
            commonest, count = Counter(repr(slab[key]) for slab in slabs).most_common(1)[0]
            if count > max(1, len(slabs) / 2):
                shared[key] = next(slab[key] for slab in slabs if repr(slab[key]) == commonest)
    return shared


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)
