"""The value of a quantity that cannot be had. It refuses to act as a number, so it can never pass for one."""

from collections.abc import Iterable
from typing import NoReturn

from checker.base.text import Text


class Unknown:
    """Why there is no value: the inputs to supply, as (slab, key), and any other reasons."""

    __slots__ = ("missing", "reasons")

    def __init__(self, *reasons: Text, missing: Iterable[tuple[str, str]] = ()) -> None:
        self.reasons = reasons
        self.missing = tuple(missing)

    def refuse(self, *_: object) -> NoReturn:
        raise UnknownUsed(self)

    __bool__ = __float__ = __neg__ = __pos__ = __abs__ = __round__ = __iter__ = __getitem__ = refuse
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = refuse
    __pow__ = __rpow__ = __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = __hash__ = __contains__ = refuse

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("__"):
            raise AttributeError(name)
        self.refuse()

    def __repr__(self) -> str:
        return f"Unknown({', '.join([*(key for _, key in self.missing), *map(str, self.reasons)])})"


class UnknownUsed(Exception):
    """A calculation reached an unknown value, so its own result is unknown too."""

    def __init__(self, unknown: Unknown) -> None:
        self.unknown = unknown


def combined(values: Iterable[object]) -> Unknown | None:
    """All the unknowns among `values` as one, or None if every value is known."""
    unknowns = [value for value in values if type(value) is Unknown]
    if len(unknowns) < 2:
        return unknowns[0] if unknowns else None
    reasons = dict.fromkeys(reason for unknown in unknowns for reason in unknown.reasons)
    return Unknown(*reasons, missing=dict.fromkeys(key for unknown in unknowns for key in unknown.missing))
