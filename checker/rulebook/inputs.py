"""What a quantity's `input` path leads to on the model of a slab."""

from collections.abc import Iterator
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel

from checker.design.types import model_of
from checker.rulebook.formulas.kinds import GROUP, OPAQUE, TRUTH, WORD, Kind, number
from checker.rulebook.units import UNITS


class Stated(NamedTuple):
    """What a design file can state at a path: its kind, and the words that it allows if they are a closed list."""

    kind: Kind
    words: tuple[str, ...] = ()


@cache
def stated_keys(system: str) -> dict[str, Stated]:
    """Every path that the system's slabs have. A mapping by location is listed as `moments[]`."""
    return dict(_fields(model_of(system), ""))


def stated_at(system: str, path: str) -> Stated | None:
    attributes, bracket, _ = path.partition("[")
    stated = stated_keys(system).get(f"{attributes}[]" if bracket else attributes)
    if stated is not None:
        return stated
    # A path that starts well and then leaves the keys reaches something that only Python knows, such as a property.
    model, keys = model_of(system), stated_keys(system)
    parent, _, last = attributes.rpartition(".")
    owner = _owners(system).get(parent) if parent else model
    beyond = attributes in keys or (owner is not None and hasattr(owner, last)) or (owner is None and parent in keys)
    return Stated(OPAQUE) if beyond else None


@cache
def _owners(system: str) -> dict[str, Any]:
    def walk(model: Any, prefix: str) -> Iterator[tuple[str, Any]]:
        for name, field in model.model_fields.items():
            inner, _ = _bare(field.annotation, [])
            if _is_model(inner):
                yield prefix + name, inner
                yield from walk(inner, f"{prefix}{name}.")

    return dict(walk(model_of(system), ""))


def _fields(model: type[BaseModel], prefix: str) -> Iterator[tuple[str, Stated]]:
    for name, field in model.model_fields.items():
        inner, notes = _bare(field.annotation, field.metadata)
        yield prefix + name, _stated(inner, notes)
        if _is_model(inner):
            yield from _fields(inner, f"{prefix}{name}.")
        elif get_origin(inner) is dict:
            yield f"{prefix}{name}[]", _stated(*_bare(get_args(inner)[1], []))


def _is_model(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, BaseModel)


def _bare(annotation: Any, notes: list[Any]) -> tuple[Any, list[Any]]:
    """A type without its `| None`, and what it was annotated with."""
    if get_origin(annotation) is Annotated:
        inner, *more = get_args(annotation)
        return _bare(inner, [*notes, *more])
    if get_origin(annotation) in (Union, UnionType):
        options = [option for option in get_args(annotation) if option is not NoneType]
        if len(options) == 1:
            return _bare(options[0], notes)
    return annotation, notes


def _stated(annotation: Any, notes: list[Any]) -> Stated:
    # A field is read by a method of its `Measure` or `Vocabulary`, which knows the unit or the words.
    reader = next((getattr(note.read, "__self__", None) for note in notes if hasattr(note, "read")), None)
    if annotation is bool:
        return Stated(TRUTH)
    if annotation in (float, int):
        unit = getattr(reader, "unit", "")
        return Stated(number(unit if all(name in UNITS for name in unit.split("/")) else ""))
    if annotation is str or get_origin(annotation) is Literal:
        return Stated(WORD, get_args(annotation) or tuple(getattr(reader, "aliases", ())))
    return Stated(GROUP)
