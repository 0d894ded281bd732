"""The keys that an office's pack declares. Each becomes a field of the slab's model, and so a key like any other."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, create_model

from checker.base.text import Text
from checker.design.fields import Flag, choice, measured
from checker.design.model import declare
from checker.design.slab import Slab
from checker.design.types import model_of
from checker.design.units import DIMENSIONS, Measure


class OwnKey(NamedTuple):
    """A number if it has `limits`, a word if it has `words`, else a yes or no. It is plain data, so it pickles."""

    name: str
    en: str
    tr: str
    unit: str = ""
    factor: float = 1.0  # one `unit` in N and mm
    limits: tuple[float, ...] = ()
    words: tuple[tuple[str, tuple[str, ...]], ...] = ()
    headings: tuple[str, ...] = ()

    def field(self) -> tuple[Any, Any]:
        holds: Any = Flag
        if self.words:
            holds = Annotated[str, choice(Text(self.name, self.name), dict(self.words))]
        elif self.limits:
            units = next((table for table in DIMENSIONS if self.unit in table), {self.unit: self.factor})
            low, high = self.limits
            holds = Annotated[float, measured(Measure(units, self.unit, low, high))]
        headings = self.headings or (self.name,)
        return holds | None, declare(
            self.en, self.tr, headings=", ".join(headings * 2 if len(headings) < 2 else headings)
        )


# Each with a type of slab that has it.
OwnKeys = tuple[tuple[str, OwnKey], ...]
_IN_FORCE: ContextVar[OwnKeys] = ContextVar("own_keys", default=())


def keys_in_force() -> OwnKeys:
    return _IN_FORCE.get()


@contextmanager
def declaring(keys: OwnKeys) -> Iterator[None]:
    """Inside this, files may state these keys too, and the schema and the key reference have them."""
    token = _IN_FORCE.set(keys)
    try:
        yield
    finally:
        _IN_FORCE.reset(token)


def model_in_force(kind: str) -> type[Slab]:
    """The model that a file's slabs of this type are read with."""
    keys = _IN_FORCE.get()
    return _extended(kind, tuple(key for owner, key in keys if owner == kind)) if keys else model_of(kind)


@cache
def _extended(kind: str, keys: tuple[OwnKey, ...]) -> type[Slab]:
    base = model_of(kind)
    if not keys:
        return base
    fields: dict[str, Any] = {key.name: key.field() for key in keys}
    model: Any = create_model(base.__name__, __base__=base, __module__=__name__, **fields)
    # Another process cannot import this class by its name, so it is told how to make it.
    model.__reduce_ex__ = lambda slab, protocol: (_blank, (kind, keys), slab.__getstate__())
    return model  # type: ignore[no-any-return]


def _blank(kind: str, keys: tuple[OwnKey, ...]) -> BaseModel:
    return object.__new__(_extended(kind, keys))
