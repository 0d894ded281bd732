"""The search behind the cures and `fill`: check, give each unmet check the lightest value that holds, check again.

Values are screened on the few checks that are known to matter. A full check then either accepts the change, or finds
more checks that matter. A cure and `fill` differ in which checks must be met, and in which keys may change.
"""

import heapq
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, NamedTuple

from checker.design.editing import Key
from checker.evaluate.audit import Audit
from checker.evaluate.results import Check
from checker.evaluate.verdicts import MAX_UTILISATION
from checker.sizing.adjustable_keys import SIZES, asks_for_area
from checker.sizing.sizes import Series, weight

_MOST_LEAPS = 3


class Entry(NamedTuple):
    """A key of one slab."""

    slab: str
    key: Key


class Name(NamedTuple):
    """A check. `facing` tells apart the parts of an edge that meets several slabs or strips; without it, the worst."""

    slab: str
    rule: str
    at: str | None
    facing: object = None

    @classmethod
    def of(cls, check: Check) -> "Name":
        return cls(check.scope.slab.id, check.rule.id, check.at)


Changes = dict[Entry, Any]
# Checks that bear on a value, each with whether it must hold, or may stay a finding that is tolerated.
Demands = dict[Name, bool]
# Checks, each with the entries that may mend it.
Unmet = list[tuple[Check, list[Entry]]]


class Search(ABC):
    def __init__(self) -> None:
        self.chosen: Changes = {}
        # The checks that each value was chosen for.
        self.watched: dict[Entry, Demands] = {}

    @abstractmethod
    def recheck(self, changes: Changes) -> Audit | None:
        """The design with what is chosen and with these changes; None if it would be refused."""

    @abstractmethod
    def broken(self, audit: Audit, name: Name, must_hold: bool) -> Check | None:
        """The check, if it does not meet the demand."""

    @abstractmethod
    def choose(self, entry: Entry, check: Check) -> bool:
        """Choose the entry's value anew for an unmet check, by `meet`."""

    def beyond_help(self, check: Check) -> bool:
        """None of its entries mends this check. True if that ends the search."""
        return True

    def mend(self, unmet: Unmet) -> bool:
        """One round. False if the search is to end."""
        settled: set[Name] = set()
        for check, entries in unmet:
            if Name.of(check) in settled:
                continue
            if settled and (check.at is None or not entries):
                break  # the next round shows whether it still needs anything
            entry = next((entry for entry in entries if self.choose(entry, check)), None)
            if entry is None and self.beyond_help(check):
                return False
            if entry and entry.key in SIZES:
                break
            settled.update(self.watched.get(entry, ()) if entry else ())
        return True

    def meet(self, entry: Entry, rows: Iterable[Series], now: Any, needed: Demands, alike: Demands) -> Any:
        """The lightest value that meets what is needed; less steel than `now` only if nothing else will do."""
        needed = self.watched.get(entry, {}) | needed
        least = weight(now) * (1 - 1e-9) if now else 0.0
        more = [from_weight(row, least) for row in rows]
        less = [row[: len(row) - len(rest)] for row, rest in zip(rows, more, strict=True)]
        # One value that settles every finding at a key is better than one for each.
        for demands in (needed | alike, needed) if needed | alike != needed else (needed,):
            for part in (more, less):
                if (value := self.lightest(entry, part, demands)) is not None:
                    self.watched[entry] = demands
                    return value
        return None

    def lightest(self, entry: Entry, rows: list[Series], demands: Demands) -> Any:
        """The lightest value of any row that meets the demands, or None. Of two alike, the earlier row's."""

        def holds(name: Name, value: Any) -> bool:
            audit = self.recheck({entry: value})
            return audit is not None and self.broken(audit, name, demands[name]) is None

        waiting = sorted((weight(row[0]), number, 0, row) for number, row in enumerate(rows) if row)
        enough = [0.0] * len(rows)
        while waiting:
            least, number, leaps, row = heapq.heappop(waiting)
            if least < enough[number]:
                rest = from_weight(row, enough[number])
            elif (audit := self.recheck({entry: row[0]})) is None:
                rest = ()
            else:
                found = ((name, check) for name, must in demands.items() if (check := self.broken(audit, name, must)))
                if (first := next(found, None)) is None:
                    return row[0]
                name, excess = first[0], first[1].utilisation or 0.0
                if entry.key not in SIZES and leaps < _MOST_LEAPS and 1 < excess < MAX_UTILISATION:
                    # Strength and spacing improve at best in proportion to the steel, so the bars between would fail.
                    needed = least * excess * (1 - 1e-9)
                    rest, leaps = from_weight(row[1:], needed), leaps + 1
                    if asks_for_area(first[1]):  # thicker bars lie less deep, so they need no less
                        enough[number:] = [max(area, needed) for area in enough[number:]]
                else:
                    rest = _from_first(row, partial(holds, name), stepwise=entry.key in SIZES)
            if rest:
                heapq.heappush(waiting, (weight(rest[0]), number, leaps, rest))
        return None


def from_weight(row: Series, least: float) -> Series:
    return row[bisect_left(row, least, key=weight) :]


def _from_first(row: Series, holds: Callable[[Any], bool], *, stepwise: bool) -> Series:
    """A series whose first value fails, from the first that holds.

    A thicker slab is heavier too, so its greatest size proves nothing about the lesser ones; it is climbed `stepwise`.
    """
    low, top = 1, len(row) - 1
    steps = [2**power for power in range(top.bit_length()) if 2**power < top] if stepwise else []
    for high in (*steps, top):
        if high and holds(row[high]):
            return row[bisect_left(row, True, low, high, key=holds) :]
        low = high + 1
    return ()
