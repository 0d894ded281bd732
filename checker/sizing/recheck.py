"""What to check again after a change: which slabs it reaches, and whether it has harmed a check."""

from collections.abc import Iterable

from checker.base.sides import ACROSS
from checker.evaluate.results import Check
from checker.evaluate.scope import Run


def affected(run: Run, slab_id: str, *, thickness: bool) -> list[str]:
    """The slab, then every other whose checks can change with its bars, or with its thickness."""
    moved = {slab_id: None}
    if thickness:
        # Weight and stiffness move the moments all along a continuous beam, and an overhang loads the one behind.
        behind = beside(run, [slab_id]) if may_be(run, slab_id, "cantilever") else []
        for start in (slab_id, *behind):
            moved |= dict.fromkeys(_beam_through(run, start))
    near = moved | dict.fromkeys(beside(run, moved))
    # A cantilever's tip follows the rotation of the slab behind it.
    return [*near, *(other for other in beside(run, near) if other not in near and may_be(run, other, "cantilever"))]


def beside(run: Run, slab_ids: Iterable[str]) -> list[str]:
    edges = (edge for slab_id in slab_ids for edge in run.floor.edges(slab_id).values())
    return list(dict.fromkeys(other for edge in edges for other in edge.neighbours))


def may_be(run: Run, slab_id: str, kind: str) -> bool:
    scope = run.scope(slab_id)
    return "kind" in scope.system.quantities and (not scope.known("kind") or scope["kind"] == kind)


def _beam_through(run: Run, slab_id: str) -> list[str]:
    found = [slab_id]
    for member in found:
        if may_be(run, member, "one-way"):
            scope, edges = run.scope(member), run.floor.edges(member)
            sides = ACROSS[scope["main_direction"]] if scope.known("main_direction") else edges
            along = (other for side in sides if side in edges for other in edges[side].neighbours)
            found += [other for other in along if other not in found and may_be(run, other, "one-way")]
    return found


def is_worse(old: Check | None, new: Check) -> bool:
    """Whether a change harms a check: its verdict is worse than before, or its finding has grown.

    A check that passes with less to spare is not harmed. One that was unknown and now fails is.
    """
    if new.verdict in ("pass", "skip") or not (new.decides or (old and old.verdict == "pass")):
        return False
    if old is None or old.verdict in ("pass", "skip"):
        return True
    if new.verdict == "unknown":
        return old.verdict in ("warn", "waived") and new.decides
    if old.verdict == "unknown" or (old.verdict, new.verdict) == ("warn", "fail"):
        return True
    return (new.utilisation or 0.0) > (old.utilisation or 0.0) * (1 + 1e-9)
