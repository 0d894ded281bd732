"""Two submissions side by side: what became of each finding, and which inputs changed."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from checker.design import Design
from checker.evaluate.results import Check, Report

Kind = Literal["new", "fixed", "dropped", "remaining"]
_OPEN = ("fail", "unknown", "warn")


class Shift(NamedTuple):
    """One check in both submissions. `dropped` is a finding that went away without being shown to hold."""

    kind: Kind
    slab: str
    old: Check | None
    new: Check | None

    @property
    def check(self) -> Check:
        return next(check for check in (self.new, self.old) if check is not None)


class Edit(NamedTuple):
    """A changed input; None stands for "not stated". With no `key`, the whole slab came or went."""

    slab: str | None
    key: str | None
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Comparison:
    old: Report
    new: Report
    shifts: list[Shift]
    edits: list[Edit]


def compare(old: Design, new: Design, old_report: Report, new_report: Report) -> Comparison:
    """Slabs are matched by their ids."""
    before, after = (
        {(slab.id, check.rule.id, check.at): check for slab in report.slabs for check in slab.checks}
        for report in (old_report, new_report)
    )
    shifts = [
        Shift(kind, key[0], before.get(key), after.get(key))
        for key in after | before
        if (kind := _kind(before.get(key), after.get(key)))
    ]
    return Comparison(old_report, new_report, shifts, list(_edits(old, new)))


def _kind(old: Check | None, new: Check | None) -> Kind | None:
    was, now = old.verdict if old else None, new.verdict if new else None
    if now in _OPEN:
        if was == now or (was, now) == ("fail", "warn"):
            return "remaining"
        return "dropped" if (was, now) == ("fail", "unknown") else "new"
    if was in _OPEN or (was == "waived" and now == "pass"):
        return "fixed" if now == "pass" else "dropped"
    return "dropped" if now == "waived" != was else None


def _edits(old: Design, new: Design) -> Iterator[Edit]:
    yield from _changed(None, _heading(old), _heading(new))
    before, after = old.floor.slabs, new.floor.slabs
    for name in after | before:
        if name in before and name in after:
            yield from _changed(name, before[name].to_dict(), after[name].to_dict())
        else:
            yield Edit(name, None, *(slabs[name].type if name in slabs else None for slabs in (before, after)))


def _heading(design: Design) -> dict[str, Any]:
    waivers = {" ".join(filter(None, [w.slab, w.rule, w.at])): w.reason for w in design.waivers}
    return {"name": design.name, "codes": list(design.codes or ()), "waivers": waivers}


def _changed(slab: str | None, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Edit]:
    before, after = dict(_leaves(old)), dict(_leaves(new))
    for key in after | before:
        if before.get(key) != after.get(key):
            yield Edit(slab, key, before.get(key), after.get(key))


def _leaves(value: Any, path: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(value, list) and not any(isinstance(item, dict | list) for item in value):
        value = ", ".join(map(str, value)) or None
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _leaves(item, f"{path}.{key}".lstrip("."))
    elif value is not None:
        yield path, str(value)
