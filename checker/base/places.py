"""Where a value stands in the user's file.

A reader builds plain data out of `PlacedDict` and `PlacedList`. A mark is a line number, or a whole `Place` where
a line does not say enough (a spreadsheet's cell). Ordinary dicts and lists work too, and have no places.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

Key = str | int


class Place(NamedTuple):
    file: str | None
    line: int | None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        parts = (self.file, self.sheet, self.cell or self.line)
        return ":".join(str(part) for part in parts if part is not None)


Mark = int | Place


class PlacedDict(dict[str, Any]):
    """A mapping that knows where it starts and where each of its keys is."""

    __slots__ = ("marks", "start")

    def __init__(self, start: Mark | None = None) -> None:
        self.start = start
        self.marks: dict[str, Mark] = {}

    def put(self, key: str, value: object, mark: Mark) -> None:
        self[key] = value
        self.marks[key] = mark


class PlacedList(list[Any]):
    """A list that knows where it starts and where each of its items is."""

    __slots__ = ("marks", "start")

    def __init__(self, start: Mark | None = None) -> None:
        self.start = start
        self.marks: list[Mark] = []

    def put(self, value: object, mark: Mark) -> None:
        self.append(value)
        self.marks.append(mark)


def locate(file: str | None, data: object, path: Sequence[Key] = ()) -> Place:
    """The place of `path` inside `data`, or of the nearest parent that is there."""
    mark = data.start if isinstance(data, PlacedDict | PlacedList) else None
    ahead = list(path)
    while ahead:
        key = ahead.pop(0)
        if isinstance(data, PlacedDict) and isinstance(key, str):
            if key in data:
                mark, data = data.marks.get(key, mark), data[key]
            elif "." in key:  # the location `y.middle` may be written nested
                ahead[:0] = key.split(".", 1)
            else:
                break
        elif isinstance(data, PlacedList) and isinstance(key, int) and 0 <= key < len(data.marks):
            mark, data = data.marks[key], data[key]
        else:
            break
    return mark if isinstance(mark, Place) else Place(file, mark)


class Origin:
    """The entry that a slab or a waiver was read from, and the defaults behind it."""

    __slots__ = ("defaults", "entry", "file")

    def __init__(self, file: str | None, entry: dict[str, Any], defaults: dict[str, Any]) -> None:
        self.file, self.entry, self.defaults = file, entry, defaults

    def inherits(self, path: Sequence[Key]) -> bool:
        return bool(path) and path[0] not in self.entry and path[0] in self.defaults

    def place(self, path: Sequence[Key]) -> Place:
        return locate(self.file, self.defaults if self.inherits(path) else self.entry, path)

    def __eq__(self, other: object) -> bool:
        # Where a slab was written is no part of what it is.
        return isinstance(other, Origin)

    def __hash__(self) -> int:
        return 0

    def __deepcopy__(self, memo: object) -> "Origin":
        return self


NOWHERE = Origin(None, {}, {})
