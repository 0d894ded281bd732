"""An office's entries for solid slabs also hold for those of them that are checked as plates."""

from collections.abc import Iterator
from dataclasses import replace

from checker.rulebook.model import Quantity, Rule, System


def with_office_entries(plate: System, solid: System, office_files: set[str]) -> System:
    """The plate's system with each such quantity and rule that it has the means for. The rest are `left_behind`."""
    found = replace(plate, quantities=dict(plate.quantities), rules=dict(plate.rules), plans={}, _local={})
    own = {name: q for name, q in solid.quantities.items() if q.place.file in office_files}

    def lacking(entry: Quantity | Rule) -> Iterator[str]:
        for name in entry.reads:
            if name in own and name not in plate.quantities:
                yield from lacking(own[name])
            elif name not in plate.quantities:
                yield name
        if isinstance(entry, Rule) and entry.each and entry.each not in plate.roles:
            yield entry.each

    for name, quantity in own.items():
        is_for_plates = name in plate.quantities and plate.quantities[name].place.file in office_files
        if not is_for_plates and not any(lacking(quantity)):
            found.quantities[name] = quantity
    rules = [rule for rule in solid.rules.values() if rule.place.file in office_files and rule.id not in plate.rules]
    found.left_behind = [(rule, names) for rule in rules if (names := sorted(set(lacking(rule))))]
    found.inherited = {rule.id for rule in rules if not any(lacking(rule))}
    found.rules |= {rule.id: rule for rule in rules if rule.id in found.inherited}
    return found
