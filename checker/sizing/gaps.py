"""Where a design leaves bars open, and which places each choice of bars has to serve."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from checker.base.sides import OPPOSITE
from checker.design import NO_BARS, Bars
from checker.evaluate.scope import Run, Scope
from checker.evaluate.steel import layer
from checker.sizing import catalogue
from checker.sizing.levers import STIRRUPS, TOPPING_BARS
from checker.sizing.trial import Key, stated
from checker.slabs.columns.elements_steel import listed_key

FILLED_TYPES = ("solid", "joist", "waffle", "flat", "elements")
# Bars that a designer would rather not draw count this much heavier than they are.
_RELUCTANCE = 1.1
_WIDE_SPACING = 200
# One side of a slab: its id, and west, east, south or north.
_Side = tuple[str, str]


@dataclass(eq=False)
class Gap:
    """A key that takes bars. `places` are the locations that they lie at: a slab's id, and an index in its list."""

    slab: str
    key: Key
    choices: tuple[Bars, ...]
    # The other bars of a slab lie on its main bars, and are measured against them.
    main: bool
    places: list[tuple[str, int]] = field(default_factory=list)

    @property
    def served(self) -> list[str]:
        return list(dict.fromkeys(slab for slab, _ in self.places))


def find_gaps(run: Run) -> list[Gap]:
    """Every gap of the design, in the order to fill them: what other bars depend on comes first."""
    scopes = [run.scope(slab.id) for slab in run.design.slabs if slab.type in FILLED_TYPES]
    owners = _edge_owners(run, scopes)
    gaps: dict[tuple[str, Key], Gap] = {}
    for whole in scopes:
        for index, place in enumerate(whole.locations):
            for slab, key in _open_keys(place, owners):
                if (slab, key) not in gaps:
                    main = place.known("main_direction") and place["main_direction"] == place.fact("direction")
                    gaps[slab, key] = Gap(slab, key, _choices(run.scope(slab), key), main)
                gaps[slab, key].places.append((whole.slab.id, index))
    return sorted(gaps.values(), key=_turn)


def _turn(gap: Gap) -> tuple[bool, bool, bool, bool]:
    over_edge = gap.key[1].partition(".")[0] in OPPOSITE
    return gap.key != STIRRUPS, gap.key[0] == "top", over_edge, not gap.main


def _open_keys(place: Scope, owners: dict[tuple[_Side, str], str]) -> Iterator[tuple[str, Key]]:
    slab, roles, direction = place.slab, place.location.roles if place.location else (), place.fact("direction")
    if "shear" in roles and stated(slab, STIRRUPS) is None:
        yield slab.id, STIRRUPS
    if "topping" in roles and slab.topping_bars(direction) is None:
        yield slab.id, (*TOPPING_BARS, direction)
    if "bars" not in roles:
        return
    face, side, strip = "top" if place.fact("top") else "bottom", place.fact("side"), place.fact("strip")
    listed = getattr(slab, face) or {}
    if getattr(slab, "method", None) == "yield-line" and not slab.named_strips:
        strip = None  # the method needs no strips, so one set of bars fills the panel
    if slab.type == "elements":
        if listed_key(listed, place.fact("section")) is None and (face == "top" or layer(listed, direction) is None):
            yield slab.id, (face, f"{direction}.{place.fact('section').strip}" if face == "top" else direction)
    elif slab.type == "flat":
        section = ".".join(str(place.at).split(".")[:3])
        # Top bars listed for a whole strip do not reach midspan.
        key = section if place.fact("kind") == "midspan" else f"{direction}.{strip}"
        if not {section + place.fact("suffix"), section, key} & listed.keys():
            yield slab.id, (face, key)
    elif side is None:
        if layer(listed, direction, strip) is None:
            yield slab.id, (face, _label(direction, strip))
    else:
        holders = {slab.id: (listed, side, strip)}
        if owner := owners.get(((slab.id, side), place.fact("neighbour"))):
            other = place.neighbour(place.fact("neighbour")).slab
            holders[other.id] = other.top or {}, OPPOSITE[side], place.fact("their_strip")
        if not any({at, _label(at, name)} & bars.keys() for bars, at, name in holders.values()):
            yield owner or slab.id, (face, _label(*holders[owner or slab.id][1:]))


