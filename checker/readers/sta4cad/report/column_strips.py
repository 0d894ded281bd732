"""The moments and bars of a flat slab's column strips, which the program calls fictitious beams."""

import re
from collections import Counter, defaultdict

from checker.base.text import Text, fold
from checker.readers.sta4cad.notes import Notes, damaged, unlisted
from checker.readers.sta4cad.report.bar_cell import notation
from checker.readers.sta4cad.report.lines import number
from checker.readers.sta4cad.report.tables import Tables
from checker.readers.sta4cad.structure import Member

Sections = dict[str, dict[str, str]]
_SET = re.compile(r"[^\d\s(/]{1,3} ?([0-9]{1,2})/([0-9.]+) ?\((mon|duz|(?:sol|sag) (?:ust|alt))")
_SECTIONS = ("start", "span", "end")
_PLACES = {
    "mon": [(section, "top") for section in _SECTIONS],
    "duz": [(section, "bottom") for section in _SECTIONS],
    "sol ust": [("start", "top")],
    "sag ust": [("end", "top")],
    "sol alt": [("start", "bottom")],
    "sag alt": [("end", "bottom")],
}
_CELLS = 7


def read_strips(tables: Tables, members: list[Member], notes: Notes) -> dict[str, list[Sections]]:
    """The sections of each stretch of each strip, under a design file's keys. Hogging is negative."""
    strips: dict[str, list[Sections]] = defaultdict(list)
    name = None
    for place, cells in tables.cells("strip design"):
        if len(cells) != _CELLS:
            raise damaged(place)
        if "Mduz" in cells[0]:
            name = cells[0].split()[0]
            strips[name].append({section: {} for section in _SECTIONS})
        if name is None:
            continue
        sections = strips[name][-1]
        if "max M" in cells[0]:
            left, _, span, right, _ = moments = [number(cell) for cell in cells[1:6]]
            if None in moments:
                raise damaged(place)
            for section, moment in zip(_SECTIONS, (-abs(left or 0), span, -abs(right or 0)), strict=True):
                sections[section] |= {"moment": f"{moment:g} tm"} if moment else {}
        for term in cells[-1].split("+") if "/" in cells[-1] else ():
            found = _SET.match(term.strip()[0] + fold(term.strip()[1:])) if term.strip() else None
            if found and (bars := notation(found[1], found[2])):
                for section, face in _PLACES[found[3]]:
                    sections[section][face] = " + ".join(filter(None, (sections[section].get(face), bars)))
            else:
                notes.add(Text("some of its bars could not be read", "donatısının bir bölümü okunamadı"), place, name)
    listed = Counter(member.name for member in members)
    for member in members if strips else ():
        if member.name.startswith("M") and len(strips[member.name]) != listed[member.name]:
            raise unlisted(member.name, member.place)
    return strips
