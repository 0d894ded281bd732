"""The least thicknesses for which there are bars that pass, and those bars.

All slabs rise together, because a slab's weight and stiffness move its neighbours' moments.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from checker.design import Slab, Waiver
from checker.evaluate.results import Check
from checker.evaluate.verdicts import MAX_UTILISATION
from checker.sizing import catalogue
from checker.sizing.bar_search import Chosen, choose_bars
from checker.sizing.bench import with_bars_as
from checker.sizing.findings import badness, blocks, excess, is_finding, lacking
from checker.sizing.gaps import FILLED_TYPES
from checker.sizing.levers import THICKNESS
from checker.sizing.trial import Key, Trial, edited

# What is added to each slab: bars or millimetres, by key.
Additions = dict[str, dict[Key, object]]

# A step must ease some finding by this share to count as progress.
_LEAST_PROGRESS = 0.002
# Steps without progress before a slab gives up. A check that has no figure shows none, so it gets longer.
_PATIENCE, _BLIND_PATIENCE = 3, 15
_Label = tuple[str, str | None]


@dataclass
class _Climb:
    """One slab's way up through the thicknesses that it can have."""

    steps: tuple[float, ...]
    # Whether a check is a reason to rise.
    matters: Callable[[Check], bool]
    step: int = 0
    # Its checks without bars at the greatest thickness, which show what no thickness cures.
    at_most: dict[_Label, Check] = field(default_factory=dict)
    records: dict[_Label, float] = field(default_factory=dict)
    tried: dict[int, tuple[int, float, int]] = field(default_factory=dict)
    # The last step that was too thin with its findings, and the least step since then that was rid of them.
    low: int | None = None
    wanting: set[_Label] = field(default_factory=set)
    high: int | None = None
    idle: int = 0
    given_up: bool = False

    @property
    def thickness(self) -> float:
        return self.steps[self.step]

    def is_cured_at_most(self, check: Check) -> bool:
        thick = self.at_most.get((check.rule.id, check.at))
        return thick is None or thick.verdict in ("pass", "skip")

    def may_cure(self, check: Check) -> bool:
        if self.is_cured_at_most(check):
            return True
        thick = self.at_most[check.rule.id, check.at]
        if thick.verdict == "unknown":
            return not (lacking(check) or (check.verdict == "unknown" and thick.reasons))
        return excess(thick) < excess(check)

    def advance(self, checks: list[Check], waivers: list[Waiver]) -> bool:
        """Go up while that helps, and back to the nearest miss once it does not. True if the slab changed."""
        findings = [check for check in checks if self.matters(check) and self.may_cure(check)]
        labels = {(check.rule.id, check.at) for check in findings}
        if self.given_up:
            return False
        if self.low is not None and self.step > self.low + 1 and labels.isdisjoint(self.wanting):
            self.high, self.step = self.step, (self.low + self.step) // 2
            return True
        if not findings:
            return False
        self.low, self.wanting = self.step, labels
        if self.high is not None and self.step < self.high:
            self.step = (self.step + self.high + 1) // 2
            return True
        self.tried[self.step] = badness(findings, waivers)
        self.idle += 1
        for check in findings:
            label = check.rule.id, check.at
            if excess(check) < self.records.get(label, float("inf")) * (1 - _LEAST_PROGRESS):
                self.records[label], self.idle = excess(check), 0
        blind = any(check.utilisation is None for check in findings)
        if self.idle < (_BLIND_PATIENCE if blind else _PATIENCE) and self.step + 1 < len(self.steps):
            self.step = self.leap(findings)
            return True
        last, self.step, self.given_up = self.step, min(self.tried, key=self.tried.__getitem__), True
        return self.step != last

    def leap(self, findings: list[Check]) -> int:
        """Few checks ease faster than the cube of the thickness. Where one does, `advance` halves its way back."""
        worst = max((ratio for ratio in map(excess, findings) if ratio < MAX_UTILISATION), default=1.0)
        return max(self.step + 1, bisect_right(self.steps, self.thickness * min(worst, 8.0) ** (1 / 3)) - 1)


