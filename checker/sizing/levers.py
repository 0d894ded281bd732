"""The keys of a slab that can move a check, and the practical values to try at each."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from checker.base.sides import DIRECTIONS
from checker.design import NO_BARS, Bars, Slab
from checker.evaluate.results import Check
from checker.evaluate.scope import Scope
from checker.rulebook import Rule, System
from checker.sizing import catalogue
from checker.sizing.trial import Key, stated
from checker.slabs.ribbed.model import RibbedPanel

THICKNESS, TOPPING = ("thickness",), ("ribs", "topping")
STIRRUPS, TOPPING_BARS = ("ribs", "stirrups"), ("ribs", "topping_bars")
SIZES = (THICKNESS, TOPPING)
DEPTH = "depth"
_FACES = ("bottom", "top")
# A slab that must be more than twice as thick needs a new design, not a cure.
_MOST_GROWTH = 2
_THICKEST_LONE_BAR = 16
# A few thick bars far apart may weigh a little less, but nobody would draw them.
_THICKEST_SPARSE_BAR, _SPARSE = 12, 200

# Values in rising order, along which a check changes its verdict at most once.
Ladder = tuple[Any, ...]


def levers(check: Check) -> list[Key]:
    """The keys to try, the most natural first. They follow from what the rule reads, so an office's rules have them."""
    scope = check.scope
    judged, read = _reads(check.rule, scope.system)
    if judged == {"topping"}:
        return [TOPPING]
    size: list[Key] = [THICKNESS] if "thickness" in read else []
    key = scope.fact("key")
    # A stated effective depth that the bars do not leave is cut back to what they do.
    if key == TOPPING_BARS or (judged == {"stated_depth"} and check.relation == "<=" and check.limit):
        return [key]
    if key == STIRRUPS:
        return [key, *size] if "stirrups" in read else size
    if "bars" not in judged:
        return size
    if own := bar_key(scope):
        return [own, *size]
    if "deflection" in judged or not judged & {"steel_area", "bar_spacing"}:
        return size
    return [*_weakest_bars(scope), *size]


def _weakest_bars(scope: Scope) -> list[Key]:
    """A check of the whole slab hangs on the lightest bars of a layer: the key of those for each face and direction."""
    weakest: dict[tuple[bool, str], Key] = {}
    places = [at for at in scope.each("bars") if not at.fact("side")]
    places += [at for at in scope.each("main") if at.fact("side")]  # the root of a cantilever
    for at in sorted(places, key=lambda at: at["bars"].area if at.known("bars") else 0.0):
        if key := bar_key(at):
            weakest.setdefault((bool(at.fact("top")), at.fact("direction")), key)
    return sorted(weakest.values(), key=lambda key: key[0])


def asks_for_area(check: Check) -> bool:
    """Whether a check wants a least amount of steel, in whatever diameter it comes."""
    judged = _reads(check.rule, check.scope.system)[0]
    return check.relation == ">=" and "steel_area" in judged and not judged & {"bar_spacing", "bar_gap"}


@lru_cache(maxsize=1024)
def _reads(rule: Rule, system: System) -> tuple[set[str], set[str]]:
    """The quantities behind the first one that a rule names, and those behind its whole requirement."""

    def behind(names: Iterable[str]) -> set[str]:
        found = list(dict.fromkeys(names))
        for name in found:
            found += [other for other in system.quantities[name].reads if other not in found]
        return set(found)

    names = [use.name for use in rule.require.uses]
    return behind(names[:1]), behind(names)


def bar_key(scope: Scope) -> Key | None:
    """Where the bars at a location are listed."""
    key, section = scope.fact("key"), scope.fact("section")
    if not key or len(key) != 2 or key[0] not in _FACES:
        return None
    # A strong band gets bars of its own, which the strips beside it do not need.
    if scope.fact("band") and scope.at:
        return key[0], scope.at
    # Bars are added in one section of a flat slab, not to the layer that covers all of it.
    return (key[0], section) if scope.slab.type == "flat" and section and key[1] in DIRECTIONS else tuple(key)


