"""What holds each side of a slab, and which slabs it is continuous with. Typed and drawn slabs are judged alike."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from checker.base.sides import DIRECTION, OPPOSITE
from checker.design.edges import Edge
from checker.design.panel import Panel
from checker.design.plots import Border, Contact, Meeting
from checker.design.storeys import Storey, Support
from checker.geometry import TOLERANCE, Point
from checker.geometry.lines import Stretch, bounds, length_of, turned, without

# A shortfall of up to this share and this length leaves an edge continuous along its whole: beams cross there.
_SLACK_SHARE, _SLACK = 0.1, 600.0
# Slabs that meet with no beam are taken as joined up to this step, which a fold in the concrete may bridge.
_HIGHEST_FOLD = 1000.0
# How far a flight may rise or fall where nothing says which way it goes.
_STOREY = 3500.0


class Side(NamedTuple):
    """`neighbours` are all the slabs beyond it; `joints` are those of them with no support between."""

    at: str
    length: float | None
    supported_length: float | None
    support_width: float | None
    neighbours: tuple[str, ...] = ()
    joints: tuple[str, ...] = ()
    supports: tuple[str, ...] = ()
    start: Point | None = None
    end: Point | None = None
    # How far inside the outline the support's centre line lies.
    inset: float = 0.0


def holds_nothing(beam_depth: float | None, slabs: Iterable[Panel]) -> bool:
    """A beam that is no deeper than a solid slab beside it is only more of that slab."""
    return beam_depth is not None and any(s.type == "solid" and (s.thickness or 0) >= beam_depth for s in slabs)


def shared_length(shared: float, length: float) -> float | None:
    """How much of an edge its neighbours share; None for all of it."""
    return None if length - shared <= min(_SLACK_SHARE * length, _SLACK) + 1e-6 else shared


def levels(panel: Panel, at: str, storeys: Mapping[str, Storey]) -> Stretch:
    """The lowest and the highest that the top face may be along a side, above the base."""
    storey = storeys.get(panel.storey or "")
    foot = (panel.level or 0.0) + (storey.level or 0.0 if storey else 0.0)
    if not panel.is_inclined:
        return foot, foot
    run = None
    if panel.rises and panel.outline:
        low, high = bounds(turned(point, -(panel.angle or 0.0)) for point in panel.outline)[
            DIRECTION[panel.rises] == "y"
        ]
        run = high - low
    elif panel.rises:
        run = getattr(panel, f"l{DIRECTION[panel.rises]}")
    if run is None or panel.rises is None:
        return foot - _STOREY, foot + _STOREY
    head, way = foot + run * math.tan(math.radians(panel.pitch)), at.partition(".")[0]
    return (head, head) if way == panel.rises else (foot, foot) if way == OPPOSITE[panel.rises] else (foot, head)


def is_flush(one: Stretch, other: Stretch) -> bool:
    """Whether top bars can run from one slab into the other."""
    return max(one[1], other[1]) - min(one[0], other[0]) <= TOLERANCE + 1e-6


def bears(support: Support, panel: Panel, top: Stretch, storey: Storey | None) -> bool:
    """Whether the slab lies within the support's depth. Columns run through every level."""
    if support.column:
        return True
    upper = (support.level or 0.0) + (storey.level or 0.0 if storey else 0.0)
    thickness = panel.thickness or 0.0
    if support.depth is not None and top[1] - thickness / 2 < upper - support.depth:
        return False
    # A beam at one level cannot run along under a slope.
    slopes = panel.rises and support.beam and top[1] - top[0] > (support.depth or math.inf)
    return top[0] - thickness <= upper + TOLERANCE and not slopes


