"""What lies along each side of each drawn slab, on plan. Levels and thicknesses are judged later, in `sides`."""

from collections.abc import Iterator, Mapping, Sequence

from checker.design.panel import Panel
from checker.design.plots import Border, Contact, Meeting, Plot
from checker.design.storeys import Storey, Support
from checker.geometry import TOLERANCE, polygons
from checker.geometry.lines import Frame, Stretch, bounds, corners, named_sides, turned

# A column that runs this far along a side holds it as a wall does.
_WALL_LENGTH = 1000.0
# Beams that cross a side end up to this far inside the outline, on the centre line of the beam that they meet.
_BORDER = 300.0
_WIDEST_SUPPORT = 3000.0


def survey(panels: Sequence[Panel], storeys: Mapping[str, Storey]) -> dict[str, Plot]:
    plots = {panel.id: _plot(panel) for panel in panels}
    by_storey: dict[str | None, list[Panel]] = {}
    for panel in panels:
        if plots[panel.id].sound:
            by_storey.setdefault(panel.storey, []).append(panel)
    borders = {name: [b for p in some for b in plots[p.id].borders.values()] for name, some in by_storey.items()}
    for name, some in by_storey.items():
        supports = storeys[name].supports if name and name in storeys else ()
        footprints = [polygons.shape_of(support.footprint) for support in supports]
        _find_supports(borders[name], supports, footprints)
        _find_inner(some, plots, supports, footprints)
        _find_meetings(borders[name], borders[name])
        sliver = storeys[name].sliver if name and name in storeys else TOLERANCE
        for one, other in polygons.overlapping([plots[panel.id].shape for panel in some], sliver):
            plots[some[one].id].overlaps.append(some[other].id)
            plots[some[other].id].overlaps.append(some[one].id)
    for name, some in by_storey.items():
        # A flight may end on a slab of another storey.
        flights = [border for panel in some if panel.is_inclined for border in plots[panel.id].borders.values()]
        for elsewhere in borders.keys() - {name} if flights else ():
            _find_meetings(flights, borders[elsewhere])
            _find_meetings(borders[elsewhere], flights)
    return plots


def _plot(panel: Panel) -> Plot:
    outline = corners(panel.outline or ())
    plot = Plot(outline, tuple(map(corners, panel.holes)), polygons.is_sound(outline))
    if plot.sound:
        plot.shape = polygons.polygon(outline)
        for hole in filter(polygons.is_sound, plot.holes):
            plot.shape = plot.shape.difference(polygons.polygon(hole))
        for at, ends in named_sides(outline, panel.angle or 0.0).items():
            plot.borders[at] = Border(panel.id, at, ends, Frame.of(*ends))
    return plot


def _find_supports(borders: list[Border], supports: Sequence[Support], footprints: list[polygons.Shape]) -> None:
    lines, others = polygons.lines_of([border.ends for border in borders]), []
    for side, index in polygons.near(lines, footprints, TOLERANCE + 1e-3):
        border, support = borders[side], supports[index]
        beside = border.frame.beside(support.line) if support.line else None
        if beside and max(map(abs, beside[1])) <= (support.width or 0.0) / 2 + TOLERANCE + 1e-3:
            border.along.append(Contact(support, beside[0], min(beside[1]), support.width))
        elif not beside:
            others.append((side, index))
    grown = polygons.grown(footprints, TOLERANCE) if others else []
    frames = [borders[side].frame for side, _ in others]
    found = polygons.crossed(frames, [lines[side] for side, _ in others], [grown[index] for _, index in others])
    for (side, index), stretches in zip(others, found, strict=True):
        border, support = borders[side], supports[index]
        for low, high in stretches:
            if support.column and high - low >= min(_WALL_LENGTH + 2 * TOLERANCE, border.frame.length - TOLERANCE):
                border.along.extend(_as_wall(border.frame, support, footprints[index], (low, high)))
            else:
                border.across.append(Contact(support, (low, high)))


def _as_wall(side: Frame, column: Support, footprint: polygons.Shape, stretch: Stretch) -> Iterator[Contact]:
    """A long column, with the thickness that it has in the middle of the stretch."""
    middle = sum(stretch) / 2
    cut = side.point(middle, -_WIDEST_SUPPORT), side.point(middle, _WIDEST_SUPPORT)
    # The stretch was found on a footprint that had been grown by the tolerance.
    low, high = stretch[0] + TOLERANCE * (stretch[0] > 1), stretch[1] - TOLERANCE * (stretch[1] < side.length - 1)
    for outer, inner in polygons.crossed([Frame.of(*cut)], polygons.lines_of([cut]), [footprint])[0]:
        centre, width = (outer + inner) / 2 - _WIDEST_SUPPORT, round(inner - outer, 3)
        if abs(centre) <= width / 2 + 2 * TOLERANCE:
            yield Contact(column, (low, high), centre, width)


def _find_inner(
    panels: list[Panel], plots: Mapping[str, Plot], supports: Sequence[Support], footprints: list[polygons.Shape]
) -> None:
    own = [plots[panel.id] for panel in panels]
    sizes = [min(b - a for a, b in bounds(turned(c, -(p.angle or 0)) for c in plots[p.id].outline)) for p in panels]
    cores = polygons.grown([plot.shape for plot in own], [-min(_BORDER, size / 4) for size in sizes])
    for slab, index in polygons.near([plot.shape for plot in own], footprints, TOLERANCE):
        plot, support = own[slab], supports[index]
        if any(contact.support is support for border in plot.borders.values() for contact in border.along):
            continue
        if support.line:
            inside = cores[slab].intersects(footprints[index]) and (
                cores[slab].intersection(polygons.shape_of(support.line)).length > min(_BORDER, sizes[slab] / 4)
            )
        elif any(contact.support is support for border in plot.borders.values() for contact in border.across):
            # A column in a side matters only if it juts far into the span.
            inside = cores[slab].intersects(footprints[index]) and (
                polygons.grown(plot.shape, -sizes[slab] / 3).intersects(footprints[index])
            )
        else:
            inside = True
        if inside:
            plot.inner.append(support)


def _find_meetings(borders: list[Border], others: list[Border]) -> None:
    widest = max((contact.width or 0.0 for border in borders for contact in border.along), default=0.0)
    lines, other_lines = (polygons.lines_of([border.ends for border in some]) for some in (borders, others))
    for one, index in polygons.near(lines, other_lines, widest + 2 * TOLERANCE):
        border, other = borders[one], others[index]
        opposed = border.frame.cos * other.frame.cos + border.frame.sin * other.frame.sin < -0.9
        if opposed and border.slab != other.slab and (beside := border.frame.beside(other.ends)):
            stretch, gap = beside[0], max(map(abs, beside[1]))
            between = any(mine.support is theirs.support for mine in border.along for theirs in other.along)
            meeting = Meeting(other.slab, other.at, stretch)
            if (gap <= TOLERANCE + 1e-3 or between) and meeting not in border.meetings:
                border.meetings.append(meeting)
