"""The axes, beams, columns and walls that a report prints. A table with a row lost or garbled is an error."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter

from checker.base.places import Place
from checker.base.text import Text
from checker.geometry import Point
from checker.readers.sta4cad.notes import damaged, unlisted
from checker.readers.sta4cad.report.lines import CELL, cells_of, number
from checker.readers.sta4cad.report.tables import Row, Tables
from checker.readers.sta4cad.structure import Axis, Column, Member, Panel, Structure, Wall, own_number, storey_of

_LOST = Text("a row is missing or repeated before this line", "bu satırdan önce bir satır eksik ya da yinelenmiş")
_TOP = re.compile(r"Z[12]= *(-?[0-9]+\.[0-9]+)")
_SIZE = re.compile(r"B[xy]= *([0-9]+(?:\.[0-9]+)?)")
# A row of the table of axes that begins further right than this has only its Y half.
_LEFT_HALF = 15


def read_structure(tables: Tables, panels: dict[str, Panel]) -> Structure:
    found = Structure(panels=panels, rounded=True)
    found.axes = _axes(tables)
    found.members = [*_beams(tables), *map(_member, tables.rows("column strips", "kiris"))]
    found.columns = list(_columns(tables))
    storeys = _storeys(tables, found)
    found.walls = list(_walls(tables, storeys))
    heights = {row.number("kat"): row.number("h") for row in _mass_rows(tables)}
    for index, storey in storeys.items() if heights.keys() == storeys.keys() else ():
        found.levels[storey] = heights[index]
    for storey in dict.fromkeys(panel.storey for panel in panels.values() if panel.storey not in found.levels):
        tops = Counter(member.tops[0] for member in found.members if member.storey == storey and member.tops)
        found.levels[storey] = tops.most_common(1)[0][0] if tops else None
    if not (found.axes and found.members and found.columns and all(panel.storey for panel in panels.values())):
        why = Text("the report does not print its axes, beams and columns", "raporda aks, kiriş ve kolon tabloları yok")
        found.undrawn[None] = why, Place(tables.file, None)
    _settle_levels(tables, found)
    return found


def _axes(tables: Tables) -> dict[str, Axis]:
    axes: dict[str, list[Axis]] = {"X": [], "Y": []}
    for line, text in tables.lines["axes"]:
        cells, place = cells_of(text), Place(tables.file, line)
        if not any(number(cell) is not None for cell in cells):
            continue
        if len(cells) not in (4, 9):
            raise damaged(place)
        families = "XY" if len(cells) == 9 else "XY"[text.index(CELL) > _LEFT_HALF]
        for family, (own, label, *figures) in zip(families, (cells[:4], cells[5:]), strict=False):
            slope, offset = map(number, figures)
            if slope is None or offset is None:
                raise damaged(place)
            axes[family].append(Axis(family, slope, offset, label.strip()))
            if number(own) != len(axes[family]):
                raise damaged(place, _LOST)
    return {f"{own}{family}": axis for family in axes for own, axis in enumerate(axes[family], 1)}


def _on_axes(row: Row) -> tuple[str, ...]:
    return tuple(row.text(heading).upper() for heading in ("aks", "sol", "sag"))


def _member(row: Row) -> Member:
    name = row.text("kiris")
    width, depth = row.needed("b") / 100, row.needed("d") / 100
    return Member(name, storey_of(name), row.place, _on_axes(row), width, depth, row.needed("g"))


def _beams(tables: Tables) -> Iterator[Member]:
    """The results have a block for each row of the table, so each of the two shows what the other has lost."""
    results: dict[str, list[tuple[Place, list[float]]]] = defaultdict(list)
    tops: list[float] = []
    for line, text in tables.lines["beam results"]:
        if top := _TOP.search(text):
            tops.append(float(top[1]))
        elif "GGGGGG" in text:
            tops = []
            results[text.split(CELL)[1].strip()].append((Place(tables.file, line), tops))
    for beam in map(_member, tables.rows("beams", "kiris")):
        if results and not results[beam.name]:
            raise unlisted(beam.name, beam.place)
        place, tops = results[beam.name].pop(0) if results else (beam.place, [])
        if results and len(tops) != 2:
            raise damaged(place, Text("this beam's levels are missing", "bu kirişin kotları eksik"))
        yield beam._replace(tops=(tops[0], tops[1]) if tops else None)
    for name, left in results.items() if "axes" in tables.titles else ():
        if left:
            raise unlisted(name, left[0][0])


def _column_places(tables: Tables) -> dict[int, tuple[tuple[str, ...], tuple[float, float]]]:
    places = {}
    for place, cells in tables.cells("column places"):
        for half in (cells[:6], cells[7:]) if len(cells) > 5 and number(cells[0]) is not None else ():
            if half and half[0].strip():
                own, dx, dy = (number(half[index]) for index in (0, 3, 4)) if len(half) == 6 else (None,) * 3
                if own is None or dx is None or dy is None:
                    raise damaged(place)
                axes = half[1].strip().upper(), half[2].strip().upper()
                places[int(own) % (100 if own < 1000 else 1000)] = axes, (round(dx * 10), round(dy * 10))
    return dict(places)


def _polygons(tables: Tables, step: int) -> dict[int, list[list[Point]]]:
    shapes: dict[int, list[list[Point]]] = defaultdict(list)
    corners: list[Point] = []
    for place, cells in tables.cells("polygons"):
        if "KOLON NO" in cells[0]:
            corners = []
            shapes[(own_number(cells[0].strip()) or 0) % step].append(corners)
        elif number(cells[0]) is not None:
            x, y = map(number, cells[1:]) if len(cells) == 3 else (None, None)
            if x is None or y is None or number(cells[0]) != len(corners) + 1:
                raise damaged(place)
            corners.append((x / 100, y / 100))
    return shapes


def _columns(tables: Tables) -> Iterator[Column]:
    places = _column_places(tables)
    blocks: list[tuple[str, Place, list[float]]] = []
    for place, cells in tables.cells("columns") if places else ():
        if name := cells[0].strip() if cells[0].strip().startswith("S") else None:
            blocks.append((name, place, []))
        if blocks and len(cells) > 1 and (size := _SIZE.match(cells[1].strip())):
            blocks[-1][2].append(float(size[1]) / 100)
    designed = {name for name, _, _ in blocks}
    for place, cells in tables.cells("column results") if blocks else ():
        if cells[0].strip() not in designed and cells[0].strip().startswith("S"):
            raise unlisted(cells[0].strip(), place)
    shapes = _polygons(tables, 1000 if any(re.search("-[0-9]{3}$", name) for name in designed) else 100)
    for name, place, sizes in blocks:
        if (own := own_number(name) or 0) not in places:
            raise unlisted(name, place)
        column = Column(name, storey_of(name), place, *places[own])
        if len(sizes) == 2:
            yield column._replace(size=(sizes[0], sizes[1]))
        else:  # of a polygon that changes from storey to storey, the report does not say which is where
            its = {tuple(corners) for corners in shapes[own] if len(corners) > 2}
            yield column._replace(corners=its.pop() if len(its) == 1 else ())


def _storeys(tables: Tables, found: Structure) -> dict[int, str]:
    """The storeys by number, if all are seen. Slabs and beams are printed upwards, and each column downwards."""
    order: TopologicalSorter[str] = TopologicalSorter()
    runs = [[panel.storey for panel in found.panels.values()]]
    runs += [[member.storey for member in found.members if (member.name[0] == "M") == flat] for flat in (False, True)]
    stacks: dict[int | None, list[str]] = defaultdict(list)
    for column in reversed(found.columns):
        stacks[own_number(column.name)].append(column.storey)
    for run in (*runs, *stacks.values()):
        upwards = list(dict.fromkeys(run))
        for index, storey in enumerate(upwards):
            order.add(storey, *upwards[:index])
    try:
        storeys = dict(enumerate(order.static_order(), 1))
    except CycleError:
        return {}
    count = next((int(stated[1]) for stated, _ in tables.settings(r"^\s*KAT ADED\S*: *([0-9]{1,3})")), None)
    return storeys if count == len(storeys) else {}


def _mass_rows(tables: Tables) -> Iterator[Row]:
    for place, cells in tables.cells("storeys"):
        if len(cells) > 1 and number(cells[0]):
            yield Row(place, {"kat": cells[0], "h": cells[1]})


def _walls(tables: Tables, storeys: dict[int, str]) -> Iterator[Wall]:
    for index, row in enumerate(tables.rows("walls", "duvar"), 1):
        if row.needed("duvar") != index:
            raise damaged(row.place, _LOST)
        if row.text("kat").lower() != "zemin" and (storey := int(row.needed("kat"))):  # else it is on the foundation
            # A panel is named by its storey's number and then its own: D212.
            on = tuple(map(int, re.findall(rf"\bD{storey}([0-9]{{2,3}})\b", row.text("yuklenen"))))
            yield Wall(storeys.get(storey), row.place, _on_axes(row), row.needed("g"), row.needed("b") / 100, on=on)


def _settle_levels(tables: Tables, found: Structure) -> None:
    """A report has few slabs' levels, but a slab lies no higher than the lowest beam that it loads at its sides."""
    beams: dict[str, tuple[float, str]] = {}
    for beam in found.members:
        if beam.tops and (level := found.levels.get(beam.storey)) is not None:
            beams[beam.name] = max(beams.get(beam.name, (-1e3, "")), (round(max(beam.tops) - level, 3), beam.axes[0]))
    if not any(level for level, _ in beams.values()):
        return
    loaded: dict[str, list[float]] = defaultdict(list)
    for _, text in tables.lines["beam loads"]:
        cells = text.split(CELL)
        panel, held = found.panels.get(cells[-2].strip()), beams.get(cells[1].strip())
        if panel and held and held[1] in panel.axes.values() and panel.level is None and not panel.flight:
            loaded[panel.name].append(held[0])
    for name, levels in loaded.items():
        found.panels[name] = found.panels[name]._replace(level=min(levels))
