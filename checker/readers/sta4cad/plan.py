"""Which panels meet. Axes have names but no positions, so only what their names and the strips prove is used."""

import re
from collections import defaultdict
from collections.abc import Iterator

from checker.base.sides import ACROSS, DIRECTION, OPPOSITE, OTHER, SIDES
from checker.base.text import Text
from checker.readers.sta4cad.panels import MAY_BE_CANTILEVER, Panel

Border = tuple[Panel, str]
_IN_STRIP = re.compile(r"([-=]*)D([0-9]{3,6})(?=([-=+]*))")
# Neighbours that reach along this share of an edge make all of it continuous.
_COVERED = 0.9
_SAME_LENGTH = 0.02
_NO_BEAM = Text("the strip table shows an edge without a beam", "şerit tablosuna göre bir kenarında kiriş yok")


class Plan:
    def __init__(self, panels: list[Panel], strips: list[tuple[str, str]], names: list[str]) -> None:
        """`names` are those of all panels, read or not, since a strip counts storeys from the lowest."""
        self.panels = panels
        self._on_axis: dict[tuple[str, str], list[Border]] = defaultdict(list)
        for panel in panels:
            for side, axis in panel.axes.items():
                self._on_axis[panel.storey, axis] += [(panel, side)] if axis else []
        # Panels that surely meet an edge, and edges that a strip crosses to a panel on other axes.
        self.touching: dict[Border, list[Panel]] = {
            (p, side): self._at_corners(p, side) for p in panels for side in SIDES
        }
        self._crossed: set[Border] = set()
        self._beamless: set[Border] = set()
        self._between_beams: set[tuple[Panel, str]] = set()
        # Panels at which a strip starts or stops without a beam.
        self._open_ended: set[tuple[Panel, str]] = set()
        self._numbered = _numbered(panels, names, strips)
        for way, strip in strips:
            self._follow(way, strip)
        self.oriented = self._orient()
        for panel in panels:
            self._settle(panel)
        self.links = self._links()

    def named_in(self, text: str) -> list[Panel]:
        """The panels that a text names as a strip does."""
        return [self._numbered[digits] for _, digits, _ in _IN_STRIP.findall(text) if digits in self._numbered]

    def _at_corners(self, panel: Panel, side: str) -> list[Panel]:
        """Panels across the axis that start from one of this edge's corners."""
        start, end = ACROSS[OTHER[DIRECTION[side]]]
        axes, facing = panel.axes, OPPOSITE[side]
        return [
            other
            for other, its in self._on_axis[panel.storey, axes[side]]
            if its == facing
            and other is not panel
            and (other.axes[start] == axes[start] != "" or other.axes[end] == axes[end] != "")
        ]

    def _follow(self, way: str, strip: str) -> None:
        found = _IN_STRIP.findall(strip)
        previous = None
        for index, (before, digits, after) in enumerate(found):
            panel = self._numbered.get(digits)
            if panel and before == after == "-":
                self._between_beams.add((panel, way))
            if panel and ((index == 0 and before != "-") or (index == len(found) - 1 and after not in ("-", "+"))):
                self._open_ended.add((panel, way))
            if panel and previous and panel is not previous and panel.storey == previous.storey:
                self._join(previous, panel, way, "=" not in before)
            else:
                for alone in (panel, previous):
                    if alone and index:
                        self._cross(alone, ACROSS[way], "=" not in before)
            previous = panel

    def _join(self, one: Panel, other: Panel, way: str, beam: bool) -> None:
        sides = [side for side in ACROSS[way] if one.axes[side] == other.axes[OPPOSITE[side]] != ""]
        if len(sides) != 1:
            for panel in (one, other):
                self._cross(panel, ACROSS[way], beam)
            return
        for panel, side, across in ((one, sides[0], other), (other, OPPOSITE[sides[0]], one)):
            if across not in self.touching[panel, side]:
                self.touching[panel, side].append(across)
            if not beam:
                self._beamless.add((panel, side))

    def _cross(self, panel: Panel, sides: tuple[str, ...], beam: bool) -> None:
        (self._crossed if beam else self._beamless).update((panel, side) for side in sides)

    def _orient(self) -> bool:
        """Finds which end of a Y row is south, from where the support moments meet neighbours."""
        votes = 0
        for panel in self.panels:
            hogging = bool(panel.moment("south")) - bool(panel.moment("north"))
            votes += hogging * (bool(self.touching[panel, "south"]) - bool(self.touching[panel, "north"]))
            for other in self.touching[panel, "south"]:
                votes += bool(panel.moment("south")) and panel.moment("south") == other.moment("north")
                votes -= bool(panel.moment("north")) and panel.moment("north") == other.moment("south")
        for panel in self.panels if votes < 0 else ():
            panel.ends["y"] = ("north", "south")
        return votes != 0

    def _settle(self, panel: Panel) -> None:
        open_ways = {way for way in ACROSS if (panel, way) in self._open_ended}
        panel.settle(open_ways)
        if panel.root:
            # A short span beside a long one hogs all along too, but it has a beam at its far end.
            way = DIRECTION[panel.root]
            runs_on = way not in open_ways and self.touching[panel, OPPOSITE[panel.root]]
            if (panel, way) in self._between_beams or runs_on:
                panel.unsettled = MAY_BE_CANTILEVER
            open_ways = set()
        carrying = [panel.root] if panel.root else ACROSS[panel.one_way] if panel.one_way else SIDES
        if any((panel, side) in self._beamless or DIRECTION[side] in open_ways for side in carrying):
            panel.unsettled = panel.unsettled or _NO_BEAM
        if panel.unsettled:
            panel.root = panel.one_way = None

    def may_touch(self, panel: Panel, side: str) -> bool:
        """Whether any panel may lie across this edge. On a skew axis it may call that axis by any side."""
        sharing = self._on_axis[panel.storey, panel.axes[side]]
        return (panel, side) in self._crossed or any(its != side for other, its in sharing if other is not panel)

    def covered(self, panel: Panel, side: str) -> bool:
        """Whether slabs are known to run on along all of this edge."""
        others, along = self.touching[panel, side], OTHER[DIRECTION[side]]
        if panel.stairs or (panel, side) in self._beamless or any(other.stairs for other in others):
            return False
        starts = [other.axes[ACROSS[along][0]] for other in others]
        if len(set(starts)) < len(starts):  # they overlap, so one of them is not really here
            return False
        if any(all(other.axes[flank] == panel.axes[flank] for flank in ACROSS[along]) for other in others):
            return len(others) == 1
        length = panel.spans.get(along)
        return bool(length and sum(other.spans.get(along, 0.0) for other in others) >= _COVERED * length)

    def certain(self, panel: Panel, side: str) -> bool:
        """Whether one neighbour has this very edge, so that the two list all the bars over it."""
        others, along = self.links.get((panel, side), []), OTHER[DIRECTION[side]]
        if len(others) != 1 or len(self.links[others[0], OPPOSITE[side]]) != 1 or (panel, side) in self._crossed:
            return False
        mine, its = panel.spans.get(along), others[0].spans.get(along)
        same_axes = all(others[0].axes[flank] == panel.axes[flank] for flank in ACROSS[along])
        return bool(same_axes and mine and its and abs(mine - its) <= _SAME_LENGTH * mine)

    def _links(self) -> dict[Border, list[Panel]]:
        """The neighbours along each stretch of an axis, where every edge of that stretch is accounted for."""
        links: dict[Border, list[Panel]] = {}
        seen: set[Border] = set()
        for start, others in self.touching.items():
            if others and start not in seen:
                stretch = list(self._stretch(start, seen))
                if all(self._may_link(*border) for border in stretch):
                    links |= {border: self.touching[border] for border in stretch}
        return links

    def _stretch(self, start: Border, seen: set[Border]) -> Iterator[Border]:
        ahead = [start]
        while ahead:
            if (border := ahead.pop()) not in seen:
                seen.add(border)
                yield border
                ahead += [(other, OPPOSITE[border[1]]) for other in self.touching[border]]

    def _may_link(self, panel: Panel, side: str) -> bool:
        if not self.covered(panel, side) or (DIRECTION[side] == "y" and not self.oriented):
            return False
        others = self.touching[panel, side]
        if panel.root:
            return side == panel.root and not any(other.root for other in others)
        if panel.one_way == OTHER[DIRECTION[side]]:
            return not has_open_sides(panel)
        # Without a moment the slabs may lie at different levels, with no bars passing between them.
        return bool(panel.moment(side))


