"""A flat slab's moments shared between column and middle strips, per unit width."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from checker.engine.flat import LineActions
from checker.engine.flat_grid import Bay, Grid, Line
from checker.engine.punching_perimeter import Pair

# `drop` is where a drop panel ends; `midspan` is hogging in a short span between long ones.
Kind = Literal["span", "support", "drop", "midspan"]
Strip = Literal["column", "middle"]


class Shares(NamedTuple):
    """The column strip: its width to each side as a share of min(l1, l2), and its share of each moment."""

    width: float
    span: float
    inner_support: float
    outer_support: float
    outer_support_with_beam: float


class StripMoment(NamedTuple):
    kind: Kind
    number: int  # of the span or the support, along the line
    strip: Strip
    moment: float
    width: float


def column_strip(bay: Bay, share: float) -> Pair:
    """Its width on each side of the line."""
    low, high = (min(share * min(bay.length, bay.panels[side]), bay.widths[side]) for side in (0, 1))
    return low, high


def strip_widths(bay: Bay, share: float) -> dict[Strip, float]:
    column = sum(column_strip(bay, share))
    return {"column": column, "middle": bay.width - column}


def added_depth(line: Line, number: int, share: float) -> float:
    """A drop panel's depth spread over the column strip: the bars beside the panel gain nothing from it."""
    support = line.supports[number]
    width = max(sum(column_strip(bay, share)) for bay in line.bays[max(number - 1, 0) : number + 1])
    return support.drop_depth * min(1.0, support.drop[1] / width)


def strip_moments(line: Line, actions: LineActions, shares: Shares) -> list[StripMoment]:
    """Every section of one line that has a moment. A support takes the larger of its two sides."""
    widths = [strip_widths(bay, shares.width) for bay in line.bays]
    found: list[StripMoment] = []

    def add(kind: Kind, index: int, column: float, middle: float, beside: list[dict[Strip, float]]) -> None:
        parts: dict[Strip, float] = {"column": column, "middle": middle}
        for strip, moment in parts.items():
            width = min(bay[strip] for bay in beside)
            if moment > 0 or kind == "span":
                found.append(StripMoment(kind, index, strip, moment / width, width))

    for i, span in enumerate(actions.spans):
        add("span", i, shares.span * span.sagging, (1 - shares.span) * span.sagging, [widths[i]])
        hogging = span.midspan_hogging
        add("midspan", i, shares.inner_support * hogging, (1 - shares.inner_support) * hogging, [widths[i]])
    count = len(line.bays)
    for i, support in enumerate(line.supports):
        sides = [(bay, end) for bay, end in ((i - 1, 1), (i, 0)) if 0 <= bay < count]
        beside = [widths[bay] for bay, _ in sides]
        moment = max(actions.spans[bay].faces[end] for bay, end in sides)
        at_drop = max(actions.spans[bay].drop_edges[end] for bay, end in sides)
        share, overhang = shares.inner_support, 0.0
        if i in (0, count):
            end = 0 if i == 0 else 1
            share = shares.outer_support_with_beam if line.beams[end] else shares.outer_support
            reach = line.overhangs[end] - support.head[0] / 2
            # The sliver of slab beside a round column is no overhang.
            if reach > support.head[0] / 4:
                overhang = actions.overhangs[end]
                at_drop = max(at_drop, overhang * (max(0.0, line.overhangs[end] - support.drop[0] / 2) / reach) ** 2)
            moment = max(moment, overhang)
        # An overhang hogs along the whole edge, as the slab does over an inner line of columns.
        add("support", i, share * moment, max((1 - share) * moment, (1 - shares.inner_support) * overhang), beside)
        if support.drop_depth:
            add("drop", i, share * at_drop, 0.0, beside)
    return found


def width_lost(grid: Grid, k: int, n: int, section: StripMoment, share: float) -> float:
    """The width that openings take from a strip of line `n`: within a quarter span of a support, or between."""
    bays, i = grid.lines[k][n].bays, section.number
    beside = bays[i : i + 1] if section.kind in ("span", "midspan") else bays[max(i - 1, 0) : i + 1]
    # Over a support the strip is as wide as on its narrower side.
    narrowest = [bay for bay in beside if strip_widths(bay, share)[section.strip] <= section.width + 1e-6] or beside
    return max(_lost(grid, k, n, section, bay, share) for bay in narrowest)


def _lost(grid: Grid, k: int, n: int, section: StripMoment, bay: Bay, share: float) -> float:
    line, i = grid.lines[k][n], section.number
    here = grid.centres[(i, n) if k == 0 else (n, i)]
    if section.kind in ("span", "midspan"):
        start, end = bay.length / 4, 3 * bay.length / 4
    else:
        start = -line.bays[i - 1].length / 4 if i else -line.overhangs[0]
        end = line.bays[i].length / 4 if i < len(line.bays) else line.overhangs[1]
    low, high = column_strip(bay, share)
    bands = [(-low, high)] if section.strip == "column" else [(-bay.widths[0], -low), (high, bay.widths[1])]
    cuts = sorted(
        (y - here[1 - k] - across / 2, y - here[1 - k] + across / 2)
        for x, y, along, across in _openings(grid, k)
        if x - along / 2 < here[k] + end and x + along / 2 > here[k] + start
    )
    lost = 0.0
    for reached, limit in bands:
        for first, last in cuts:
            lost += max(0.0, min(last, limit) - max(first, reached))
            reached = max(reached, last)
    return lost


def _openings(grid: Grid, k: int) -> Iterator[tuple[float, float, float, float]]:
    """Centre and size of each opening, along direction `k` and across it."""
    for at, opening in grid.openings:
        centre = [grid.centres[at][axis] + opening.centre[axis] for axis in (0, 1)]
        yield centre[k], centre[1 - k], opening.outline[k], opening.outline[1 - k]
