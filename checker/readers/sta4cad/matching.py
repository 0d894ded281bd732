"""Whether a report and a model describe one building."""

from collections import Counter
from collections.abc import Iterator

from checker.base.places import Place
from checker.base.text import Text
from checker.readers.sta4cad.structure import Structure

# A report prints axes to 0.01, and a slab's loads to 0.001.
_HALF_STEP = 0.0051


def differences(report: Structure, model: Structure) -> Iterator[tuple[Text, Place | None]]:
    """What differs, among all that the report prints."""
    for name in dict.fromkeys((*report.panels, *model.panels)):
        printed, held = report.panels.get(name), model.panels.get(name)
        if (
            not (printed and held)
            or (printed.axes, printed.flight) != (held.axes, held.flight)
            or not all(
                mine is None or its is None or abs(mine - its) < _HALF_STEP / 10
                for mine, its in (
                    (printed.thickness, held.thickness),
                    (printed.dead, held.dead),
                    (printed.live, held.live),
                )
            )
        ):
            yield Text("slab {name}", "{name} döşemesi", name=name), held.place if held else None
    for name in dict.fromkeys((*report.axes, *model.axes)) if report.axes else ():
        mine, its = report.axes.get(name), model.axes.get(name)
        if not (mine and its) or max(abs(mine.slope - its.slope), abs(mine.offset - its.offset)) > _HALF_STEP:
            yield Text("axis {name}", "{name} aksı", name=name), None
    ours, theirs = (list(_members(side, report)) for side in (report, model))
    counts = Counter(key for key, _, _ in ours)
    counts.subtract(key for key, _, _ in theirs)
    for key, text, place in (*theirs, *ours):
        if counts.pop(key, 0):
            yield text, place


def _printed(value: float) -> float:
    return round(value + 1e-4, 2)


def _members(structure: Structure, report: Structure) -> Iterator[tuple[tuple[object, ...], Text, Place]]:
    """What identifies each member of the kinds that the report has tables of."""
    levelled = any(member.tops for member in report.members)
    for m in structure.members if report.members else ():
        top = _printed(m.tops[0]) if m.tops and levelled else None
        # Without its letter, since a report names a few walls as beams.
        key = (m.name[0] == "M", m.name[1:], m.axes, *map(_printed, (m.width, m.depth, m.load)), top)
        yield key, Text("beam {name}", "{name} kirişi", name=m.name), m.place
    sized = {column.name for column in report.columns if column.size and column.size[1]}
    for c in structure.columns if report.columns else ():
        size = c.size and c.name in sized and tuple(map(_printed, c.size))
        yield (c.name, c.axes, size or None), Text("column {name}", "{name} kolonu", name=c.name), c.place
    numbered = all(wall.storey for wall in report.walls)
    for w in structure.walls if report.walls or report.members else ():
        text = Text("a wall on axis {name}", "{name} aksındaki bir duvar", name=w.axes[0])
        yield (numbered and w.storey, w.axes, _printed(w.load)), text, w.place
