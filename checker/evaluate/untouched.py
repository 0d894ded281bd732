"""What an earlier check of a design still says of it, once answers, waivers or a trial have changed some slabs."""

from dataclasses import replace

from checker.design import Design
from checker.evaluate.results import Check, Report, SlabReport


def untouched(earlier: Report, design: Design) -> dict[str, SlabReport]:
    """Copies, without waivers, of the results that no change can reach. The rules and options must be the same.

    Moments, doubts and plates reach far across a floor, so a change is taken to touch its whole storey.
    """
    if [slab.id for slab in earlier.slabs] != [slab.id for slab in design.slabs]:
        return {}
    for old in {id(slab.scope.run): slab.scope.run.design for slab in earlier.slabs}.values():
        if (old.building, old.storeys, old.codes) != (design.building, design.storeys, design.codes):
            return {}
    floor = design.floor
    touched = {
        storey
        for slab in earlier.slabs
        if (old_slab := slab.scope.run.floor.stated[slab.id]).to_dict() != floor.stated[slab.id].to_dict()
        for storey in (old_slab.storey, floor.stated[slab.id].storey)
    }
    links = _links(design) if touched else set()
    while reached := {storey for link in links if link & touched for storey in link} - touched:
        touched |= reached
    return {
        slab.id: SlabReport(slab.slab, slab.scope, list(map(_unwaived, slab.checks)), slab.file, slab.unchecked)
        for slab in earlier.slabs
        if floor.stated[slab.id].storey not in touched
    }


def _links(design: Design) -> set[frozenset[str | None]]:
    """Storeys that act on each other: a flight may end on another's slab, and a slab of none may lie on any."""
    floor = design.floor
    storeys = {slab.id: slab.storey for slab in design.slabs}
    if None in storeys.values():
        return {frozenset(storeys.values())}
    return {
        frozenset((storey, storeys[meeting.slab]))
        for name, storey in storeys.items()
        if (plot := floor.shape(name))
        for border in plot.borders.values()
        for meeting in border.meetings
    }


def _unwaived(check: Check) -> Check:
    if check.waiver is None:
        return replace(check)
    return replace(check, verdict="warn" if check.advice else "fail", waiver=None)