def choose(trial: Trial, *, strict: bool) -> Additions:
    """Thicknesses and bars for every gap. Where nothing passes, they are the nearest miss.

    Advice that reads the bars, such as a margin in shear, can ask for a slab several times as thick as the rules do.
    It thickens a slab only if `strict`.
    """
    design = trial.design

    def matters(check: Check) -> bool:
        return is_finding(check) and blocks(check, design.waivers, strict=strict)

    open_slabs = [slab for slab in design.slabs if slab.thickness is None and slab.type in FILLED_TYPES]
    climbs = {slab.id: _Climb(steps, matters) for slab in open_slabs if (steps := _steps(slab))}
    _rise_without_bars(trial, climbs)
    bars: Chosen = {}
    stale = {slab.id for slab in design.slabs}
    while True:
        floor = trial.trying(*(_thick(trial.current(name), climb.thickness) for name, climb in climbs.items()))
        bars, worked = choose_bars(floor, bars, stale)
        additions: Additions = {name: {THICKNESS: climb.thickness} for name, climb in climbs.items()}
        for (name, key), chosen in bars.items():
            additions.setdefault(name, {})[key] = chosen
        laid = trial.trying(*filter(None, (edited(trial.current(name), added) for name, added in additions.items())))
        judged = (name for name in climbs if name in stale or name in worked)
        moved = [name for name in judged if climbs[name].advance(laid.slab(name).checks, design.waivers)]
        if not moved:
            return additions
        stale = {other for name in moved for other in floor.affected(name, thickness=True)}


def _thick(slab: Slab, thickness: float) -> Slab:
    return slab.model_copy(update={"thickness": thickness})


def _steps(slab: Slab) -> tuple[float, ...]:
    """The practical thicknesses that leave room for the slab's topping, stated depths and bars."""
    steps = catalogue.thicknesses()

    def first_possible(indices: Iterable[int]) -> int | None:
        return next((index for index in indices if edited(slab, {THICKNESS: steps[index]})), None)

    least = first_possible(range(len(steps)))
    return () if least is None else steps[least : (first_possible(reversed(range(len(steps)))) or 0) + 1]


def _rise_without_bars(trial: Trial, climbs: dict[str, _Climb]) -> None:
    """Meet the rules that read no bars first, which costs far less than choosing bars at every step."""
    if not climbs:
        return
    bare = trial.trying(*(with_bars_as(slab, None) for slab in trial.design.slabs if slab.type in FILLED_TYPES))
    thickest = bare.trying(*(_thick(bare.current(name), climb.steps[-1]) for name, climb in climbs.items()))
    floor = bare.trying(*(_thick(bare.current(name), climb.thickness) for name, climb in climbs.items()))
    wanting = {}
    for name, climb in climbs.items():
        climb.at_most = {(check.rule.id, check.at): check for check in thickest.slab(name).checks}
        found = [check for check in floor.slab(name).checks if _shows_without_bars(check)]
        found = [check for check in found if blocks(check, trial.design.waivers, strict=True)]
        wanting[name] = [check for check in found if climb.is_cured_at_most(check)]
    while rising := [
        name for name, found in wanting.items() if found and climbs[name].step + 1 < len(climbs[name].steps)
    ]:
        for name in rising:
            climbs[name].step += 1
        floor.adopt(*(_thick(bare.current(name), climbs[name].thickness) for name in rising))
        for name in rising:
            found = wanting[name]
            while found and not _shows_without_bars(floor.judged(name, found[-1].rule.id, found[-1].at)):
                found.pop()


def _shows_without_bars(check: Check | None) -> bool:
    return check is not None and is_finding(check) and (check.verdict != "unknown" or bool(lacking(check)))
