"""Checking a design again after a change to its bars or thicknesses, at a cost that does not grow with the floor."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from typing import Any, Self, TypeVar, get_args

from pydantic import BaseModel

from checker.base.sides import ACROSS
from checker.design import Slab
from checker.design.model import Model
from checker.evaluate.audit import Audit
from checker.evaluate.doubts import BenefitOfDoubt, at_best
from checker.evaluate.results import Check
from checker.evaluate.scope import Run, Scope

# A key of a slab, such as ("thickness",), ("top", "y.middle") or ("ribs", "topping_bars", "x").
Key = tuple[str, ...]
_Audit = TypeVar("_Audit", bound=Audit)


def stated(slab: Slab, key: Key) -> Any:
    """The value at a key, or None."""
    value: Any = slab
    for part in key:
        value = value.get(part) if isinstance(value, dict) else getattr(value, part, None)
    return value


def edited(slab: Slab, changes: Mapping[Key, Any]) -> Slab | None:
    """The slab with `Bars` or millimetres put at some keys; None if a design file that said so would be refused."""
    for key, value in changes.items():
        slab = _with(slab, key, value)
    parts = {key[:length] for key in changes for length in range(len(key))}
    models = (stated(slab, key) for key in parts)
    return None if any(isinstance(model, Model) and any(model.faults()) for model in models) else slab


def _with(holder: Any, key: Key, value: Any) -> Any:
    if not key:
        return value
    name, rest = key[0], key[1:]
    if isinstance(holder, dict):
        return holder | {name: _with(holder.get(name), rest, value)}
    inner = getattr(holder, name)
    if inner is None and rest:
        kinds = get_args(type(holder).model_fields[name].annotation)
        group = next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)), None)
        inner = group.model_construct() if group else {}
    return holder.model_copy(update={name: _with(inner, rest, value)})


class _Overlay(Mapping[str, Any]):
    """A floor's slabs with a few replaced, without copying the rest."""

    def __init__(self, slabs: Mapping[str, Any], changed: Mapping[str, Slab]) -> None:
        self.slabs, self.changed = slabs, changed

    def __getitem__(self, slab_id: str) -> Any:
        slab = self.slabs[slab_id]
        return self.changed.get(slab_id, slab)

    def __iter__(self) -> Iterator[str]:
        return iter(self.slabs)

    def __len__(self) -> int:
        return len(self.slabs)


class _Benefit(BenefitOfDoubt):
    """Judges a design's doubts on the slabs of a trial."""

    def __init__(self, run: Run, earlier: BenefitOfDoubt) -> None:
        super().__init__(run)

    def _best(self, scope: Scope) -> Scope:
        run = self._run
        names = [scope.slab.id, *(name for side in run.floor.sides(scope.slab.id) for name in side.neighbours)]
        floor = run.design.floor
        slabs = [at_best(floor.stated[n] if floor.shape(n) else run.floor.slabs[n], floor) for n in names]
        return Run(run.design.with_changes(slabs), run.rulebook, recompute=run.recompute, at_best=True).scope(names[0])


