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
    if touched and not _storeys_stand_apart(design):
        return {}
    return {
        slab.id: SlabReport(slab.slab, slab.scope, list(map(_unwaived, slab.checks)), slab.file, slab.unchecked)
        for slab in earlier.slabs
        if floor.stated[slab.id].storey not in touched
    }


def _storeys_stand_apart(design: Design) -> bool:
    floor = design.floor
    return all(slab.storey is not None for slab in design.slabs) and all(
        other in floor.stated and floor.stated[other].storey == slab.storey
        for slab in design.slabs
        for edge in floor.edges(slab.id).values()
        for other in edge.neighbours
    )


def _unwaived(check: Check) -> Check:
    if check.waiver is None:
        return replace(check)
    return replace(check, verdict="warn" if check.advice else "fail", waiver=None)
