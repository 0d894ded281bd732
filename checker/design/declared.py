"""The keys that a model declares, as a list. The reference, the schedules and the rulebook all read it."""

from collections.abc import Iterator
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from checker.design.fields import Notation
from checker.design.model import Model

_ITEM: dict[type | None, str] = {list: "[]", dict: ".*"}


class DeclaredKey(NamedTuple):
    """A key such as `loads.line[].dead`. `holds` and `notation` are of one item, where there is a `container`."""

    path: str
    field: FieldInfo
    container: type | None  # a `list`, a `dict` or a pair, as `tuple`
    holds: Any
    notation: Notation | None

    @property
    def is_group(self) -> bool:
        return isinstance(self.holds, type) and issubclass(self.holds, Model)

    @property
    def item(self) -> str:
        return self.path + _ITEM.get(self.container, "")


@cache
def declared_keys(model: type[Model]) -> dict[str, DeclaredKey]:
    """By path, each followed by those nested in it."""
    return {key.path: key for key in _walk(model, "")}


def _walk(model: type[Model], prefix: str) -> Iterator[DeclaredKey]:
    for name, field in model.model_fields.items():
        key = DeclaredKey(prefix + (field.alias or name), field, *_unwrapped(field.rebuild_annotation()))
        yield key
        if key.is_group:
            yield from _walk(key.holds, f"{key.item}.")


def _unwrapped(annotation: Any) -> tuple[type | None, Any, Notation | None]:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        return _unwrapped(next(option for option in arguments if option is not NoneType))
    if origin is Annotated:  # a notation that says what it is, such as a point, is one value
        return (
            (None, arguments[0], arguments[1]) if arguments[1].what else (*_unwrapped(arguments[0])[:2], arguments[1])
        )
    if origin in (tuple, dict):
        return list if arguments[1] is ... else origin, *_unwrapped(arguments[0 if origin is tuple else 1])[1:]
    return None, annotation, None