def missing_keys(check: Check) -> list[Key]:
    """The keys that an unknown check asks for, if every one is a size or bars of its own slab."""
    keys: list[Key] = []
    for name in check.missing:
        key = tuple(name.split(".", 1))
        if key[0] in _FACES and len(key) == 2:
            parts = key[1].split(".")
            # A flat slab's bars are first chosen for whole strips.
            if check.scope.slab.type == "flat" and len(parts) in (1, 3):
                keys += [(key[0], f"{parts[0]}.{strip}") for strip in parts[2:] or ("column", "middle")]
            else:
                keys.append(key)
        elif name.startswith(".".join(TOPPING_BARS)):
            keys.append(TOPPING_BARS)
        elif key in (THICKNESS, STIRRUPS):
            keys.append(key)
        else:
            return []
    return keys


def present(slab: Slab, key: Key) -> Any:
    """What a slab states at a key; for the topping's bars, the heavier way."""
    if key == TOPPING_BARS:
        ways = (stated(slab, (*key, way)) for way in DIRECTIONS)
        return max(filter(None, ways), key=weight, default=None)
    return stated(slab, key)


def weight(value: Bars | float) -> float:
    return value.area if isinstance(value, Bars) else value


def ladders(slab: Slab, key: Key) -> tuple[Ladder, ...]:
    """One ladder of greater sizes, or one of bars for each diameter."""
    now = present(slab, key)
    if key in SIZES:
        sizes = catalogue.thicknesses() if key == THICKNESS else catalogue.toppings()
        return (tuple(size for size in sizes if now is None or now < size <= _MOST_GROWTH * now),)
    if key == STIRRUPS:
        return _by_diameter(catalogue.stirrups())
    bent = now.bent if now else None
    if key != TOPPING_BARS and isinstance(slab, RibbedPanel):
        # The straight bars of a span lie in the corners of the stirrups, so there are two at least.
        lone = 0 if key[0] == "bottom" else _THICKEST_LONE_BAR
        rows = ([bars for bars in row if bars.count > 1 or bars.diameter <= lone] for row in _counted())
        return tuple(tuple(bars + (bent or NO_BARS) for bars in row) for row in rows)
    # Spacings that are awkward to cast are offered only to a designer who already draws them.
    close = bool(now and now.spacing < min(bars.spacing for bars in _spaced(False)[0]))
    return _half_bent(close) if bent else _spaced(close)


@cache
def _counted() -> tuple[Ladder, ...]:
    return _by_diameter(catalogue.counted_bars())


@cache
def _spaced(close: bool) -> tuple[Ladder, ...]:
    choices = catalogue.spaced_bars(close=close)
    return _by_diameter(bars for bars in choices if bars.diameter <= _THICKEST_SPARSE_BAR or bars.spacing <= _SPARSE)


@cache
def _half_bent(close: bool) -> tuple[Ladder, ...]:
    """Where every other bar is bent up it stays so, for the supports count on it."""

    def halved(bars: Bars) -> Bars:
        half = f"Ø{bars.diameter:g}/{2 * bars.spacing:g}"
        return Bars.parse(f"{half} + {half} bent")

    return tuple(tuple(map(halved, row)) for row in _spaced(close))


def _by_diameter(choices: Iterable[Bars]) -> tuple[Ladder, ...]:
    rows: dict[float, list[Bars]] = {}
    for bars in choices:
        rows.setdefault(bars.diameter, []).append(bars)
    return tuple(map(tuple, rows.values()))


def in_full(slab: Slab, changes: Mapping[Key, Any]) -> dict[Key, Any]:
    """The changes with what follows from them: stated effective depths grow with the thickness."""
    full = dict(changes)
    if TOPPING_BARS in full:
        bars = full.pop(TOPPING_BARS)
        full |= {(*TOPPING_BARS, way): bars for way in DIRECTIONS}
    if THICKNESS in full and slab.thickness and (depth := stated(slab, ("depth",))):
        depths = {("depth", at): d for at, d in depth.items()} if isinstance(depth, dict) else {("depth",): depth}
        full = {key: round(d + full[THICKNESS] - slab.thickness, 6) for key, d in depths.items()} | full
    return full
