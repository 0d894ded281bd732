"""A STA4CAD model (.ST4). Fields are counted from 0; the manual's page on STA4CAD says which are read."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.base.places import Place
from checker.base.text import Text
from checker.geometry import Point
from checker.readers.sta4cad.model.sections import Record, Sections
from checker.readers.sta4cad.notes import damaged
from checker.readers.sta4cad.structure import Axis, Column, Member, Panel, Structure, Wall

_FLIGHTS = {0: None, 1: "x", 2: "y"}
_TILTS = {1: "north", 2: "south", 3: "west", 4: "east"}
_CIRCLE = 2


class Model(NamedTuple):
    """Strengths are in kg/cm². `on_ground` are the slabs of storey 0, which the program does not design."""

    structure: Structure
    concrete: float
    yield_stress: float
    material_place: Place
    sds: float | None
    on_ground: dict[str, Place]


def read_model(content: bytes, file: str) -> Model:
    sections = Sections(content, file)
    reader = _Reader(sections)
    materials = sections.first("Materials", 2)
    concrete, steel = materials.fields[:2]
    sds = sections.header(14, 2).fields[1]
    return Model(reader.structure, concrete, steel, materials.place, sds or None, reader.on_ground)


def _axes(codes: list[float]) -> tuple[str, ...]:
    """1007 is the report's 7X, and 2007 its 7Y."""
    return tuple(f"{code % 1000:g}{'XY'[code > 2000]}" if 1000 < code < 3000 else f"{code:g}" for code in codes)


class _Reader:
    def __init__(self, sections: Sections) -> None:
        self.sections, self.structure = sections, Structure()
        self.on_ground: dict[str, Place] = {}
        counts = sections.header(5, 5)
        if not set(counts.fields[2:5]) <= {100, 1000}:
            raise damaged(counts.place)
        x_axes, y_axes, *steps = map(int, counts.fields[:5])
        self._steps = dict(zip("DKS", steps, strict=True))
        self._storeys = sections.storeys()
        self.structure.levels = {self._storey(n): height for n, (_, height) in self._storeys.items() if n}
        self._read_axes(x_axes, y_axes)
        self._read_panels()
        self.structure.members = list(self._members())
        self.structure.columns = list(self._columns())
        self.structure.walls = list(self._walls())
        if place := sections.in_use("Circle Axis"):
            self.structure.undrawn[None] = Text("circular axes are not read", "dairesel akslar okunmaz"), place
        if place := sections.in_use("Symmetri"):
            self.structure.undrawn[None] = Text("a model's symmetry is not read", "modeldeki simetri okunmaz"), place

    def _storey(self, number: int) -> str:
        return self._storeys[number][0].removesuffix("-") or str(number)

    def _named(self, letter: str, record: Record) -> tuple[str, int]:
        """A member's name, and the number of its storey."""
        step = self._steps.get(letter, self._steps["K"])
        storey, own = divmod(int(record.fields[0]), step)
        if storey not in self._storeys:
            raise damaged(record.place, _NO_STOREY)
        prefix = self._storeys[storey][0] if storey else "0-"
        return f"{letter}{prefix}{own:0{len(str(step)) - 1}}", storey

    def _read_axes(self, x_axes: int, y_axes: int) -> None:
        for index, record in enumerate(self.sections.counted("Axis data", x_axes + y_axes, 2), 1):
            number, family = (index, "X") if index <= x_axes else (index - x_axes, "Y")
            self.structure.axes[f"{number}{family}"] = Axis(family, record.fields[0], record.fields[1])

    def _read_panels(self) -> None:
        for record in self.sections.listed("Floors Data", 2, 16):
            (name, storey), f = self._named("D", record), record.fields
            if not storey:
                self.on_ground[name] = record.place
                continue
            unread = None
            if f[6] or f[7] or f[4] not in _FLIGHTS or f[14] not in (0, *_TILTS):
                unread = Text("only solid panels and flights are read", "yalnız plak döşemeler ve merdivenler okunur")
            elif name in self.structure.panels:
                unread = Text("two panels have this name", "bu adda iki döşeme var")
            self.structure.panels[name] = Panel(
                name,
                self._storey(storey),
                record.place,
                dict(zip(("west", "east", "north", "south"), _axes(f[8:12]), strict=True)),
                f[1] / 100,
                f[2],
                f[3],
                _FLIGHTS.get(int(f[4])),
                f[5] / 100,
                (_TILTS[int(f[14])], f[15] / 100) if f[14] in _TILTS and f[15] != f[5] else None,
                unread,
            )

    def _members(self) -> Iterator[Member]:
        beams = [("KP"[record.fields[14] == 1], record) for record in self.sections.listed("Beams Data", 3, 15)]
        for letter, record in (*beams, *(("M", record) for record in self.sections.listed("Slabs Data", 1, 8))):
            (name, storey), f = self._named(letter, record), record.fields
            height = self._storeys[storey][1]
            tops = None if letter == "M" else (height + f[11] / 100, height + f[12] / 100)
            if storey:
                width, depth, load = (value / 100 for value in f[1:4])
                yield Member(name, self._storey(storey), record.place, _axes(f[4:7]), width, depth, load, tops, f[7])

    def _columns(self) -> Iterator[Column]:
        places = self.sections.counted("Column axis data", None, 7)
        shapes: dict[float, list[Point]] = defaultdict(list)
        for record in self.sections.listed("Polygon section", 1, 3):
            shapes[record.fields[2]].append((record.fields[0] / 100, record.fields[1] / 100))
        for section, lines in (("Columns Data", 3), ("Polygon columns", 2)):
            for record in self.sections.listed(section, lines, 3):
                (name, storey), f = self._named("S", record), record.fields
                own = int(f[0]) % self._steps["S"]
                if not 0 < own <= len(places) or (section == "Polygon columns" and len(shapes[f[1]]) < 3):
                    raise damaged(
                        record.place, Text("this column has no place or shape", "bu kolonun yeri ya da kesiti yok")
                    )
                at = places[own - 1].fields
                column = Column(name, self._storey(storey), record.place, _axes(at[1:3]), (at[3], at[4]), angle=at[6])
                if storey and section == "Polygon columns":
                    yield column._replace(corners=tuple(shapes[f[1]]))
                elif storey:
                    yield column._replace(size=(f[1] / 100, 0.0 if at[0] == _CIRCLE else f[2] / 100))

    def _walls(self) -> Iterator[Wall]:
        for record in self.sections.listed("Walls", 1, 9):
            f = record.fields
            if f[0] not in self._storeys:
                raise damaged(record.place, _NO_STOREY)
            if f[0]:  # those of storey 0 stand on the foundation
                yield Wall(self._storey(int(f[0])), record.place, _axes(f[5:8]), f[2] / 100, f[3] / 100, f[8])


_NO_STOREY = Text("this member is on a storey that the model does not have", "bu eleman modelde olmayan bir katta")
