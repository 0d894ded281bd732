"""Long lists of slabs' names, said shortly and without losing one."""

import re
from collections.abc import Iterable

from checker.base.text import Language, Text

# A storey's mark, then the slab's number in it: D1-07 and D107, or else D7.
_NUMBERED = re.compile(r"(.*\D|.*\d(?=\d\d))??(\d{1,2})", re.ASCII)
_FEW = 4


def shortened(names: Iterable[str], lang: Language, most: int | None = None) -> str:
    """`D101…D104, D107 (same numbers in D2*, D3*)`. Beyond `most` names or runs, the other slabs are counted."""
    names = list(dict.fromkeys(names))
    storeys: dict[str | tuple[str], list[str]] = {}
    for name in names:
        found = _NUMBERED.fullmatch(name) if len(names) > _FEW else None
        storeys.setdefault(found[1] or "" if found else (name,), []).append(found[2] if found else "")
    alike: dict[object, list[str | tuple[str]]] = {}
    for mark, numbers in storeys.items():
        numbers.sort(key=lambda number: (len(number), number))
        alike.setdefault(tuple(numbers) if mark and len(numbers) > 1 else mark, []).append(mark)
    parts: list[str] = []
    said = room = 0
    for first, *others in alike.values():
        mark = first if isinstance(first, str) else first[0]
        runs = _runs(storeys[first])[: None if most is None else most - room]
        if not runs:
            break
        room += len(runs)
        said += sum(map(len, runs)) * (1 + len(others))
        text = ", ".join("…".join(dict.fromkeys([mark + run[0], mark + run[-1]])) for run in runs)
        same = Text(
            "{x} (same numbers in {marks})", "{x} (aynı numaralarla {marks})", x=text, marks=[f"{m}*" for m in others]
        )
        parts.append(same.render(lang) if others else text)
    between = "; " if any(len(marks) > 1 for marks in alike.values()) else ", "
    return between.join([*parts, *([f"… +{len(names) - said}"] if said < len(names) else [])])


def _runs(numbers: list[str]) -> list[list[str]]:
    """Three or more numbers in a row are one run."""
    runs: list[list[str]] = []
    for number in numbers:
        if runs and number == str(int(runs[-1][-1]) + 1).zfill(len(runs[-1][-1])):
            runs[-1].append(number)
        else:
            runs.append([number])
    return [part for run in runs for part in ([run] if len(run) > 2 else [[number] for number in run])]
