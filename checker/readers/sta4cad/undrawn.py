"""Panels that cannot be drawn. Only what the slab tables prove is said of their edges; the rest stays unknown."""

import re
from collections import Counter
from collections.abc import Mapping

from checker.base.places import PlacedDict
from checker.base.sides import ACROSS, DIRECTION, OPPOSITE, OTHER, SIDES
from checker.design.bars import Bars
from checker.readers.sta4cad.report import Report
from checker.readers.sta4cad.structure import own_number

# In a strip, a panel that does not have `-`, a beam, on both sides.
_NOT_BETWEEN_BEAMS = re.compile(r"(?<!-)D[0-9]+|D[0-9]+(?![-0-9])")


def add_edges(slabs: Mapping[str, PlacedDict], report: Report) -> None:
    """A plain panel on four beams is continuous where another has the very same edge, and both hog there."""
    # A strip has the storey's number before the panel's own. Those that end alike are all taken to be meant.
    open_sided = {int(name[-2:].lstrip("D")) for name in _NOT_BETWEEN_BEAMS.findall(report.slab_strips)}
    plain = [
        name
        for name, slab in slabs.items()
        if "-D" in report.slab_strips and (own_number(name) or 0) % 100 not in open_sided and _is_plain(slab, report)
    ]

    def border(name: str, side: str, facing: str) -> tuple[str, ...]:
        panel = report.structure.panels[name]
        return panel.storey, facing, *(panel.axes[at] for at in (side, *ACROSS[OTHER[DIRECTION[side]]]))

    hogging = [(name, side) for name in plain for side in SIDES if report.panels[name].moment(side)]
    owners = {border(name, side, side): name for name, side in hogging}
    counts = Counter(border(name, side, side) for name, side in hogging)
    for name in plain:
        slab, printed = slabs[name], report.panels[name]
        edges: dict[str, str | list[str]] = dict.fromkeys(SIDES, "simple")
        for side in SIDES:
            across = border(name, side, OPPOSITE[side])
            if counts[across] == counts[border(name, side, side)] == 1:
                edges[side] = [owners[across]]
                its = report.panels[owners[across]].bars(DIRECTION[side])
                if _count_once(slab, side, slabs[owners[across]]) or its.unread or its.cut:
                    slab["doubts"]["bars"].append(f"top.{side}")
        unsure = [side for side in SIDES if edges[side] == "simple"]
        slab.put("edges", edges, printed.place)
        slab["doubts"]["bars"] += [f"top.{side}" for side in unsure]
        slab["doubts"]["edges"] = [side for side in unsure if printed.moment(side)]
    for name, slab in slabs.items():
        if name not in plain and "doubts" in slab:
            slab["doubts"]["bars"] += ["top.x", "top.y"]


def _is_plain(slab: PlacedDict, report: Report) -> bool:
    """No flight or flat panel, and no cantilever: that sends all its load one way, and hogs."""
    printed = report.panels[slab["id"]]
    if not ("lx" in slab and "ly" in slab and "dead" in slab.get("loads", ()) and printed.kind == "plak"):
        return False
    return all(printed.information.number(f"g{way}") for way in ACROSS) or not any(map(printed.moment, SIDES))


def _count_once(slab: PlacedDict, side: str, other: PlacedDict) -> bool:
    """Extra bars under both slabs may be the same bars, so only the heavier set is sure."""
    mine, its = slab.get("top", {}).get(side), other.get("top", {}).get(OPPOSITE[side])
    if mine and its:
        slab["top"][side] = other["top"][OPPOSITE[side]] = max(mine, its, key=lambda bars: Bars.parse(bars).area)
    return bool(mine and its)