def drawn_side(
    panel: Panel, border: Border, slabs: Mapping[str, Panel], storeys: Mapping[str, Storey]
) -> tuple[Side, Edge]:
    top, storey, whole = levels(panel, border.at, storeys), storeys.get(panel.storey or ""), (0.0, border.frame.length)
    theirs = {m: levels(slabs[m.slab], m.at, storeys) for m in border.meetings}
    steps = {m: max(low - top[1], top[0] - high) for m, (low, high) in theirs.items()}
    near = [
        m for m in theirs if slabs[m.slab].storey == panel.storey or _meets(storeys, panel, slabs[m.slab], steps[m])
    ]
    close = [m for m in near if steps[m] <= _HIGHEST_FOLD]
    sliver = storey.sliver if storey else TOLERANCE

    def left_bare(stretch: Stretch, covered: list[Stretch]) -> bool:
        return any(high - low > sliver for low, high in without(stretch, covered))

    def holds(contact: Contact) -> bool:
        beside = [slabs[m.slab] for m in close if without(m.stretch, [contact.stretch]) != [m.stretch]]
        return bears(contact.support, panel, top, storey) and not holds_nothing(contact.support.depth, [panel, *beside])

    along = [contact for contact in border.along if holds(contact)]
    crossing = [contact.stretch for contact in border.across if bears(contact.support, panel, top, storey)]
    # The end of a beam that runs on past a corner holds nothing that the beam across that corner does not.
    along = along if any(without(contact.stretch, crossing) or contact.stretch == whole for contact in along) else []
    held = [contact.stretch for contact in along]
    bare = not along or left_bare(whole, held + crossing)
    joints = _names(m for m in close if left_bare(m.stretch, held + crossing))
    governing = _governing(along)
    side = Side(
        border.at,
        whole[1],
        length_of(held) if bare else whole[1],
        governing.width if governing else 0.0,
        _names(near),
        joints,
        tuple(sorted({contact.support.id for contact in along})),
        *border.ends,
        governing.centre if governing and not governing.support.on_axis else 0.0,
    )
    flush = [m for m in near if is_flush(top, theirs[m]) and _lined_up(panel, border.at, slabs[m.slab], m.at)]
    return side, _edge(panel, side, along, governing, flush, crossing)


def _lined_up(panel: Panel, at: str, other: Panel, facing: str) -> bool:
    """Whether the two slabs call the same bars x. Where they do not, neither counts on the other."""
    turn = abs((panel.angle or 0.0) - (other.angle or 0.0)) % 360
    return min(turn, 360 - turn) < 45 or facing.partition(".")[0] == OPPOSITE[at.partition(".")[0]]


def _meets(storeys: Mapping[str, Storey], panel: Panel, other: Panel, step: float) -> bool:
    """Whether slabs of two storeys meet in level, as a flight and the floor that it leaves do."""
    placed = all(slab.storey in storeys and storeys[slab.storey or ""].level is not None for slab in (panel, other))
    return placed and step <= max(panel.thickness or 0.0, other.thickness or 0.0, TOLERANCE)


def _names(meetings: Iterable[Meeting]) -> tuple[str, ...]:
    return tuple(sorted({meeting.slab for meeting in meetings}))


def _governing(along: list[Contact]) -> Contact | None:
    """The support whose face leaves the longest clear span. One that lies wholly behind others has no face."""
    faced = [c for c in along if without(c.stretch, [o.stretch for o in along if o.reach > c.reach + 1e-3])]
    return min(faced or along, key=lambda contact: (round(contact.reach, 3), contact.width or 0.0), default=None)


def _edge(
    panel: Panel,
    side: Side,
    along: list[Contact],
    governing: Contact | None,
    flush: list[Meeting],
    crossing: list[Stretch],
) -> Edge:
    if governing is None:
        return Edge("shared", side.joints, 0.0, beam=False) if side.joints else Edge("free", (), 0.0)
    width = panel.support_width if governing.support.on_axis or governing.width is None else governing.width
    depth = min((contact.support.depth for contact in along if contact.support.depth), default=None)
    flush = sorted(meeting for meeting in flush if without(meeting.stretch, crossing))
    if all(contact.support.fixed for contact in along):
        return Edge("fixed", (), width, depth=depth)
    if not flush:
        return Edge("simple", (), width, depth=depth)
    facing = {meeting.slab: meeting.at for meeting in reversed(flush)}
    names = tuple(sorted(facing))
    length = shared_length(length_of(meeting.stretch for meeting in flush), side.length or 0.0)
    return Edge("shared", names, width, not side.joints, length, depth, tuple(facing[name] for name in names))
