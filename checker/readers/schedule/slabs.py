"""From the draft of each slab to a slab, shaped as in a design file."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from checker.base.places import Place, PlacedDict, PlacedList
from checker.base.problems import Invalid, quoted
from checker.base.text import Text, fold
from checker.design.bars import NO_BARS, Bars
from checker.design.types import TYPES
from checker.design.units import LENGTH, Measure
from checker.design.words import CONCRETES, STEELS
from checker.readers.schedule import values
from checker.readers.schedule.around import Around
from checker.readers.schedule.directions import place_directions, place_support_bars
from checker.readers.schedule.draft import DASHES, Draft, Stated
from checker.readers.schedule.levels import place_levels
from checker.readers.schedule.rows import Rows
from checker.readers.schedule.sheet import Remarks
from checker.readers.schedule.storeys import Entry, type_in, within_block
from checker.readers.schedule.supports import place_supports
from checker.readers.schedule.tables import Table
from checker.readers.schedule.texts import is_structural, place_room, weigh
from checker.readers.schedule.weights import place_loads

_SOLID = re.compile(
    r"(?:tek|cift|iki) (?:dogrultu|yon)\w*|konsol|balkon|(?:one|two)[- ]way|cantilever|hurdi|dal|dusuk|sunken"
    r"|merdiven|stair"
    r"|ramp|balcony|normal"
)
_ROUND = re.compile(r"(?:[øφ∅⌀]|d ?=?) ?([0-9].*)")
_PAIRS = {
    "SPANS": ("lx", "ly"),
    "COLUMN": ("column.x", "column.y"),
    "RIB_SIZE": ("ribs.width", "thickness"),
    "STEPS": ("steps.riser", "steps.tread"),
}
_CUT_LENGTH = Measure(LENGTH, "cm", 10, 4000, typical=400)
# The most that lies between the cover and the centre of the inner bars, in mm.
_DEEPEST_INSET = 25
_ROUNDING = 10


def read_rows(tables: list[Table], remarks: Remarks) -> list[Entry]:
    rows = [(table, number, draft) for table in tables for number, draft in Rows(table, remarks).drafts()]
    around = Around(remarks, [(table.sheet.name, number, draft) for table, number, draft in rows])
    for table, _, draft in rows:
        draft.storey = within_block(table.sheet.name, draft.storey)
    place_levels([draft for *_, draft in rows])
    beamed = {id(table) for table, _, draft in rows if draft.number("support_width")}
    entries = []
    for table, number, draft in rows:
        reader = _SlabReader(table, draft, remarks)
        if id(table) in beamed and draft.number("support_width") == 0:  # among real widths, it may say: no beams
            draft.ask_about_text(draft.cells["support_width"])
        entries.append(Entry(reader.slab(around, number), draft.name, draft.storey, draft.place))
    return entries


class _SlabReader:
    def __init__(self, table: Table, draft: Draft, remarks: Remarks) -> None:
        self.table, self.draft, self.remarks = table, draft, remarks

    def slab(self, around: Around, number: int) -> PlacedDict:
        draft, sheet = self.draft, self.table.sheet.name
        slab, kind, named = PlacedDict(draft.place), self._kind(), draft.cells.get("type")
        slab.put("type", kind, named.place if named else draft.place)
        if TYPES.find(kind) is None:  # reported by the model; its other cells cannot be judged
            slab.put("id", draft.name, draft.place)
            return slab
        draft.kind = kind
        self._each_cell(self._split)
        around.give(draft, sheet, number)
        for step in (place_directions, place_supports, place_support_bars, place_loads, place_room):
            try:
                step(draft)
            except Invalid as fault:
                self.remarks.refuse(draft.place, fault.message, fault.hint, draft.name)
                draft.cells = {"id": draft.cells["id"]} if draft.name else {}
        self._each_cell(self._depth)
        self._weigh_texts(named)
        around.weigh(draft, sheet, number)
        self._each_cell(lambda key, stated: self._write(slab, key, stated))
        _with_lists(slab)
        if draft.unread:
            unread = PlacedList()
            for (heading, text), place in draft.unread.items():
                unread.put({"heading": heading, "text": text}, place)
            slab.put("unread", unread, next(iter(draft.unread.values())))
        return slab

    def _each_cell(self, read: Callable[[str, Stated], None]) -> None:
        for key, stated in list(self.draft.cells.items()):
            try:
                read(key, stated)
            except Invalid as fault:
                self.remarks.refuse(stated.place, fault.message, fault.hint, self.draft.name)

    def _weigh_texts(self, named: Stated | None) -> None:
        draft = self.draft
        if named and not TYPES.find(named.text):
            weigh(draft, named)
        # A name such as `S420` or `D1.2` is only a name.
        if draft.name and is_structural(said := " ".join(re.findall(r"[^\W\d_]{4,}", draft.name)), title=True):
            weigh(draft, draft.cells["id"], text=said, title=True)
        for note in draft.notes:
            if weigh(draft, note):
                message = Text("this note is not read: {x}", "bu açıklama okunmadı: {x}", x=quoted(note.text))
                hint = Text("Put a load or bars in their own column.", "Yükü veya donatıyı kendi sütununa yazın.")
                self.remarks.warn(note.place, message, hint)

    def _kind(self) -> str:
        """The row's own word, else what its columns or its titles show."""
        draft, sheet = self.draft, self.table.sheet
        stated = draft.text("type")
        if stated and stated.isdigit():
            message = Text("numbered slab types are not read", "numarayla verilen döşeme tipi okunmadı")
            hint = Text("The edges decide the support case.", "Mesnet durumu kenar sütunlarından belirlenir.")
            self._warn_of(draft.cells["type"], message, hint)
        elif stated:
            return TYPES.find(stated) or type_in(stated) or ("solid" if _SOLID.match(fold(stated)) else stated)
        named = type_in(self.table.caption) or type_in(sheet.name)
        named = named if named in ("joist", "waffle") else None
        filled = [key for key in draft.cells if draft.text(key)]
        if any(
            key.startswith(("ribs.", "RIB_SPACING")) or (key == "RIB_SIZE" and (named or "span" in filled))
            for key in filled
        ):
            return named or "joist"
        if any(key.startswith(("column.", "COLUMN", "force")) for key in filled):
            return "punching"
        return type_in(sheet.name) or "solid"

    def _split(self, key: str, stated: Stated) -> None:
        """Gives a cell its keys, where those depend on the slab's type or it holds two values."""
        draft = self.draft
        if key not in (*_PAIRS, "MATERIALS", "PLATE", "WEB", "RIB_SPACING") or not draft.take(key):
            return
        for part, value in self._parts(key, stated):
            if draft.text(part) and value.text not in DASHES and key in ("PLATE", "WEB", "RIB_SPACING"):
                raise _given_twice(part)
            draft.give(part, value)

    def _parts(self, key: str, stated: Stated) -> Iterator[tuple[str, Stated]]:
        text, ribbed = stated.text, self.draft.is_ribbed
        if key == "RIB_SIZE" and not ribbed:
            self.draft.ask_about_column(stated)
        elif key in _PAIRS:
            if sizes := values.pair(text, stated.unit):
                yield from ((part, stated.saying(*size)) for part, size in zip(_PAIRS[key], sizes, strict=True))
            elif key == "COLUMN" and (circle := _ROUND.fullmatch(fold(text))):
                yield "column.diameter", stated.saying(circle[1])
            else:
                raise Invalid(
                    Text("expected two sizes, found {x}", "iki boyut bekleniyordu, bulunan: {x}", x=quoted(text)),
                    Text("Write x first, like 40x60.", "Önce x boyutunu yazın: 40x60."),
                )
        elif key == "MATERIALS":
            lone = ("-", text) if STEELS.find(text) else (text, "-")
            cuts = ((text[: gap.start()], text[gap.end() :]) for gap in re.finditer(r"[-/+, ]+", text[:40]))
            concrete, steel = next((cut for cut in cuts if CONCRETES.find(cut[0]) and STEELS.find(cut[1])), lone)
            yield from (("concrete", stated.saying(concrete, "")), ("steel", stated.saying(steel, "")))
        elif key == "PLATE":
            yield "ribs.topping" if ribbed else "thickness", stated
        elif key == "WEB":
            yield "ribs.width" if ribbed else "support_width", stated
        else:
            message = Text(
                "{x} is read as the clear gap between ribs",
                "{x}, dişler arası net aralık sayıldı",
                x=quoted(stated.heading),
            )
            hint = Text("If that is meant, head it 'Rib gap'.", "Öyleyse başlığı 'Net Diş Aralığı' yapın.")
            self._warn_of(stated, message, hint)
            yield "ribs.gap", stated

    def _depth(self, key: str, stated: Stated) -> None:
        """One effective depth, or a solid slab's direction, is the designer's working: the checks find their own."""
        draft = self.draft
        is_depth = key.startswith("DEPTH")
        if key == "DEPTH" and draft.kind == "punching":
            draft.cells["depth"] = draft.cells.pop(key)
        elif key.startswith("CLEAR.") and draft.text(key):
            most = (draft.number(f"l{key[-1]}") or 0) - (draft.number("support_width") or 0) + _ROUNDING
            if not 0 < (draft.number(key, "lx") or 0) <= most:
                draft.ask_about_column(stated)
            del draft.cells[key]
        elif is_depth or (key == "span" and draft.kind != "joist"):
            least = (draft.number("thickness") or 0) - (draft.number("cover") or 0) - _DEEPEST_INSET
            is_usual = (draft.number(key, "thickness") or 0) >= least if is_depth else not is_structural(stated.text)
            if draft.take(key) is None:
                return
            if not is_usual:
                draft.ask_about_column(stated)
            message = Text(
                "the column {x} is not read for slabs of type {kind}",
                "{x} sütunu {kind} türündeki döşemelerde okunmadı",
                x=quoted(stated.heading),
                kind=draft.kind,
            )
            hint = Text(
                "The thickness is 'h'; effective depths are 'dx', 'dy'.", "Kalınlık 'h', faydalı yükseklik 'dx', 'dy'."
            )
            self._warn_of(stated, message, hint if is_depth else None)

    def _write(self, slab: PlacedDict, key: str, stated: Stated) -> None:
        cells = self.draft.cells
        layer, _, part = key.partition("#")
        if key == "RIB_BOTTOM":
            way = fold(self.draft.text("span") or "")
            if way in ("x", "y"):
                self._write(slab, f"bottom.{way}", stated)
            elif stated.text not in DASHES:
                raise Invalid(
                    Text("the direction of these bars is not known", "bu donatının doğrultusu belli değil"),
                    Text(
                        "Use the columns 'Bottom x' and 'Bottom y', or give joists a 'Rib direction'.",
                        "'X Donatısı' ve 'Y Donatısı' sütunlarını kullanın ya da dişler için 'Diş Yönü' yazın.",
                    ),
                )
        elif part in ("diameter", "spacing"):
            spacing = cells.get(f"{layer}#spacing")
            if spacing is None or f"{layer}#diameter" not in cells:
                raise _half_a_layer()
            if part == "diameter":
                text = stated.text if stated.text in DASHES else f"{stated.text}/{spacing.text}"
                _put(slab, layer, self._bars(key, stated.saying(text, spacing.unit)), stated.place, layer not in cells)
        elif part in ("count", "length"):
            sets = [
                one
                for one in (layer, f"{layer}#diameter", f"{layer}#straight", f"{layer}#bent")
                if self.draft.text(one)
            ]
            if len(sets) != 1 and stated.text not in DASHES:
                self.draft.ask_about_column(stated)
        elif values.BAR_KEYS.fullmatch(key):
            adds = f"{layer}#both" in cells
            _put(slab, layer, self._bars(key, stated), stated.place, adds or (bool(part) and layer not in cells))
        elif key == "MESH" and stated.text not in DASHES:
            self.draft.ask_about_column(stated)
        elif key != "type" and stated.text not in DASHES:
            _put(slab, key, self._value(key, stated), stated.place)

    def _bars(self, key: str, stated: Stated) -> Bars:
        """With the count and the cut length that stand in columns of their own."""
        layer = NO_BARS if stated.text in DASHES else values.bars(stated.text, stated.unit)
        if key.endswith("#bent") and layer.straight:
            layer = layer.bent + Bars.parse(" + ".join(f"{one} bent" for one in layer.straight.sets))
        for part in ("count", "length"):
            if layer and self.draft.text(at := f"{key.partition('#')[0]}#{part}"):
                more, (first, *others) = self.draft.cells[at], layer.sets
                value = more.value(_CUT_LENGTH) if part == "length" else more.text.isdecimal() and int(more.text[:9])
                if not value or others or first.mesh or getattr(first, part) not in (None, value):
                    self.draft.ask_about_column(more)
                else:
                    one = replace(first, length=value) if part == "length" else replace(first, count=int(value))
                    layer = Bars.parse(str(one))
        return layer

    def _value(self, key: str, stated: Stated) -> str:
        unit, is_bare = stated.unit, values.is_bare(stated.text)
        measure = None if key == "id" else self.draft.measure(key)
        if measure is None:
            return f"{stated.text} {unit}".strip() if key == "slope" and is_bare else stated.text
        if self.draft.is_ribbed and key.startswith("moments.") and unit.endswith("/m") and is_bare:
            raise Invalid(
                Text("a rib's moment is not per metre", "diş momenti metre başına verilmez"),
                Text("Write its unit in the cell, like 12 kNm.", "Birimi hücreye yazın: 12 kNm."),
            )
        if unit and unit not in measure.units and f"{unit}/m" in measure.units and key.startswith("moments."):
            unit += "/m"  # a slab's moments are per metre, whether the header says so or not
        # A length in the wrong unit falls outside its plausible range; a load in tonnes does not, nor does a level.
        if not unit and is_bare and key in ("level", "steps.riser", "steps.tread"):
            self.draft.ask_about_column(stated)
        if not unit and measure.unit and measure.units is not LENGTH and is_bare:
            message = Text(
                "the column {x} has no unit, and is read in {unit}",
                "{x} sütununun birimi yok; {unit} sayıldı",
                x=quoted(stated.heading),
                unit=measure.unit,
            )
            self._warn_of(stated, message, Text("Add the unit to the header.", "Birimi başlığa ekleyin."))
        return stated._replace(unit=unit).written(measure)

    def _warn_of(self, stated: Stated, message: Text, hint: Text | None) -> None:
        """Once for a column, at its header."""
        table = self.table
        column = next((at for at, header in table.headers.items() if header.text == stated.heading), None)
        self.remarks.warn(table.sheet.place(table.header_row, column) if column else stated.place, message, hint)


