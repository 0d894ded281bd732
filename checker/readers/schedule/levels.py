"""Levels that a table gives as elevations, or as how far a slab is sunk."""

import re
from collections import Counter, defaultdict

from checker.design.units import LENGTH, Measure
from checker.readers.schedule import values
from checker.readers.schedule.draft import Draft, Stated

_ELEVATION = Measure(LENGTH, "m", -200, 1000, typical=6)
# In mm. Elevations within the first are measured from the storey's own level; no slab lies beyond the second from it.
_HIGHEST_STEP, _HIGHEST_LEVEL = 1500, 20_000


def place_levels(drafts: list[Draft]) -> None:
    """Elevations are measured from the commonest of their storey."""
    storeys: dict[str | None, list[tuple[Draft, Stated, float]]] = defaultdict(list)
    for draft in drafts:
        if sunk := draft.take("SUNK"):
            if re.match(r"[-+−]?[0-9.,]", sunk.text) or values.is_nothing(sunk.text):
                text = "0" if values.is_nothing(sunk.text) else f"-{sunk.text.lstrip('-+−')}"
                draft.give("level", sunk._replace(cell=sunk.cell._replace(text=text)))
            else:
                draft.ask_about_text(sunk)
        if stated := draft.take("ELEVATION"):
            level = stated._replace(cell=stated.cell._replace(text=stated.text.lstrip("± "))).value(_ELEVATION)
            if level is None:
                draft.ask_about_text(stated)
            else:
                storeys[draft.storey].append((draft, stated, level))
    for found in storeys.values():
        usual = max(Counter(level for *_, level in found).items(), key=lambda pair: pair[::-1])[0]
        for draft, stated, level in found:
            step = level - (usual if abs(usual) > _HIGHEST_STEP else 0)
            if abs(step) > _HIGHEST_LEVEL:
                draft.ask_about_text(stated)
            elif step:
                draft.give("level", stated.computed(step, "mm"))
    for draft in drafts:
        for key in ("level", "slope", "steps.riser", "steps.tread"):
            if values.is_nothing(draft.text(key) or "0"):
                draft.cells.pop(key, None)