def _label(place: str, strip: str | None) -> str:
    return f"{place}.{strip}" if strip else place


def _choices(whole: Scope, key: Key) -> tuple[Bars, ...]:
    slab = whole.slab
    if key[0] == "ribs":
        return catalogue.stirrups() if key == STIRRUPS else _spaced(optional=False)
    if slab.type in ("joist", "waffle"):
        return _counted(top=key[0] == "top")
    # In a flat slab, a strip's bars come on top of the layer, which may be enough.
    under_layer = slab.type == "flat" and layer(slab.bottom, key[1][0]) is not None
    return _spaced(optional=key[0] == "top" or under_layer)


@cache
def _spaced(*, optional: bool) -> tuple[Bars, ...]:
    """Spacings that are awkward to cast come last, however light."""
    thinnest = min(bars.diameter for bars in catalogue.spaced_bars())

    def weight(bars: Bars) -> float:
        """Thick bars far apart crack more than thin ones close together."""
        return bars.area * (_RELUCTANCE if bars.diameter > thinnest and bars.spacing > _WIDE_SPACING else 1)

    usual = sorted(catalogue.spaced_bars(), key=weight)
    return tuple(dict.fromkeys([*([NO_BARS] if optional else []), *usual, *catalogue.spaced_bars(close=True)]))


@cache
def _counted(*, top: bool) -> tuple[Bars, ...]:
    """A stirrup has two corners, so pairs are preferred, and a lone span bar comes last."""
    counted = sorted(catalogue.counted_bars(), key=lambda bars: bars.area * _RELUCTANCE ** abs(bars.count - 2))
    return (NO_BARS, *counted) if top else tuple(sorted(counted, key=lambda bars: bars.count == 1))


def _edge_owners(run: Run, scopes: list[Scope]) -> dict[tuple[_Side, str], str]:
    """For a side and a neighbour that shares its bars, the one of the two slabs that lists them."""
    facing: dict[_Side, list[_Side]] = {}
    for scope in scopes:
        for side, edge in run.floor.edges(scope.slab.id).items():
            alike = [other for other in edge.neighbours if _share_bars(scope, run.scope(other))]
            facing[scope.slab.id, side] = [(other, OPPOSITE[side]) for other in alike]
    listing = {(slab, at.partition(".")[0]) for slab, _ in facing for at in run.scope(slab).slab.top or ()}
    owners: dict[tuple[_Side, str], str] = {}
    for line in _support_lines(facing):
        sides = (line[0][1], OPPOSITE[line[0][1]])
        rank = {side: _fitness(run, [slab for slab, at in line if at == side]) for side in sides}
        for one in line:
            for other in facing[one]:
                # Two slabs that meet may not list different bars, so whoever faces a listing cannot start one.
                _, owner = max(
                    ((end in listing, listing.isdisjoint(facing[end]), rank[end[1]], end[1] == sides[0]), end)
                    for end in (one, other)
                )
                if (one, other[0]) not in owners:
                    owners[one, other[0]] = owners[other, one[0]] = owner[0]
                    if other not in listing and one not in listing:
                        listing.add(owner)
    return owners


def _share_bars(scope: Scope, other: Scope) -> bool:
    if scope.slab.type != other.slab.type or not (scope.known("load_width") and other.known("load_width")):
        return False
    return bool(scope["load_width"] == other["load_width"])


def _support_lines(facing: dict[_Side, list[_Side]]) -> Iterator[list[_Side]]:
    """The sides that meet one another along one support."""
    seen: set[_Side] = set()
    for start in facing:
        if start not in seen and facing[start]:
            line = [start]
            seen.add(start)
            for side in line:
                fresh = [other for other in facing[side] if other not in seen]
                seen.update(fresh)
                line += fresh
            yield line


def _fitness(run: Run, slabs: list[str]) -> tuple[bool, int, bool]:
    """The side that is cut finer wastes less steel. Otherwise a cantilever lists the bars that it hangs from."""
    scopes = [run.scope(slab) for slab in slabs]
    hanging = any(scope.known("kind") and scope["kind"] == "cantilever" for scope in scopes)
    return any(scope.system.name == "strip" for scope in scopes), len(slabs), hanging