def has_open_sides(panel: Panel) -> bool:
    """Whether it spans one way although four supports would make it span otherwise."""
    way = panel.one_way
    return way is not None and (panel.stairs or panel.spans[OTHER[way]] <= 2 * panel.spans[way])


def _levels(count: int, strips: list[tuple[str, str]]) -> list[int]:
    """The storeys' numbers. One without panels is counted too, and shows as a gap in the numbers that strips use."""
    named = {int(digits) for _, strip in strips for _, digits, _ in _IN_STRIP.findall(strip)}
    # A panel's own number has two digits, or three in a large project.
    base = 100 if min(named, default=0) < 1000 else 1000
    used = sorted({number // base for number in named})
    return used if len(used) == count else list(range(1, count + 1))


def _numbered(panels: list[Panel], names: list[str], strips: list[tuple[str, str]]) -> dict[str, Panel]:
    """The panels by their digits in a strip: the storey counted from the lowest, then the panel's own number."""
    storeys = list(dict.fromkeys(name.rpartition("-")[0] for name in names))
    storeys.sort(key=lambda storey: 0 if "B" in storey else 1 if storey == "DZ" else 2)
    levels = dict(zip(storeys, _levels(len(storeys), strips), strict=True))
    exact: dict[str, set[Panel]] = defaultdict(set)
    shortened: dict[str, set[Panel]] = defaultdict(set)
    for panel in panels:
        own, storey = panel.name.rpartition("-")[2], levels[panel.storey]
        if own.isascii() and own.isdigit():
            exact[f"{storey}{own}"].add(panel)
            shortened[f"{storey}{int(own):02}"].add(panel)
    return {digits: same.pop() for digits, same in (shortened | exact).items() if len(same) == 1}
