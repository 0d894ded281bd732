"""Storeys, and slab names that repeat from one storey to the next."""

import re
from collections import defaultdict
from typing import NamedTuple

from checker.base.places import Place, PlacedDict, PlacedList
from checker.base.text import fold
from checker.design.words import SUPPORTS, squeeze
from checker.readers.schedule.values import support

_TYPE_WORDS = {
    "joist": r"disli|dis|nervur\w*|asmolen\w*|joists?|ribbed",
    "waffle": r"kaset|waffles?",
    "punching": r"zimbalama|punching",
    "solid": r"plak(?:lar)?|kirisli|solid",
}
_GENERAL = re.compile("|".join([*_TYPE_WORDS.values(), r"doseme\w*|slabs?|tablo\w*|liste\w*|schedule|kontrolu|-"]))
_STOREY = re.compile(
    r"(?<!\w)(?:\w{1,2} blok[ ,-]+)?(?:(?:[0-9]+ ?\.? ?)?(?:bodrum|zemin|asma|normal|cati|tip)(?: kati?|$)"
    r"|(?:[0-9]+\.? ?- ?)?[0-9]+ ?\.? ?kat(?:i|lar)?|kat ?:? ?-?[0-9]+|(?:on ?)?[a-z]{1,6}[iu]?nc[iu] (?:bodrum )?kati?"
    r"|[-+±]? ?[0-9]+[.,][0-9]+ kotu"
    r"|(?:ground|first|second|third|typical|[0-9]+(?:st|nd|rd|th)) (?:floor|storey)|(?:floor|storey|level) [0-9]+)\b"
)
_LONGEST_TITLE = 80
_BETWEEN_NAMES = re.compile(r" ?(?:[,;+/&]| ve | and ) ?")


class Entry(NamedTuple):
    """A slab as its row states it."""

    data: PlacedDict
    name: str | None
    storey: str | None
    place: Place


def is_default_name(sheet: str | None) -> bool:
    return bool(re.fullmatch(r"(?:sheet|sayfa) ?[0-9]*", fold(sheet or "")))


def storey_of_sheet(name: str | None) -> str | None:
    """`1. Kat Asmolen` and `1. Kat Döşemeleri` are one storey, and `Joists` is none."""
    return " ".join(word for word in (name or "").split() if not _GENERAL.fullmatch(fold(word).strip("()"))) or None


def within_block(sheet: str | None, storey: str | None) -> str | None:
    """Each block of a project has its own first floor."""
    block = storey_of_sheet(sheet)
    if block and storey and block != storey and re.search(r"\b(?:blok|block|bina|building)\b", fold(block)):
        return f"{block} {storey}"
    return storey


def storey_in_title(title: str) -> str | None:
    folded = fold(title)
    found = _STOREY.search(folded) if len(title) <= _LONGEST_TITLE and not re.match(r"note?\b|\*", folded) else None
    if found is None:
        return None
    return (title[found.start() : found.end()] if len(folded) == len(title) else found[0]).strip()


def without_storeys(folded: str) -> str:
    return _STOREY.sub(" ", folded)


def type_in(title: str | None) -> str | None:
    """The slab type that a sheet's name or a caption speaks of, if it speaks of just one."""
    folded = fold((title or "").replace("Dış", "").replace("DIŞ", "").replace("dış", ""))
    kinds = [kind for kind, words in _TYPE_WORDS.items() if re.search(rf"\b(?:{words})\b", folded)]
    return kinds[0] if len(kinds) == 1 else None


def name_slabs(entries: list[Entry]) -> PlacedList:
    """The slabs with their ids and neighbours. A name used on several storeys becomes `storey/name`."""
    labels: dict[str, str] = {}
    storeys = [
        entry.storey and labels.setdefault(squeeze(entry.storey.replace(".", "")), entry.storey) for entry in entries
    ]
    homes: dict[str | None, set[str | None]] = defaultdict(set)
    for entry, storey in zip(entries, storeys, strict=True):
        homes[entry.name].add(storey)
    ids: dict[str | None, dict[str, str]] = defaultdict(dict)
    slabs = PlacedList()
    for entry, storey in zip(entries, storeys, strict=True):
        if storey:
            entry.data.put("storey", storey, entry.data.marks.get("storey", entry.place))
        if entry.name:
            entry.data["id"] = f"{storey}/{entry.name}" if storey and len(homes[entry.name]) > 1 else entry.name
            ids[storey][entry.name] = entry.data["id"]
        slabs.put(entry.data, entry.place)
    for names in ids.values():
        loose = defaultdict(list)
        for name, full in names.items():
            loose[squeeze(name)].append(full)
        names.update({name: found[0] for name, found in loose.items() if len(found) == 1 and name not in names})
    for entry, storey in zip(entries, storeys, strict=True):
        edges = entry.data.get("edges")
        for side, edge in edges.items() if isinstance(edges, dict) else ():
            holder, key = (edge, "support") if isinstance(edge, dict) else (entry.data["edges"], side)
            if isinstance(holder.get(key), str):
                holder[key] = _support(holder[key], ids[storey])
    return slabs


def _support(text: str, ids: dict[str, str]) -> str | list[str]:
    def find(name: str) -> str | None:
        return ids.get(name) or ids.get(squeeze(name))

    if whole := SUPPORTS.find(text) or find(text) or support(text):
        return whole
    if (named := re.fullmatch(r"(.+?) ?\((.+)\)", text)) and SUPPORTS.find(named[1]) == "continuous":
        text = named[2]
    names = _BETWEEN_NAMES.split(text.strip("[]"))
    if len(names) == 1 and all(map(find, parts := re.split(r"[ -]+", text))):
        names = parts
    found = [find(name) or name for name in names]
    return found if len(found) > 1 else found[0]
