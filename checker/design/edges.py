"""The four sides of a panel, and what holds each."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Annotated, Any, Literal, NamedTuple, cast

from checker.base.problems import Faults, Invalid, quoted
from checker.base.text import Text
from checker.design.fields import SUPPORT_WIDTH, Notation, Schema, measured, read_flag, read_name
from checker.design.keys import missing_key, unknown_key
from checker.design.units import LENGTH, Measure
from checker.design.words import SUPPORTS

Support = Literal["simple", "continuous", "fixed", "free", "shared"]
TURNS_FREELY = Text(
    "nothing stops the slab from turning about its only support, so it cannot stand",
    "döşemenin tek mesnedi etrafında dönmesini hiçbir şey önlemiyor; döşeme ayakta duramaz",
)


class Edge(NamedTuple):
    """What holds a side. `length` is how much of it the neighbours share, and `depth` is that of its beam."""

    support: Support
    neighbours: tuple[str, ...] = ()
    width: float | None = None
    beam: bool = True
    length: float | None = None
    depth: float | None = None
    # On a drawn floor, the side of each neighbour that lies along it.
    facing: tuple[str, ...] = ()


# The further keys of an edge's long form.
MEASURES = {
    "width": SUPPORT_WIDTH,
    "length": Measure(LENGTH, "m", 0.1, 100, typical=2),
    "depth": Measure(LENGTH, "mm", 40, 3000, typical=500),
}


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
    readers = {"support": _read_support, "beam": read_flag, **{key: kind.read for key, kind in MEASURES.items()}}
    faults = [unknown_key(key, item, readers) for key, item in value.items() if key not in readers]
    faults += [] if "support" in value else [missing_key("support")]
    stated: dict[str, Any] = {}
    for key, read in readers.items():
        try:
            if value.get(key) is not None or key == "support" in value:
                stated[key] = read(value[key])
        except Invalid as fault:
            faults.append(fault.under(key))
    edge: Edge = stated.pop("support", Edge("continuous"))._replace(**stated)
    if faults := [*faults, *_contradictions(edge)]:
        raise Faults(faults)
    return edge


def _contradictions(edge: Edge) -> Iterator[Invalid]:
    def remove(key: str, message: Text) -> Invalid:
        return Invalid(message, Text("Remove '{key}'.", "'{key}' anahtarını silin.", key=key), at=(key,))

    if edge.width and edge.support == "free":
        yield remove(
            "width", Text("a free edge has no support to give a width", "serbest kenarda mesnet genişliği olmaz")
        )
    elif edge.support == "free" or not edge.beam:
        no_beam = Text("this edge has no beam", "bu kenarda kiriş yok")
        yield from (remove(key, no_beam) for key in ("width", "depth") if getattr(edge, key))
    if edge.length and edge.support not in ("shared", "continuous"):
        yield remove("length", Text("this edge has no neighbour to share it", "bu kenarı paylaşan komşu döşeme yok"))
    if not edge.beam and edge.support in ("simple", "fixed"):
        yield Invalid(
            Text(
                "an edge with no beam is free, or a joint", "kirişsiz kenar ya serbesttir ya da başka döşemeye bitişir"
            ),
            Text("Write 'free', or the neighbour's id.", "'serbest' ya da komşu döşemenin adını yazın."),
            at=("support",),
        )


def _write_edge(edge: Edge) -> object:
    names = edge.neighbours or (edge.support,)
    support = names[0] if len(names) == 1 else list(names)
    more: dict[str, object] = {} if edge.beam else {"beam": False}
    more |= {key: kind.write(value) for key, kind in MEASURES.items() if (value := getattr(edge, key)) is not None}
    return {"support": support, **more} if more else support


def _edge_schema() -> Schema:
    neighbour = {"type": ["string", "number"], "description": "A neighbour's id."}
    short = [{"enum": list(SUPPORTS.aliases)}, neighbour, {"type": "array", "items": neighbour, "minItems": 1}]
    long = {
        "type": "object",
        "properties": {"support": {"anyOf": short}, "beam": {"type": ["boolean", "string"]}}
        | {key: measured(kind).schema() for key, kind in MEASURES.items()},
        "required": ["support"],
        "additionalProperties": False,
    }
    return {"anyOf": [*short, long]}


_WHAT = Text(
    "{words}, the ids of neighbours, or `{{support, width, depth, length, beam}}`",
    "{words}, komşuların adları ya da `{{support, width, depth, length, beam}}`",
    words=[f"`{word}`" for word in SUPPORTS.aliases],
)
StatedEdge = Annotated[Edge, Notation(_read_edge, _write_edge, _edge_schema, what=_WHAT)]
