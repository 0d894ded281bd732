"""The four sides of a panel, and what holds each."""

from functools import lru_cache
from typing import Annotated, Literal, NamedTuple, cast

from checker.base.problems import Faults, Invalid, quoted
from checker.base.text import Text
from checker.design.fields import SUPPORT_WIDTH, Notation, Schema, measured, read_name
from checker.design.keys import missing_key, unknown_key
from checker.design.words import SUPPORTS

Support = Literal["simple", "continuous", "fixed", "free", "shared"]


class Edge(NamedTuple):
    support: Support
    neighbours: tuple[str, ...] = ()
    width: float | None = None


def _read_support(value: object) -> Edge:
    if word := SUPPORTS.find(value):
        return Edge(cast(Support, word))
    items = value if isinstance(value, list | tuple) else [value]
    try:
        names = tuple(map(read_name, items))
    except Invalid:
        names = ()
    if not names or (items is value and any(map(SUPPORTS.find, names))):
        raise Invalid(
            Text("expected a support, found {value}", "mesnet bekleniyordu, bulunan: {value}", value=quoted(value)),
            Text(
                "Write simple, continuous, fixed, free, a neighbour's id, or a list of ids only.",
                "basit, sürekli, ankastre, serbest, komşu döşemenin adı veya yalnız adlardan oluşan bir liste yazın.",
            ),
        )
    if len(set(names)) < len(names):
        raise Invalid(
            Text("a neighbour is listed twice", "aynı komşu iki kez yazılmış"),
            Text("List each neighbour once.", "Her komşuyu bir kez yazın."),
        )
    return Edge("shared", names)


_read_word = lru_cache(maxsize=1024)(_read_support)


def _read_edge(value: object) -> Edge:
    if isinstance(value, str):
        return _read_word(value)
    if isinstance(value, Edge):
        return value
    if not isinstance(value, dict):
        return _read_support(value)
    keys = ("support", "width")
    faults = [unknown_key(key, item, keys) for key, item in value.items() if key not in keys]
    edge, width = Edge("simple"), None
    try:
        edge = _read_support(value["support"])
    except KeyError:
        faults.append(missing_key("support"))
    except Invalid as fault:
        faults.append(fault.under("support"))
    try:
        width = None if value.get("width") is None else SUPPORT_WIDTH.read(value["width"])
    except Invalid as fault:
        faults.append(fault.under("width"))
    if width and edge.support == "free":
        message = Text("a free edge has no support to give a width", "serbest kenarda mesnet genişliği olmaz")
        faults.append(Invalid(message, Text("Remove 'width'.", "'width' anahtarını silin."), at=("width",)))
    if faults:
        raise Faults(faults)
    return edge._replace(width=width)


def _write_edge(edge: Edge) -> object:
    names = edge.neighbours or (edge.support,)
    support = names[0] if len(names) == 1 else list(names)
    return support if edge.width is None else {"support": support, "width": SUPPORT_WIDTH.write(edge.width)}


def _edge_schema() -> Schema:
    neighbour = {"type": ["string", "number"], "description": "A neighbour's id."}
    short = [{"enum": list(SUPPORTS.aliases)}, neighbour, {"type": "array", "items": neighbour, "minItems": 1}]
    long = {
        "type": "object",
        "properties": {"support": {"anyOf": short}, "width": measured(SUPPORT_WIDTH).schema()},
        "required": ["support"],
        "additionalProperties": False,
    }
    return {"anyOf": [*short, long]}


StatedEdge = Annotated[Edge, Notation(_read_edge, _write_edge, _edge_schema)]
