"""Where a design leaves bars open, and which places each choice of bars has to serve."""

from collections import defaultdict
from collections.abc import Iterator

from checker.base.sides import OPPOSITE
from checker.design import Bars
from checker.design.editing import stated
from checker.design.types import SYSTEMS
from checker.evaluate.audit import facing
from checker.evaluate.layout import facing_side
from checker.evaluate.scope import Run, Scope
from checker.sizing.adjustable_keys import STIRRUPS
from checker.sizing.family import label, sizing_of
from checker.sizing.search import Entry

# One side of a slab: its id, and west, east, south or north.
_Side = tuple[str, str]


class MissingBars:
    def __init__(self, run: Run) -> None:
        self.lying_at: dict[object, Entry] = {}
        # The slabs that each entry serves, and the entries that serve each slab.
        self.served: dict[Entry, dict[str, None]] = defaultdict(dict)
        self.serving: dict[str, dict[Entry, None]] = defaultdict(dict)
        # The other bars of a slab lie on its main bars, and are measured against them.
        self.main: set[Entry] = set()
        self.least: dict[Entry, float] = defaultdict(float)
        scopes = [run.scope(name) for name in run.floor.slabs if is_filled(run.scope(name))]
        owners = _edge_owners(run, scopes)
        places = [place for whole in scopes for place in whole.locations]
        found = [(place, entry) for place in places if (entry := _entry(place, owners))]
        # A slab lists its own bars where a part of its side meets nobody. They must be the same as its neighbour's,
        # so an entry may have copies, or only the value that the neighbour gives.
        self.copies: dict[Entry, list[Entry]] = {entry: [entry] for _, entry in found}
        self.given: dict[Entry, Bars] = {}
        for (slab, side), other in owners:
            mine, theirs = Entry(slab, ("top", side)), Entry(other, ("top", facing_side(run.scope(slab), side, other)))
            if mine in self.copies and theirs in self.copies:
                both = list(dict.fromkeys(self.copies[mine] + self.copies[theirs]))
                self.copies |= dict.fromkeys(both, both)
            elif mine in self.copies and (bars := stated(run.floor.slabs[other], theirs.key)) is not None:
                self.given[mine] = bars
        for place, listed in found:
            entry = self.lying_at[spot(place)] = self.copies[listed][0]
            self.served[entry][place.slab.id] = self.serving[place.slab.id][entry] = None
            self.least[entry] = max(self.least[entry], sizing_of(place).least_area(place))
            if listed in self.given:
                self.given[entry] = self.given[listed]
            if place.known("main_direction") and place["main_direction"] == place.fact("direction"):
                self.main.add(entry)
        holders = {entry: run.scope(entry.slab) for entry in self.served}
        self.optional = {
            entry
            for entry, at in holders.items()
            if not self.least[entry] and sizing_of(at).may_be_bare(at.slab, entry.key)
        }

    def turn(self, entry: Entry) -> tuple[bool, ...]:
        """Sorts first what other bars depend on."""
        over_edge = entry.key[1].partition(".")[0] in OPPOSITE
        return entry.key != STIRRUPS, entry.key[0] == "top", over_edge, entry not in self.main


def is_filled(scope: Scope) -> bool:
    return bool(SYSTEMS[scope.system.name].bars)


def spot(place: Scope) -> object:
    """What tells a location from the others, whichever bars are listed."""
    roles = place.location.roles & {"bars", "shear", "topping"} if place.location else None
    return place.slab.id, place.at, roles, place.fact("top"), facing(place)


def _entry(place: Scope, owners: dict[tuple[_Side, str], str]) -> Entry | None:
    slab, side = place.slab, place.fact("side")
    if key := sizing_of(place).missing_key(place):
        return Entry(slab.id, key)
    if not (side and place.location and "bars" in place.location.roles):
        return None
    holders = {slab.id: (slab.top or {}, side, sizing_of(place).strip(place))}
    if owner := owners.get(((slab.id, side), place.fact("neighbour"))):
        other = place.neighbour(place.fact("neighbour")).slab
        holders[other.id] = other.top or {}, facing_side(place, side, other.id), place.fact("their_strip")
    if any({at, label(at, name)} & bars.keys() for bars, at, name in holders.values()):
        return None
    return Entry(owner or slab.id, ("top", label(*holders[owner or slab.id][1:])))


def _edge_owners(run: Run, scopes: list[Scope]) -> dict[tuple[_Side, str], str]:
    """For a side and a neighbour that shares its bars, the one of the two slabs that lists them."""
    meeting: dict[_Side, list[_Side]] = defaultdict(list)
    for scope in scopes:
        for side, edge in run.floor.edges(scope.slab.id).items():
            alike = [other for other in edge.neighbours if edge.beam and _share_bars(scope, run.scope(other))]
            meeting[scope.slab.id, side] = [(other, facing_side(scope, side, other)) for other in alike]
    listing = {(slab, at.partition(".")[0]) for slab, _ in meeting for at in run.scope(slab).slab.top or ()}
    owners: dict[tuple[_Side, str], str] = {}
    for line in _support_lines(meeting):
        sides = list(dict.fromkeys(at for _, at in line))
        rank = {side: _fitness(run, side, [slab for slab, at in line if at == side]) for side in sides}
        for one in line:
            for other in meeting[one]:
                # Two slabs that meet may not list different bars, so whoever faces a listing cannot start one.
                _, owner = max(
                    ((end in listing, listing.isdisjoint(meeting[end]), rank[end[1]], end[1] == sides[0]), end)
                    for end in (one, other)
                )
                if (one, other[0]) not in owners:
                    owners[one, other[0]] = owners[other, one[0]] = owner[0]
                    if other not in listing and one not in listing:
                        listing.add(owner)
    return owners


def _share_bars(scope: Scope, other: Scope) -> bool:
    if scope.slab.type != other.slab.type or not (
        is_filled(other) and scope.known("load_width") and other.known("load_width")
    ):
        return False
    return bool(scope["load_width"] == other["load_width"])


def _support_lines(meeting: dict[_Side, list[_Side]]) -> Iterator[list[_Side]]:
    """The sides that meet one another along one support."""
    seen: set[_Side] = set()
    for start in list(meeting):
        if start not in seen and meeting[start]:
            line = [start]
            seen.add(start)
            for side in line:
                fresh = [other for other in meeting[side] if other not in seen]
                seen.update(fresh)
                line += fresh
            yield line


def _fitness(run: Run, side: str, slabs: list[str]) -> tuple[bool, bool, int, bool]:
    """The side that is cut finer wastes less steel. Otherwise a cantilever lists the bars that it hangs from."""
    scopes = [run.scope(slab) for slab in slabs]
    hanging = any(scope.known("kind") and scope["kind"] == "cantilever" for scope in scopes)
    places = [place for scope in scopes for place in scope.locations]
    outer = any(place.fact("outer") and place.fact("side") == side for place in places)  # it lists bars there anyway
    return outer, any(place.fact("strip") for place in places), len(slabs), hanging
