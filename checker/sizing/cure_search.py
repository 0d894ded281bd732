"""A small change to one slab that makes a check pass and harms no other."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from checker.base.sides import DIRECTIONS
from checker.design.editing import Key, edited
from checker.evaluate.audit import Audit
from checker.evaluate.layout import facing_side
from checker.evaluate.results import Check, SlabReport
from checker.evaluate.verdicts import MAX_UTILISATION
from checker.sizing.adjustable_keys import DEPTH, SIZES, THICKNESS, adjustable_keys, in_full, missing_keys, present
from checker.sizing.collapse import is_collapse, raised
from checker.sizing.family import sizing_of
from checker.sizing.recheck import affected, is_worse
from checker.sizing.search import Changes, Entry, Name, Search, Unmet
from checker.sizing.shared_bars import as_listed, contradict, listings
from checker.sizing.sizes import Series, practical

_MOST_ROUNDS = 10
# A slab that must be more than twice as thick needs a new design, not a cure.
_MOST_GROWTH = 2


class OverBudget(Exception):
    pass


class CureSearch(Search):
    """`reports` holds each slab of the design as it was checked.

    Work is counted, not timed, so that the same input gives the same report. A unit of `budget` is about one check.
    """

    def __init__(self, audit: Audit, reports: Mapping[str, SlabReport], goal: Check, budget: int) -> None:
        super().__init__()
        self.audit, self.reports, self.goal, self.budget, self.spent = audit, reports, goal, budget, 0
        self.slab, self.sizing = goal.scope.slab, sizing_of(goal.scope)
        # The slab's checks with what is chosen, and the least value for each key that the design leaves out.
        self.checks: list[Check] = []
        self.missing: Changes = {}
        self._solved: set[object] = set()

    def find(self) -> dict[Key, Any] | None:
        """In the slab as it is if that can be done, and otherwise with new bars in a thicker one."""
        found = self._search({}) or any(self._search({self._entry(THICKNESS): size}) for size in self._thicker())
        return {entry.key: value for entry, value in self.chosen.items()} if found else None

    def _thicker(self) -> Iterator[float]:
        """A few thicknesses, well apart, if thickness does the goal any good."""
        goal, (sizes,), self.chosen = self.goal, self._sizes(self.slab, THICKNESS), {}
        if not (self.slab.thickness and sizes and THICKNESS in adjustable_keys(goal)[1:]):
            return
        if (
            goal.verdict == "fail"
            and not is_collapse(goal)
            and (audit := self.recheck({self._entry(THICKNESS): sizes[-1]}))
        ):
            still = self.broken(audit, Name.of(goal), True)
            if still and (goal.utilisation or 0) * (1 - 1e-9) <= (still.utilisation or 0) < MAX_UTILISATION:
                return
        yield from dict.fromkeys(sizes[(len(sizes) - 1) // part] for part in (4, 2, 1))

    def _search(self, start: Changes) -> bool:
        """Bars that are missing are all chosen together, since each layer bears on the depth of the others."""
        self.checks, self.watched, unmet = self.reports[self.slab.id].checks, {}, [self.goal]
        self.missing = self._least(self.checks if self.goal.verdict == "unknown" else [])
        self.chosen = self.missing | start
        for _ in range(_MOST_ROUNDS):
            before = dict(self.chosen)
            if before:
                audit, changed = self.recheck({}), list(self._listed(before))
                if audit is None or contradict(audit.run.floor, changed):
                    return False
                self.checks = self._checks(audit, self.slab.id)
                if not (unmet := self._unmet() or self._harmed_nearby(audit, changed)):
                    return True
            if more := {entry: value for entry, value in self._least(unmet).items() if entry not in before}:
                self.missing |= more
                self.chosen |= more
            elif all(map(is_collapse, unmet)):
                if not self._raise_all(unmet[0]):
                    return False
            elif (
                not (ordered := self._in_turn([c for c in unmet if not is_collapse(c)]))
                or not self.mend(ordered)
                or self.chosen == before
            ):
                return False
        return False

    def _raise_all(self, check: Check) -> bool:
        places = (place for place in self.reports[self.slab.id].scope.each("bars") if place.fact("support") != "simple")
        keys = [*filter(None, map(self.sizing.listed_key, places)), *(("top", at) for at in DIRECTIONS)]
        before, floor = dict(self.chosen), self.audit.run.floor
        for key in dict.fromkeys(keys) if check.scope.slab.id == self.slab.id else ():
            now = self.chosen.get(self._entry(key), present(*listings(floor, self.slab, key)[0]))
            if (now or key[1] not in DIRECTIONS) and (
                bars := raised(check, now, self.sizing.bars(key, now, awkward=False))
            ):
                self.chosen[self._entry(key)] = bars
        return self.chosen != before

    def _unmet(self) -> list[Check]:
        wanted = [c for c in self.checks if Name.of(c) == Name.of(self.goal) and c.verdict not in ("pass", "skip")]
        # A value that suits the detailing rules, while nobody knows whether it is strong enough, would mislead.
        blind = [c for c in self.checks if c.is_open and {key for _, key in self.missing} & {*adjustable_keys(c)[:1]}]
        return list(dict.fromkeys([*wanted, *blind, *self._harmed(self.slab.id, self.checks)]))

    def _least(self, checks: Iterable[Check]) -> Changes:
        """A first value, the least that fits, for each key that these checks lack."""
        keys = (key for c in checks if c.decides and c.scope.slab.id == self.slab.id for key in missing_keys(c))
        rows = {key: self._sizes(self.slab, key)[0] for key in dict.fromkeys(keys) if present(self.slab, key) is None}
        return {
            self._entry(key): next((value for value in row if self._audit({self._entry(key): value})), row[0])
            for key, row in rows.items()
        }

    def _in_turn(self, unmet: list[Check]) -> Unmet:
        """Sizes first, then the bars of each section, then what depends on several. Nothing if one is beyond help."""
        pairs = [(check, list(map(self._entry, self._keys(check)))) for check in unmet]
        if not all(entries for _, entries in pairs):
            return []
        # A slab is not thickened for the weakness of bars that are still to be chosen.
        bars_first = bool(self.missing) and not any(key in SIZES for _, key in self.missing)
        return sorted(pairs, key=lambda p: ((p[1][0].key in SIZES) == bars_first, p[0].at is None, p[0].gravity))

    def _keys(self, check: Check) -> list[Key]:
        if check.scope.slab.id == self.slab.id:
            # Before a slab is thickened for the side effects of new bars, other bars are tried in their place.
            chosen = [entry.key for entry in self.watched if entry in self.chosen and entry.key not in SIZES]
            rivals = chosen if Name.of(check) != Name.of(self.goal) and not self.missing else []
            return sorted(dict.fromkeys([*adjustable_keys(check), *rivals]), key=lambda key: key in SIZES)
        # Of a neighbour's bars, only those over the edge between them may change.
        if check.scope.fact("neighbour") == self.slab.id:
            side, places = (
                facing_side(check.scope, check.scope.fact("side"), self.slab.id),
                self.reports[self.slab.id].scope.locations,
            )
            facing = (self.sizing.listed_key(place) for place in places if place.fact("side") == side)
            return list(dict.fromkeys(filter(None, facing)))
        return [key for _, key in self.chosen if key[0] != DEPTH]

    def choose(self, entry: Entry, check: Check) -> bool:
        key = entry.key
        if key[0] == DEPTH:
            self.chosen[entry] = float(math.floor((check.limit or 0.0) + 1e-6))
            return True
        findings = sorted((c for c in self.checks if c.verdict in ("fail", "warn")), key=lambda c: c.gravity)
        alike = {Name.of(c): True for c in findings if adjustable_keys(c)[:1] == [key] and (c.at or key in SIZES)}
        needed = {Name.of(check): check.scope.slab.id == self.slab.id and key in adjustable_keys(check)}
        listed = listings(self.audit.run.floor, self.slab, key)[0]
        if (value := self.meet(entry, self._sizes(*listed), present(*listed), needed, alike)) is None:
            return False
        self.chosen[entry] = value
        if key in SIZES:  # bars that were chosen for the old depth are chosen again
            self.chosen = self.missing | {size: value for size, value in self.chosen.items() if size.key in SIZES}
        return True

    def _sizes(self, slab: Any, key: Key) -> tuple[Series, ...]:
        now = present(slab, key)
        if key in SIZES:
            return (tuple(size for size in practical(key[-1]) if now is None or now < size <= _MOST_GROWTH * now),)
        return self.sizing.bars(key, now, awkward=False)

    def _entry(self, key: Key) -> Entry:
        return Entry(self.slab.id, key)

    def _listed(self, changes: Changes) -> dict[str, dict[Key, Any]]:
        full = in_full(self.slab, {entry.key: value for entry, value in changes.items()})
        return as_listed(self.audit.run.floor, self.slab, full)

    def _audit(self, changes: Changes) -> Audit | None:
        slabs = [edited(self.audit.run.floor.stated[name], own) for name, own in self._listed(changes).items()]
        return self.audit.with_changes(filter(None, slabs)) if all(slabs) else None

    def recheck(self, changes: Changes) -> Audit | None:
        return self._audit(self.chosen | changes)

    def broken(self, audit: Audit, name: Name, must_hold: bool) -> Check | None:
        with self._paying(audit, 1):
            check = audit.check(*name)
        if check is None or check.verdict in ("pass", "skip"):
            return None
        return check if must_hold or self._harmed(name.slab, [check]) else None

    def _checks(self, audit: Audit, slab_id: str) -> list[Check]:
        with self._paying(audit, 0):
            checks = audit.slab(slab_id).checks
            self.spent += self.sizing.price(self.slab) * len(checks)
        return checks

    @contextmanager
    def _paying(self, audit: Audit, units: int) -> Iterator[None]:
        effort = audit.run.effort
        yield
        self.spent += self.sizing.price(self.slab) * (units + audit.run.effort - effort)
        # A plate costs the same whether or not its solution is still at hand.
        solves = audit.run.solves.keys() - self._solved - self.goal.scope.run.solves.keys()
        self._solved |= solves
        self.spent += sum(audit.run.solves[job] for job in solves)
        if self.spent > self.budget:
            raise OverBudget

    def _harmed(self, slab_id: str, checks: list[Check]) -> list[Check]:
        earlier = {(check.rule.id, check.at): check for check in self.reports[slab_id].checks}
        pairs = ((earlier.get((check.rule.id, check.at)), check) for check in checks)
        return [new for old, new in pairs if is_worse(old, new) and not _is_only_revealed(old, new)]

    def _harmed_nearby(self, audit: Audit, changed: list[str]) -> list[Check]:
        near = affected(audit.run, self.slab.id, thickness=any(key in SIZES for _, key in self.chosen))
        near += [other for slab_id in changed[1:] for other in affected(audit.run, slab_id, thickness=False)]
        others = list(dict.fromkeys(near))[1:]
        return [check for other in others for check in self._harmed(other, self._checks(audit, other))]


def _is_only_revealed(old: Check | None, new: Check) -> bool:
    """Advice that could not be checked before, and that no choice of bars would meet, is no reason to name none."""
    was_open_advice = old is not None and old.advice and old.verdict == "unknown"
    return was_open_advice and new.verdict == "warn" and all(key in SIZES for key in adjustable_keys(new))
