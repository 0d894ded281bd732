"""What a schedule states of one slab, on its way from cells to the keys of a design file."""

from dataclasses import dataclass, field
from typing import NamedTuple

from checker.base.places import Place
from checker.base.problems import Invalid
from checker.design.own_keys import model_in_force
from checker.design.units import Measure
from checker.readers.schedule import values
from checker.readers.schedule.sheet import Cell

DASHES = {"-", "–", "—", "--"}


class Stated(NamedTuple):
    """A cell with its column's heading and unit. `signs` are the decimal signs of that column."""

    cell: Cell
    place: Place
    heading: str
    unit: str = ""
    signs: frozenset[str | None] = frozenset()

    @property
    def text(self) -> str:
        return self.cell.text

    def saying(self, text: str, unit: str | None = None) -> "Stated":
        return self._replace(cell=Cell(text), unit=self.unit if unit is None else unit)

    def computed(self, value: float, unit: str) -> "Stated":
        return self._replace(cell=Cell(f"{value:.10g}", "number"), unit=unit)

    def written(self, measure: Measure) -> str:
        return values.number(self.cell, self.unit, measure, self.signs)

    def value(self, measure: Measure) -> float | None:
        """In N and mm. What cannot be read is reported when the slab is built."""
        try:
            return measure.read(self.written(measure))
        except Invalid:
            return None


@dataclass
class Draft:
    """`unread` has the heading, if it is the column that was not understood, and the text of each thing left out."""

    place: Place
    cells: dict[str, Stated] = field(default_factory=dict)
    unread: dict[tuple[str | None, str], Place] = field(default_factory=dict)
    notes: list[Stated] = field(default_factory=list)
    kind: str = "solid"
    storey: str | None = None

    @property
    def name(self) -> str | None:
        return self.cells["id"].text if "id" in self.cells else None

    @property
    def is_ribbed(self) -> bool:
        return self.kind in ("joist", "waffle")

    def text(self, key: str) -> str | None:
        """None for an empty cell or a dash."""
        stated = self.cells.get(key)
        return None if stated is None or stated.text in DASHES else stated.text

    def take(self, key: str) -> Stated | None:
        stated = self.cells.pop(key, None)
        return None if stated is None or stated.text in DASHES else stated

    def measure(self, key: str) -> Measure | None:
        return values.measure_at(model_in_force(self.kind), key)

    def number(self, key: str, like: str | None = None) -> float | None:
        """A cell's value, read as one of the key `like` would be."""
        measure = self.measure(like or key)
        return self.cells[key].value(measure) if measure and key in self.cells else None

    def ask_about_column(self, stated: Stated) -> None:
        self.unread.setdefault((stated.heading, stated.text), stated.place)

    def ask_about_text(self, stated: Stated) -> None:
        text = f"{stated.heading}: {stated.text}" if stated.heading else stated.text
        self.unread.setdefault((None, text), stated.place)

    def give(self, key: str, stated: Stated) -> None:
        """A value for a key that another cell may have given. If they differ the first stands, and this is asked."""
        held = self.cells.get(key)
        if held is None or (held.text in DASHES and not values.BAR_KEYS.fullmatch(key)):
            self.cells[key] = stated
        elif stated.text not in DASHES and self._as_read(key, held) != self._as_read(key, stated):
            self.ask_about_text(stated)

    def _as_read(self, key: str, stated: Stated) -> object:
        measure = self.measure(key)
        value = stated.value(measure) if measure else None
        return values.word(stated.text) if value is None else value