class Trial(Audit):
    """`Trial(design, rulebook, options).trying(slab).slab(id)` checks any slab as if `slab` were in the design.

    Nothing is computed until it is asked for. Spans and edges must stay as they are. Waivers are not applied.
    """

    def trying(self, *slabs: Slab) -> Self:
        """A fresh trial with these slabs, on top of this one's changes. It shares the compiled rules."""
        return _changed(self, {slab.id: slab for slab in slabs})

    def adopt(self, *slabs: Slab) -> None:
        """Keep these slabs from now on. Trials that were made from this one before are no longer valid."""
        _adopt(self, slabs)

    def current(self, slab_id: str) -> Slab:
        return self.run.floor.slabs[slab_id]

    @property
    def effort(self) -> int:
        """A measure of the analysis done so far that is the same on every machine: the locations that it has met."""
        return sum(1 + len(scope._locations or ()) for scope in self.run._scopes.values())

    def judged(self, slab_id: str, rule_id: str, at: str | None) -> Check | None:
        """One rule at one label: far cheaper than `slab`, but only a screen, as an office's pack may loosen it."""
        scope = self.run.scope(slab_id)
        judge = next((judge for judge in self._judges_for(scope.system) if judge.rule.id == rule_id), None)
        if judge is None:
            return None
        places = scope.each(judge.rule.each) if judge.rule.each else [scope]
        checks = (judge(place) for place in places if place.at == at)
        return min(filter(None, checks), key=lambda check: check.gravity, default=None)

    def affected(self, slab_id: str, *, thickness: bool) -> list[str]:
        """The slab, then every other whose checks can change with its bars, or with its thickness."""
        moved = {slab_id: None}
        if thickness:
            # Weight and stiffness move the moments all along a continuous beam, and an overhang loads the one behind.
            behind = self._beside([slab_id]) if self._may_be(slab_id, "cantilever") else []
            for start in (slab_id, *behind):
                moved |= dict.fromkeys(self._beam_through(start))
        near = moved | dict.fromkeys(self._beside(moved))
        # A cantilever's tip follows the rotation of the slab behind it.
        tips = [other for other in self._beside(near) if other not in near and self._may_be(other, "cantilever")]
        return [*near, *tips]

    def _beside(self, slab_ids: Iterable[str]) -> list[str]:
        edges = (edge for slab_id in slab_ids for edge in self.run.floor.edges(slab_id).values())
        return list(dict.fromkeys(other for edge in edges for other in edge.neighbours))

    def _may_be(self, slab_id: str, kind: str) -> bool:
        scope = self.run.scope(slab_id)
        return "kind" in scope.system.quantities and (not scope.known("kind") or scope["kind"] == kind)

    def _beam_through(self, slab_id: str) -> list[str]:
        found, seen = [slab_id], {slab_id}
        for member in found:
            for other in self._along(self.run.scope(member)) if self._may_be(member, "one-way") else ():
                if other not in seen and self._may_be(other, "one-way"):
                    seen.add(other)
                    found.append(other)
        return found

    def _along(self, scope: Scope) -> list[str]:
        edges = self.run.floor.edges(scope.slab.id)
        sides = ACROSS[scope["main_direction"]] if scope.known("main_direction") else edges
        return [other for side in sides if side in edges for other in edges[side].neighbours]


def _changed(audit: _Audit, slabs: Mapping[str, Slab]) -> _Audit:
    trial, floor = copy(audit), copy(audit.run.floor)
    vars(floor).update(slabs=_Overlay(floor.slabs, slabs), panels=_Overlay(floor.panels, slabs))
    trial.run = Run(audit.design, audit.run.rulebook, recompute=audit.run.recompute)
    trial.run.floor = floor
    trial._benefit = _Benefit(trial.run, audit._benefit)
    trial._built_in = audit._built_in and _changed(audit._built_in, slabs)
    return trial


def _adopt(audit: Audit, slabs: Iterable[Slab]) -> None:
    if not isinstance(audit.run.floor.slabs, _Overlay):
        vars(audit).update(vars(_changed(audit, {})))
    floor = audit.run.floor
    vars(floor.slabs)["changed"].update({slab.id: slab for slab in slabs})
    audit.run = Run(audit.design, audit.run.rulebook, recompute=audit.run.recompute)
    audit.run.floor = floor
    audit._benefit = _Benefit(audit.run, audit._benefit)
    if audit._built_in:
        _adopt(audit._built_in, slabs)


def is_worse(old: Check | None, new: Check) -> bool:
    """Whether a change harms a check: its verdict is worse than before, or its finding has grown.

    A check that passes with less to spare is not harmed. One that was unknown and now fails is.
    """
    if new.verdict in ("pass", "skip") or not (new.decides or (old and old.verdict == "pass")):
        return False
    if old is None or old.verdict in ("pass", "skip"):
        return True
    if new.verdict == "unknown":
        return old.verdict in ("warn", "waived") and new.decides
    if old.verdict == "unknown" or (old.verdict, new.verdict) == ("warn", "fail"):
        return True
    return (new.utilisation or 0.0) > (old.utilisation or 0.0) * (1 + 1e-9)
