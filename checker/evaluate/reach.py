"""The names that some functions can read, found in their code and in all of ours that it leads to.

It errs on the side of too many: a name counts wherever it stands, whatever it is taken from.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from importlib import import_module
from itertools import chain
from types import CodeType, FunctionType, ModuleType
from typing import Any

# The engine is given numbers, never a slab.
_OURS = ("checker.slabs", "checker.evaluate", "checker.design", "checker.base.sides")


class Reach:
    """`roots` are functions and classes. A class's members count once their names are met."""

    def __init__(self, roots: Iterable[object]) -> None:
        self._names: set[str] = set()
        self._seen: dict[int, object] = {}
        self._members: dict[str, list[object]] = {}
        self._waiting: list[object] = []
        self._imports: list[str] = []
        self._steps = self._walk(roots)

    def finds(self, name: str, *, importing: bool = True) -> bool:
        """Goes only as far as it must. A module that a function imports for itself is slow to load, and comes last."""
        steps = chain(self._steps, self._walk(self._imported()) if importing else ())
        return self._has(name) or any(self._has(name) for _ in steps)

    def _has(self, name: str) -> bool:
        """A name may be put together, as in `f"{kind}_loads"`."""
        _, joint, tail = name.partition("_")
        return name in self._names or bool(joint and f"{{}}_{tail}" in self._names)

    def _walk(self, roots: Iterable[object]) -> Iterator[None]:
        for root in roots:
            self._waiting.append(root)
            while self._waiting:
                thing = self._waiting.pop()
                if id(thing) not in self._seen:
                    self._seen[id(thing)] = thing
                    self._waiting += self._inside(thing)
            yield None

    def _imported(self) -> Iterator[ModuleType]:
        while self._imports:
            yield import_module(self._imports.pop())

    def _inside(self, thing: Any) -> Iterator[object]:
        if isinstance(thing, str) and thing.startswith(_OURS) and thing.replace(".", "").isidentifier():
            self._imports.append(thing)
        elif isinstance(thing, str):
            for name in set(thing.split(".")) - self._names:
                self._names.add(name)
                yield from self._members.pop(name, ())
        elif isinstance(thing, FunctionType):
            if thing.__module__.startswith(_OURS):
                yield from _mentioned(thing.__code__, thing.__globals__)
                yield from (cell.cell_contents for cell in thing.__closure__ or ())
                yield from thing.__defaults__ or ()
        elif isinstance(thing, type | ModuleType):
            yield from self._owned(thing)
        elif isinstance(thing, dict):
            yield from (*thing, *thing.values())
        elif isinstance(thing, tuple | list | set | frozenset):
            yield from thing
        elif isinstance(thing, property):
            yield thing.fget
        elif isinstance(thing, partial | cached_property):
            yield from (thing.func, getattr(thing, "args", ()))
        else:
            yield getattr(thing, "__wrapped__", None)

    def _owned(self, owner: type | ModuleType) -> Iterator[object]:
        for home in owner.__mro__ if isinstance(owner, type) else (owner,):
            if (home.__module__ if isinstance(home, type) else home.__name__).startswith(_OURS):
                for name, member in vars(home).items():
                    if name == "faults" or (isinstance(member, classmethod) and hasattr(home, "faults")):
                        continue  # to validate a value is not to use it
                    if name in self._names or name in ("__init__", "__post_init__", "__call__"):
                        yield member
                    elif not name.startswith("__"):
                        self._members.setdefault(name, []).append(member)


def _mentioned(code: CodeType, namespace: dict[str, Any]) -> Iterator[object]:
    for name in code.co_names:
        yield from (name, namespace.get(name))
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _mentioned(constant, namespace)
        else:
            yield "{}" + constant if isinstance(constant, str) and constant.startswith("_") else constant
