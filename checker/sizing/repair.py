"""A small change to one slab that makes some checks pass and harms no other.

Values are screened on the few checks that are known to matter. A full re-check then either accepts the change, or
finds more checks that matter.
"""

import heapq
import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

from checker.base.sides import OPPOSITE
from checker.evaluate.results import Check, SlabReport, Verdict
from checker.evaluate.verdicts import MAX_UTILISATION
from checker.sizing.levers import (
    DEPTH,
    SIZES,
    THICKNESS,
    Ladder,
    asks_for_area,
    bar_key,
    in_full,
    ladders,
    levers,
    missing_keys,
    present,
    weight,
)
from checker.sizing.shared_bars import by_slab, contradict, listings
from checker.sizing.trial import Key, Trial, edited, is_worse, stated

_MOST_ROUNDS, _MOST_LEAPS = 10, 3
# The search for a collapse mechanism takes that many times longer than other checks.
_YIELD_LINE_PRICE = 20
Changes = dict[Key, Any]


class OverBudget(Exception):
    pass


@dataclass
class Budget:
    """Work is counted, not timed, so that the same input gives the same report. A unit is about one check."""

    allowed: int
    spent: int = 0

    def spend(self, units: int) -> None:
        self.spent += units
        if self.spent > self.allowed:
            raise OverBudget


class Name(NamedTuple):
    slab: str
    rule: str
    at: str | None

    @classmethod
    def of(cls, check: Check) -> "Name":
        return cls(check.scope.slab.id, check.rule.id, check.at)


# Checks that bear on a value, each with whether it must hold, or must only get no worse.
Demands = dict[Name, bool]


class Repaired(NamedTuple):
    changes: Changes
    # Of each check of the slab, after the changes.
    verdicts: dict[Name, Verdict]


@dataclass
class _Draft:
    goal: Name
    # The least value for each key that the design leaves out.
    gaps: Changes
    changes: Changes
    # The checks that each key's value was chosen for.
    watched: dict[Key, Demands]


