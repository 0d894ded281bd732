"""The lightest bars for a floor whose thicknesses are settled.

Each gap first takes the lightest bars that pass the rules at its own places. A rule that reads several gaps, such as
the steel of both directions together, is then met in small steps, each where it costs the least steel. Last,
whatever those steps overshot is taken back.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

from checker.design import Bars
from checker.evaluate.audit import Audit
from checker.evaluate.results import Check
from checker.sizing.bench import Bench, Probe
from checker.sizing.findings import badness, excess, is_finding, lacking
from checker.sizing.gaps import Gap, find_gaps
from checker.sizing.trial import Key

# Bars by slab and key.
Chosen = dict[tuple[str, Key], Bars]

_LONGEST_STEP = 1.2
# The next heavier bars are often thicker and further apart, which does not help every rule.
_LOOK_AHEAD = 10
# Where either direction would do, an engineer strengthens the main one.
_MAIN_PREFERENCE = 1.25


def choose_bars(audit: Audit, kept: Mapping[tuple[str, Key], Bars], stale: Collection[str]) -> tuple[Chosen, set[str]]:
    """Bars for every gap, and the slabs that were worked on. Bars that serve no `stale` slab stay as `kept`."""
    search = _Search(audit)
    fresh = search.start(kept, stale)
    for gap in fresh:
        search.take_lightest(gap)
    worked = dict.fromkeys(slab for gap in fresh for slab in gap.served)
    waiting = dict(worked)
    while waiting:
        slab = next(iter(waiting))
        touched = dict.fromkeys(other for gap in search.settle(slab) for other in gap.served)
        waiting |= touched
        worked |= touched
        del waiting[slab]
    search.take_back()
    return {(gap.slab, gap.key): gap.choices[index] for gap, index in search.picks.items()}, set(worked)


class _Search:
    def __init__(self, audit: Audit) -> None:
        self.bench, self.waivers, self.gaps = Bench(audit), audit.design.waivers, find_gaps(audit.run)
        # Each gap's bars, as an index in its choices.
        self.picks: dict[Gap, int] = {}
        self.serving: dict[str, list[Gap]] = defaultdict(list)
        self.lying_at: dict[tuple[str, int | None], Gap] = {}
        # Where each gap that has been raised stood before.
        self.raised_from: dict[Gap, int] = {}
        self.given_up: set[Probe] = set()
        self._probes: dict[str, list[Probe]] = {}
        self._own: dict[Gap, list[Probe]] = {}

    def start(self, kept: Mapping[tuple[str, Key], Bars], stale: Collection[str]) -> list[Gap]:
        """Lay some bars in every gap, so that no check waits for another gap. Returns the gaps to choose afresh."""
        fresh = []
        for gap in self.gaps:
            old = kept.get((gap.slab, gap.key))
            renew = old is None or any(slab in stale for slab in gap.served)
            index = int(not gap.choices[0]) if old is None or renew else gap.choices.index(old)
            if self.put(gap, index):
                fresh += [gap] if renew else []
                self.lying_at |= dict.fromkeys(gap.places, gap)
                for slab in gap.served:
                    self.serving[slab].append(gap)
        return fresh

    def put(self, gap: Gap, index: int) -> bool:
        fits = self.bench.put(gap.slab, {gap.key: gap.choices[index]})
        if fits:
            self.picks[gap] = index
        return fits

    def probes(self, slab: str) -> list[Probe]:
        if slab not in self._probes:
            self._probes[slab] = list(self.bench.probes(slab))
        return self._probes[slab]

    def own(self, gap: Gap) -> list[Probe]:
        """The checks at a gap's own places."""
        if gap not in self._own:
            probes = (probe for slab in gap.served for probe in self.probes(slab))
            self._own[gap] = [probe for probe in probes if self.lying_at.get((probe.slab, probe.place)) is gap]
        return self._own[gap]

    def finding(self, probe: Probe) -> Check | None:
        check = None if probe in self.given_up else self.bench.judge(probe)
        return check if check and is_finding(check) and not lacking(check) else None

    def broken(self, probes: list[Probe]) -> Probe | None:
        """The first that has a finding. It moves to the front, as it is the likeliest to stop the next bars too."""
        for index, probe in enumerate(probes):
            if self.finding(probe):
                probes.insert(0, probes.pop(index))
                return probe
        return None

    def passing(self, gap: Gap, indices: Iterable[int]) -> Iterator[int]:
        """Those choices that pass at the gap's own places. Each is in place when it is yielded."""
        return (index for index in indices if self.put(gap, index) and not self.broken(self.own(gap)))

    def take_lightest(self, gap: Gap, start: int = 0) -> None:
        """If nothing passes, take the nearest miss and give up on what it breaks."""
        indices, before = range(start, len(gap.choices)), self.picks[gap]
        if next(self.passing(gap, indices), None) is not None:
            return
        misses = {
            i: badness(filter(None, map(self.finding, self.own(gap))), self.waivers)
            for i in indices
            if self.put(gap, i)
        }
        self.put(gap, min(misses, key=misses.__getitem__, default=before))
        self.given_up.update(filter(self.finding, self.own(gap)))

    def settle(self, slab: str) -> list[Gap]:
        """Raise bars until the slab has no finding left to work on. Returns the gaps that changed."""
        before = {gap: self.picks[gap] for gap in self.serving[slab]}
        while probe := self.broken(self.probes(slab)):
            if gap := self.lying_at.get((slab, probe.place)):
                self.take_lightest(gap, self.picks[gap])
            elif not self.step(probe):
                self.given_up.add(probe)
        changed = [gap for gap, index in before.items() if self.picks[gap] != index]
        self.raised_from = {gap: before[gap] for gap in changed} | self.raised_from
        return changed

    def strain(self, probe: Probe) -> float:
        check = self.bench.judge(probe)
        return excess(check) if check else 0.0

    def step(self, probe: Probe) -> bool:
        """Make the move that eases this check most for its steel: one gap, or else several that are level."""
        gaps, strain = self.serving[probe.slab], self.strain(probe)
        singles = [[gap] for gap in gaps if self.bears_on(gap, probe, strain)]
        groups: dict[object, list[Gap]] = defaultdict(list)
        for gap in gaps:
            for name in ((gap.key[0], gap.key[1].partition(".")[0]), gap.key[0], None):
                groups[name].append(gap)
        for moves in (singles, [group for group in groups.values() if len(group) > 1]):
            if gains := [gain for move in moves if (gain := self.try_raising(move, probe, strain))]:
                for gap, index in max(gains, key=lambda gain: gain[0])[1].items():
                    self.put(gap, index)
                return True
        return False

    def bears_on(self, gap: Gap, probe: Probe, strain: float) -> bool:
        before = self.picks[gap]
        heavier = (before + len(gap.choices)) // 2
        bears = not self.put(gap, heavier) or self.strain(probe) != strain
        self.put(gap, before)
        return bears

    def try_raising(self, move: list[Gap], probe: Probe, strain: float) -> tuple[float, dict[Gap, int]] | None:
        """The gain for each share of steel added, and the picks that give it. The bench is left as it was."""
        before = {gap: self.picks[gap] for gap in move}
        rising = [self.passing(gap, self.heavier(gap, min(strain, _LONGEST_STEP))) for gap in move]
        held, gain = dict(before), None
        for _ in range(_LOOK_AHEAD):
            last = dict(held)
            for gap, passing in zip(move, rising, strict=True):
                held[gap] = next(passing, held[gap])
                self.put(gap, held[gap])
            if held == last:
                break
            if (now := self.strain(probe)) < strain * (1 - 1e-6):
                cost = sum(_added(gap, before[gap], held[gap]) for gap in move)
                gain = (strain - max(now, 1.0)) / cost, held
                break
        for gap, index in before.items():
            self.put(gap, index)
        return gain

    def heavier(self, gap: Gap, factor: float) -> list[int]:
        least = gap.choices[self.picks[gap]].area * factor
        return [index for index in range(self.picks[gap] + 1, len(gap.choices)) if gap.choices[index].area >= least]

    def take_back(self) -> None:
        """Give each raised gap the lightest bars with which all the slabs that it serves still hold."""
        lowered = True
        while lowered:
            lowered = False
            for gap in sorted(self.raised_from, key=lambda gap: gap.main):
                before, everything = self.picks[gap], [self.probes(slab) for slab in gap.served]
                lighter = self.passing(gap, range(self.raised_from[gap], before))
                self.put(gap, next((index for index in lighter if not any(map(self.broken, everything))), before))
                lowered |= self.picks[gap] != before


def _added(gap: Gap, before: int, after: int) -> float:
    steel = max(gap.choices[after].area - gap.choices[before].area, 1e-9)
    return steel if gap.main else steel * _MAIN_PREFERENCE
