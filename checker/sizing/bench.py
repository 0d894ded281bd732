"""A floor of fixed thicknesses, on which one rule is judged again quickly after a change of bars.

Loads, spans and moments do not change with the bars, so they are computed once, on a copy of the floor whose bars
raise at any use. Whatever raises there is computed afresh for every choice. No list of what depends on the bars is
kept, so an office's quantities need no mention.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple, NoReturn

from checker.design import Bars, Slab
from checker.evaluate.audit import Audit
from checker.evaluate.quantities import plan_for
from checker.evaluate.results import Check
from checker.evaluate.scope import Location, Run, Scope
from checker.evaluate.verdicts import Judge
from checker.sizing.trial import Key, edited


class _BarsRead(BaseException):
    """Not an `Exception`, which an analysis would turn into an unknown."""


class _Tripwire:
    def _trip(self, *_: object) -> NoReturn:
        raise _BarsRead

    __getattr__ = __bool__ = __iter__ = __contains__ = __getitem__ = __len__ = _trip


def with_bars_as(slab: Slab, value: object) -> Slab:
    """The slab with `value` in place of every group of bars that can be filled in."""
    changes: dict[str, Any] = {face: value for face in ("bottom", "top") if hasattr(slab, face)}
    if hasattr(slab, "ribs"):
        from checker.slabs.ribbed.model import Ribs

        changes["ribs"] = (slab.ribs or Ribs.model_construct()).model_copy(
            update={"stirrups": value, "topping_bars": value}
        )
    return slab.model_copy(update=changes)


class _Blind(Run):
    """The floor without a sight of its bars. Each slab keeps its system and its locations."""

    def __init__(self, real: Run) -> None:
        super().__init__(real.design, real.rulebook, recompute=real.recompute)
        self.real, self.floor = real, real.floor
        # By system, the quantities that have been seen to read bars.
        self.moving: dict[str, set[str]] = defaultdict(set)

    def scope(self, slab_id: str) -> Scope:
        if slab_id not in self._scopes:
            real = self.real.scope(slab_id)
            self._scopes[slab_id] = Scope(self, real.system, with_bars_as(real.slab, _Tripwire()))
        return self._scopes[slab_id]

    def locate(self, scope: Scope) -> list[Location]:
        return [place.location for place in self.real.scope(scope.slab.id).locations if place.location]


class _Sighted(Run):
    """The floor with one choice of bars."""

    def __init__(self, blind: _Blind, slabs: Mapping[str, Slab]) -> None:
        super().__init__(blind.real.design, blind.rulebook, recompute=blind.recompute)
        self.floor, self.blind, self.slabs = blind.floor, blind, slabs

    def scope(self, slab_id: str) -> "_Borrowing":
        if slab_id not in self._scopes:
            blind = self.blind.scope(slab_id)
            moving = self.blind.moving[blind.system.name]
            self._scopes[slab_id] = _Borrowing(self, blind, self.slabs[slab_id], moving)
        scope = self._scopes[slab_id]
        assert isinstance(scope, _Borrowing)
        return scope


class _Borrowing(Scope):
    """A scope that takes from its blind twin every value that the twin can compute."""

    __slots__ = ("_made", "blind", "moving")

    def __init__(self, run: Run, blind: Scope, slab: Slab, moving: set[str], whole: Scope | None = None) -> None:
        super().__init__(run, blind.system, slab, blind.location, whole)
        self.blind, self.moving = blind, moving
        self._made: dict[int, Scope] = {}

    def __missing__(self, name: str) -> Any:
        local, compute = self.system.plans.get(name) or plan_for(self.system, name)
        if not local and self.location is not None:
            value = self[name] = self.whole[name]
            return value
        if name not in self.moving:
            with suppress(_BarsRead):
                value = self.blind[name]
                # A quantity may be the bars themselves, handed on untouched.
                if type(value) is not _Tripwire:
                    self[name] = value
                    if name in self.blind.marks:
                        self.marks[name] = self.blind.marks[name]
                    return value
            self.moving.add(name)
        value = self[name] = compute(self)
        return value

    def place(self, index: int) -> Scope:
        if index not in self._made:
            self._made[index] = _Borrowing(self.run, self.blind.locations[index], self.slab, self.moving, self)
        return self._made[index]

    @property
    def locations(self) -> list[Scope]:
        whole = self.whole
        assert isinstance(whole, _Borrowing)
        if whole._locations is None:
            whole._locations = [whole.place(index) for index in range(len(whole.blind.locations))]
        return whole._locations


class Probe(NamedTuple):
    """One rule at one place: the index of a location, or None for the whole slab."""

    slab: str
    place: int | None
    judge: Judge
    rulebook: int


class Bench:
    def __init__(self, audit: Audit) -> None:
        # An office's pack may tighten a built-in quantity but not loosen it, so both rulebooks must hold.
        self._audits = [audit, *filter(None, [audit._built_in])]
        self._blind = [_Blind(audit.run) for audit in self._audits]
        self._runs: dict[int, _Sighted] = {}
        self.slabs: dict[str, Slab] = dict(audit.run.floor.slabs)

    def put(self, slab_id: str, changes: Mapping[Key, Bars]) -> bool:
        """Lay these bars, unless they do not fit in the slab."""
        slab = edited(self.slabs[slab_id], changes)
        if slab is not None:
            self.slabs[slab_id], self._runs = slab, {}
        return slab is not None

    def judge(self, probe: Probe) -> Check | None:
        if probe.rulebook not in self._runs:
            self._runs[probe.rulebook] = _Sighted(self._blind[probe.rulebook], self.slabs)
        whole = self._runs[probe.rulebook].scope(probe.slab)
        return probe.judge(whole if probe.place is None else whole.place(probe.place))

    def probes(self, slab_id: str) -> Iterator[Probe]:
        """The slab's checks that bars have a say in."""
        for number, (audit, blind) in enumerate(zip(self._audits, self._blind, strict=True)):
            whole = blind.scope(slab_id)
            if number and not any(
                q.replaces_built_in for q in self._blind[0].scope(slab_id).system.quantities.values()
            ):
                return
            indices = {id(place): index for index, place in enumerate(whole.locations)}
            for judge in audit._judges_for(whole.system):
                for place in whole.each(judge.rule.each) if judge.rule.each else [whole]:
                    with suppress(_BarsRead):
                        judge(place)
                        continue
                    yield Probe(slab_id, indices.get(id(place)), judge, number)