class Repair:
    """The search on one slab. `reports` holds each slab of its design as it was checked."""

    def __init__(self, base: Trial, reports: Mapping[str, SlabReport], slab_id: str, budget: Budget) -> None:
        self.base, self.reports, self.budget = base, reports, budget
        self.slab = reports[slab_id].slab
        self._price = _YIELD_LINE_PRICE if stated(self.slab, ("method",)) == "yield-line" else 1

    def of(self, goal: Check) -> Repaired | None:
        """In the slab as it is if that can be done, and otherwise with new bars in a thicker one."""
        starts: Iterator[Changes] = chain([{}], ({THICKNESS: size} for size in self._thicker(goal)))
        return next(filter(None, (self._search(goal, start) for start in starts)), None)

    def _thicker(self, goal: Check) -> Iterator[float]:
        """A few thicknesses, well apart, if thickness does the goal any good."""
        keys, (sizes,) = levers(goal), ladders(self.slab, THICKNESS)
        if not (self.slab.thickness and sizes and THICKNESS in keys[1:]):
            return
        if goal.verdict == "fail" and (trial := self._trial({THICKNESS: sizes[-1]})):
            still = self._broken(trial, Name.of(goal), must_hold=True)
            if still and (goal.utilisation or 0) * (1 - 1e-9) <= (still.utilisation or 0) < MAX_UTILISATION:
                return
        yield from dict.fromkeys(sizes[(len(sizes) - 1) // part] for part in (4, 2, 1))

    def _search(self, goal: Check, start: Changes) -> Repaired | None:
        """Bars that are missing are all chosen together, since each layer bears on the depth of the others."""
        checks = self.reports[self.slab.id].checks
        gaps = self._gaps(checks if goal.verdict == "unknown" else [])
        draft, unmet = _Draft(Name.of(goal), gaps, gaps | start, {}), [goal]
        for _ in range(_MOST_ROUNDS):
            before = dict(draft.changes)
            if before:
                trial, changed = self._trial(before), list(by_slab(self.base.run.floor, self.slab, before))
                if trial is None or contradict(trial.run.floor, changed):
                    return None
                checks = self._checks(trial, self.slab.id)
                if not (unmet := self._unmet(checks, draft) or self._harmed_nearby(trial, changed, before)):
                    return Repaired(before, {Name.of(check): check.verdict for check in checks})
            if more := {key: value for key, value in self._gaps(unmet).items() if key not in before}:
                draft.gaps |= more
                draft.changes |= more
            elif not self._mend(unmet, checks, draft) or draft.changes == before:
                return None
        return None

    def _unmet(self, checks: list[Check], draft: _Draft) -> list[Check]:
        wanted = [c for c in checks if Name.of(c) == draft.goal and c.verdict not in ("pass", "skip")]
        # A value that suits the detailing rules, while nobody knows whether it is strong enough, would mislead.
        blind = [c for c in checks if c.is_open and draft.gaps.keys() & levers(c)[:1]]
        return list(dict.fromkeys([*wanted, *blind, *self._harmed(self.slab.id, checks)]))

    def _gaps(self, checks: Iterable[Check]) -> Changes:
        """A first value, the least that fits, for each key that these checks lack."""
        keys = (key for c in checks if c.decides and c.scope.slab.id == self.slab.id for key in missing_keys(c))
        gaps: Changes = {}
        for key in dict.fromkeys(keys):
            if present(self.slab, key) is None:
                values = ladders(self.slab, key)[0]
                gaps[key] = next((value for value in values if self._trial({key: value})), values[0])
        return gaps

    def _mend(self, unmet: list[Check], checks: list[Check], draft: _Draft) -> bool:
        """Choose a value anew for each unmet check. False if one of them is beyond help."""
        findings = sorted((check for check in checks if check.verdict in ("fail", "warn")), key=lambda c: c.gravity)
        options = [(check, self._levers(check, draft)) for check in unmet]
        if not all(keys for _, keys in options):
            return False
        # Sizes first, then the bars of each section, then what depends on the bars of several.
        # But a slab is not thickened for the weakness of bars that are still to be chosen.
        bars_first = bool(draft.gaps) and draft.gaps.keys().isdisjoint(SIZES)
        options.sort(key=lambda pair: ((pair[1][0] in SIZES) == bars_first, pair[0].at is None, pair[0].gravity))
        settled: set[Name] = set()
        for check, keys in options:
            if Name.of(check) in settled:
                continue
            if settled and check.at is None:
                break  # the next round shows whether it still needs anything
            key = next((key for key in keys if self._choose(key, check, findings, draft)), None)
            if key is None:
                return False
            if key in SIZES:
                # Bars that were chosen for the old depth are chosen again.
                sizes = {size: value for size, value in draft.changes.items() if size in SIZES}
                draft.changes = draft.gaps | sizes
                break
            settled.update(draft.watched.get(key, ()))
        return True

    def _choose(self, key: Key, check: Check, findings: list[Check], draft: _Draft) -> bool:
        if key[0] == DEPTH:
            draft.changes[key] = float(math.floor((check.limit or 0.0) + 1e-6))
            return True
        is_own = check.scope.slab.id == self.slab.id and key in levers(check)
        needed = draft.watched.get(key, {}) | {Name.of(check): is_own}
        # One value that settles every finding at a key is better than one for each.
        alike = needed | {Name.of(c): True for c in findings if levers(c)[:1] == [key] and (c.at or key in SIZES)}
        for names in (alike, needed) if alike != needed else (needed,):
            if (value := self._lightest(key, names, draft.changes)) is not None:
                draft.changes[key], draft.watched[key] = value, names
                return True
        return False

    def _levers(self, check: Check, draft: _Draft) -> list[Key]:
        if check.scope.slab.id == self.slab.id:
            own = levers(check)
            # Before a slab is thickened for the side effects of new bars, other bars are tried in their place.
            chosen = [key for key in draft.watched if key in draft.changes and key not in SIZES]
            rivals = chosen if Name.of(check) != draft.goal and not draft.gaps else []
            return sorted(dict.fromkeys([*own, *rivals]), key=lambda key: key in SIZES)
        # Of a neighbour's bars, only those over the edge between them may change.
        if check.scope.fact("neighbour") == self.slab.id:
            side = OPPOSITE[check.scope.fact("side")]
            facing = (bar_key(at) for at in self.reports[self.slab.id].scope.locations if at.fact("side") == side)
            return list(dict.fromkeys(filter(None, facing)))
        return [key for key in draft.changes if key[0] != DEPTH]

    def _lightest(self, key: Key, names: Demands, changes: Changes) -> Any:
        """The lightest value at which all these checks hold; less steel than was drawn only if nothing else will do."""
        listed = listings(self.base.run.floor, self.slab, key)[0]
        rows, now = ladders(*listed), present(*listed)
        least = weight(now) * (1 - 1e-9) if now else 0.0
        more = [row[bisect_left(row, least, key=weight) :] for row in rows]
        less = [row[: len(row) - len(rest)] for row, rest in zip(rows, more, strict=True)]
        return self._climb(key, more, names, changes) or self._climb(key, less, names, changes)

    def _climb(self, key: Key, rows: list[Ladder], names: Demands, changes: Changes) -> Any:
        def holds(name: Name, value: Any) -> bool:
            trial = self._trial(changes | {key: value})
            return trial is not None and self._broken(trial, name, must_hold=names[name]) is None

        def first_broken(trial: Trial) -> Check | None:
            return next(filter(None, (self._broken(trial, name, must_hold=must) for name, must in names.items())), None)

        waiting = sorted((weight(row[0]), number, 0, row) for number, row in enumerate(rows) if row)
        enough = [0.0] * len(rows)
        while waiting:
            least, number, leaps, row = heapq.heappop(waiting)
            if least < enough[number]:
                rest = row[bisect_left(row, enough[number], key=weight) :]
            elif (trial := self._trial(changes | {key: row[0]})) is None:
                rest = ()
            elif (broken := first_broken(trial)) is None:
                return row[0]
            elif key not in SIZES and leaps < _MOST_LEAPS and 1 < (broken.utilisation or 0) < MAX_UTILISATION:
                # Strength and spacing improve at best in proportion to the steel, so the rungs between would fail.
                needed = least * (broken.utilisation or 0) * (1 - 1e-9)
                rest, leaps = row[bisect_left(row, needed, 1, key=weight) :], leaps + 1
                if asks_for_area(broken):  # thicker bars lie less deep, so they need no less
                    enough[number:] = [max(area, needed) for area in enough[number:]]
            else:
                rest = _from_first(row, partial(holds, Name.of(broken)), stepwise=key in SIZES)
            if rest:
                heapq.heappush(waiting, (weight(rest[0]), number, leaps, rest))
        return None

    def _trial(self, changes: Changes) -> Trial | None:
        edits = by_slab(self.base.run.floor, self.slab, in_full(self.slab, changes))
        slabs = [edited(self.base.current(slab_id), own) for slab_id, own in edits.items()]
        return self.base.trying(*filter(None, slabs)) if all(slabs) else None

    def _broken(self, trial: Trial, name: Name, *, must_hold: bool) -> Check | None:
        effort = trial.effort
        check = trial.judged(*name)
        self.budget.spend(self._price * (1 + trial.effort - effort))
        if check is None or check.verdict in ("pass", "skip"):
            return None
        return check if must_hold or self._harmed(name.slab, [check]) else None

    def _checks(self, trial: Trial, slab_id: str) -> list[Check]:
        effort = trial.effort
        checks = trial.slab(slab_id).checks
        self.budget.spend(self._price * (len(checks) + trial.effort - effort))
        return checks

    def _harmed(self, slab_id: str, checks: list[Check]) -> list[Check]:
        earlier = {(check.rule.id, check.at): check for check in self.reports[slab_id].checks}
        pairs = ((earlier.get((check.rule.id, check.at)), check) for check in checks)
        return [new for old, new in pairs if is_worse(old, new) and not _is_only_revealed(old, new)]

    def _harmed_nearby(self, trial: Trial, changed: list[str], changes: Changes) -> list[Check]:
        near = trial.affected(self.slab.id, thickness=any(key in SIZES for key in changes))
        near += [other for slab_id in changed[1:] for other in trial.affected(slab_id, thickness=False)]
        others = list(dict.fromkeys(near))[1:]
        return [check for other in others for check in self._harmed(other, self._checks(trial, other))]


def _is_only_revealed(old: Check | None, new: Check) -> bool:
    """Advice that could not be checked before, and that no choice of bars would meet, is no reason to name none."""
    was_open_advice = old is not None and old.advice and old.verdict == "unknown"
    return was_open_advice and new.verdict == "warn" and all(key in SIZES for key in levers(new))


def _from_first(row: Ladder, holds: Callable[[Any], bool], *, stepwise: bool) -> Ladder:
    """A ladder whose lowest rung fails, from the first that holds.

    A thicker slab is heavier too, so its greatest size proves nothing about the lesser ones; it is climbed `stepwise`.
    """
    low, top = 1, len(row) - 1
    steps = [2**power for power in range(top.bit_length()) if 2**power < top] if stepwise else []
    for high in (*steps, top):
        if high and holds(row[high]):
            return row[bisect_left(row, True, low, high, key=holds) :]
        low = high + 1
    return ()