def _given_twice(key: str) -> Invalid:
    return Invalid(
        Text("another column of this row gives '{key}' too", "bu satırda '{key}' başka sütunda da var", key=key),
        Text("Keep one.", "Birini silin."),
    )


def _half_a_layer() -> Invalid:
    return Invalid(
        Text("these bars need both a diameter and a spacing", "bu donatının hem çapı hem aralığı gerekli"),
        Text("Fill in the other column.", "Diğer sütunu doldurun."),
    )


def _put(slab: PlacedDict, key: str, value: object, place: Place, adds: bool = False) -> None:
    *groups, last = key.split(".")
    holder: Any = slab
    for group in groups:
        if isinstance(holder, PlacedDict) and group not in holder:
            holder.put(group, PlacedDict(place), place)
        holder = holder[group] if isinstance(holder, PlacedDict) else None
    if isinstance(holder, PlacedDict) and last not in holder:
        holder.put(last, value, place)
    elif adds and isinstance(holder, PlacedDict) and isinstance(value, Bars) and isinstance(holder[last], Bars):
        holder[last] += value
    else:
        raise _given_twice(key)


def _with_lists(value: object) -> Any:
    """Numbered keys, as in `openings.1.x`, become a list; bars become text, so that the data is plain."""
    if not isinstance(value, PlacedDict):
        return str(value)
    for key, item in value.items():
        value[key] = _with_lists(item)
    if not all(key.isdigit() for key in value):
        return value
    items = PlacedList(value.start)
    for key in sorted(value, key=int):
        items.put(value[key], value.marks[key])
    return items
