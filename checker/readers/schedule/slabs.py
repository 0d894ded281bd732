"""From the rows of a table to slabs, shaped as in a design file."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from checker.base.places import Place, PlacedDict, PlacedList
from checker.base.problems import Invalid, quoted
from checker.base.text import Text, fold
from checker.design.bars import NO_BARS, Bars
from checker.design.own_keys import model_in_force
from checker.design.types import TYPES
from checker.design.units import LENGTH
from checker.design.words import CONCRETES, STEELS
from checker.readers.schedule import values
from checker.readers.schedule.sheet import Cell, Remarks
from checker.readers.schedule.storeys import Entry, type_in, within_block
from checker.readers.schedule.tables import Table

_DASHES = {"-", "–", "—", "--"}
_DITTO = re.compile(r"-? ?(?:[\"'“”„’″〃]{1,2}|//|,,) ?-?|ayni|ditto")
_WAY_OR_SIDE = re.compile(r"(?:\b|(?<=^l))(?:x|y|west|east|south|north)\b")
_BAR_KEYS = re.compile(r"(?:bottom|top)\..*|ribs\.(?:stirrups|hangers|topping_bars.*|cross_section\.bars)")
_SOLID = re.compile(r"(?:tek|cift|iki) (?:dogrultu|yon)\w*|konsol|balkon|(?:one|two)[- ]way|cantilever|hurdi|dal")
_PAIR = re.compile(r"([0-9.,]+) ?([cm]?m)? ?[x×*/] ?([0-9.,]+) ?([cm]?m)?")
_ROUND = re.compile(r"(?:[øφ∅⌀]|d ?=?) ?([0-9].*)")
_RIBBED = ("joist", "waffle")


def read_rows(tables: list[Table], remarks: Remarks) -> list[Entry]:
    return [entry for table in tables for entry in _TableReader(table, remarks).entries()]


class _TableReader:
    def __init__(self, table: Table, remarks: Remarks) -> None:
        self.table, self.sheet, self.remarks = table, table.sheet, remarks
        self.keys = {
            at: head.key for at, head in table.headers.items() if head.key and head.key not in ("NOTES", "NUMBER")
        }
        self.signs = cache(self._signs)

    def _signs(self, column: int) -> set[str | None]:
        cells = (self.sheet.rows[number].get(column) for number in self.table.rows)
        return {values.decimal_sign(cell.text) for cell in cells if cell and cell.kind == "text"}

    def entries(self) -> Iterator[Entry]:
        above = None
        previous: dict[str, tuple[int, Cell]] = {}
        for number, storey in self.table.rows.items():
            cells = {self.keys[at]: (at, cell) for at, cell in self.sheet.shown(number).items() if at in self.keys}
            for key in cells.keys() & previous.keys() - {"id"}:
                if len(cells[key][1].text) < 7 and _DITTO.fullmatch(fold(cells[key][1].text)):
                    cells[key] = previous[key]
            if "storey" in cells and cells["storey"][1].text not in _DASHES:
                above = (storey, cells["storey"][1].text)
            if above and above[0] == storey:  # a storey is often written beside its first slab only
                storey = above[1]
            name = cells["id"][1].text if "id" in cells else None
            place = self.sheet.place(number, self.table.column("id") or 1)
            stands = self._stands(number, cells, place, name)
            previous = cells if stands else {}
            if stands and self._aligned(number, place, name):
                yield Entry(self._slab(number, cells, place, name), name, within_block(self.sheet.name, storey), place)

    def _stands(self, number: int, cells: dict[str, tuple[int, Cell]], place: Place, name: str | None) -> bool:
        """A row that is struck out is withdrawn. A struck-out value in a row that stands may be meant either way."""
        own = [column for key, (column, _) in cells.items() if column in self.sheet.rows[number] and key != "storey"]
        struck = [column for column, _ in cells.values() if (number, column) in self.sheet.struck]
        if own and set(own) <= set(struck):
            message = Text("{x} is struck out, and is not checked", "{x} üstü çizili; denetlenmedi", x=quoted(name))
            self.remarks.warn(place, message)
            return False
        for column in struck:
            message = Text("text in this cell is struck out", "bu hücrede üstü çizili yazı var")
            hint = Text("Delete that text, or remove the line.", "O yazıyı silin ya da çizgiyi kaldırın.")
            self.remarks.refuse(self.sheet.place(number, column), message, hint, name)
        return True

    def _refuse_shared(self, key: str, cells: dict[str, tuple[int, Cell]]) -> None:
        """One merged cell may serve both directions or several sides. Over `Düz` and `Pilye` it would count twice."""
        column, cell = cells[key]
        left = self.keys.get(column - 1)
        if left not in cells or cells[left][1] is not cell or cell.text in _DASHES:
            return
        if _WAY_OR_SIDE.sub("", left) != _WAY_OR_SIDE.sub("", key):
            raise Invalid(
                Text("one merged cell lies under unlike columns", "birleşik hücre farklı türde sütunlara yayılıyor"),
                Text("Unmerge it, and give each column its value.", "Hücreyi ayırıp her sütuna kendi değerini yazın."),
            )

    def _aligned(self, number: int, place: Place, name: str | None) -> bool:
        """A separator inside a value moves every later value into the wrong column."""
        lengths, separator = self.sheet.lengths, self.sheet.separator
        if separator is None:
            return True
        width = max(lengths[self.table.header_row], *self.table.headers)
        if (lengths[number] if separator == "," else max(self.sheet.rows[number])) <= width:
            return True
        message = Text("this row has more cells than the header", "bu satırda başlıktakinden çok hücre var")
        hint = Text(
            "Put a value that contains {sign}, such as a decimal comma, in quotation marks; or save as xlsx.",
            "İçinde {sign} geçen değeri (örneğin ondalık virgül) tırnak içine alın ya da xlsx olarak kaydedin.",
            sign=quoted(separator),
        )
        self.remarks.refuse(place, message, hint, name)
        return False

    def _kind(self, cells: dict[str, tuple[int, Cell]]) -> str:
        """The row's own word, else what its columns or its titles show."""
        stated = cells["type"][1].text if "type" in cells else "-"
        if stated.isdigit():
            message = Text("numbered slab types are not read", "numarayla verilen döşeme tipi okunmadı")
            hint = Text("The edges decide the support case.", "Mesnet durumu kenar sütunlarından belirlenir.")
            self._warn_of(cells["type"][0], message, hint)
        elif stated not in _DASHES:
            return TYPES.find(stated) or type_in(stated) or ("solid" if _SOLID.match(fold(stated)) else stated)
        named = type_in(self.table.caption) or type_in(self.sheet.name)
        filled = [key for key, (_, cell) in cells.items() if cell.text not in _DASHES]
        if any(key.startswith(("ribs.", "RIB_SPACING")) for key in filled):
            return named if named in _RIBBED else "joist"
        if any(key.startswith(("column.", "COLUMN", "force")) for key in filled):
            return "punching"
        return type_in(self.sheet.name) or "solid"

    def _slab(self, number: int, cells: dict[str, tuple[int, Cell]], place: Place, name: str | None) -> PlacedDict:
        slab, kind = PlacedDict(place), self._kind(cells)
        slab.put("type", kind, self.sheet.place(number, cells["type"][0]) if "type" in cells else place)
        if TYPES.find(kind) is None:  # reported by the model; its other cells cannot be judged
            cells = {key: found for key, found in cells.items() if key == "id"}
        for stated, (column, whole) in cells.items():
            at = self.sheet.place(number, column)
            try:
                values.refuse_unusable(whole)
                if number in self.sheet.merged:
                    self._refuse_shared(stated, cells)
                if stated == "type" or stated.endswith("#spacing"):
                    if stated != "type" and stated.replace("#spacing", "#diameter") not in cells:
                        raise _half_a_layer()
                    continue
                for key, cell, unit in self._spread(stated, whole, column, kind, cells):
                    if _BAR_KEYS.fullmatch(key):
                        _put(
                            slab,
                            key.partition("#")[0],
                            _layer(key, cell, unit),
                            at,
                            "#" in stated and key.partition("#")[0] not in cells,
                        )
                    elif cell.text not in _DASHES:
                        _put(slab, key, self._value(key, cell, unit, column, kind), at)
            except Invalid as fault:
                self.remarks.refuse(at, fault.message, fault.hint, name)
        return _with_lists(slab)  # type: ignore[no-any-return]

    def _spread(
        self, key: str, cell: Cell, column: int, kind: str, cells: dict[str, tuple[int, Cell]]
    ) -> Iterator[tuple[str, Cell, str]]:
        """The keys that a cell gives, where that depends on the slab's type or on other cells."""
        header = self.table.headers[column]
        unit, text, ribbed = header.unit, cell.text, kind in _RIBBED
        if key.isupper() and text in _DASHES and key != "RIB_BOTTOM":
            return
        if key in ("SPANS", "COLUMN"):
            prefix = "l" if key == "SPANS" else "column."
            if pair := _PAIR.fullmatch(fold(text)):
                yield f"{prefix}x", Cell(pair[1]), pair[2] or pair[4] or unit
                yield f"{prefix}y", Cell(pair[3]), pair[4] or pair[2] or unit
            elif key == "COLUMN" and (circle := _ROUND.fullmatch(fold(text))):
                yield "column.diameter", Cell(circle[1]), unit
            else:
                raise Invalid(
                    Text("expected two sizes, found {x}", "iki boyut bekleniyordu, bulunan: {x}", x=quoted(text)),
                    Text("Write x first, like 40x60.", "Önce x boyutunu yazın: 40x60."),
                )
        elif key == "MATERIALS":
            lone = ("-", text) if STEELS.find(text) else (text, "-")
            cuts = ((text[: gap.start()], text[gap.end() :]) for gap in re.finditer(r"[-/+, ]+", text[:40]))
            concrete, steel = next((cut for cut in cuts if CONCRETES.find(cut[0]) and STEELS.find(cut[1])), lone)
            yield from (("concrete", Cell(concrete), ""), ("steel", Cell(steel), ""))
        elif key == "PLATE":
            yield "ribs.topping" if ribbed else "thickness", cell, unit
        elif key == "WEB":
            yield "ribs.width" if ribbed else "support_width", cell, unit
        elif key == "RIB_SPACING":
            message = Text(
                "{x} is read as the clear gap between ribs",
                "{x}, dişler arası net aralık sayıldı",
                x=quoted(header.text),
            )
            hint = Text("If that is meant, head it 'Rib gap'.", "Öyleyse başlığı 'Net Diş Aralığı' yapın.")
            self._warn_of(column, message, hint)
            yield "ribs.gap", cell, unit
        elif key == "DEPTH" and kind == "punching":
            yield "depth", cell, unit
        elif key == "DEPTH" or (key == "span" and kind != "joist"):
            message = Text(
                "the column {x} is not read for slabs of type {kind}",
                "{x} sütunu {kind} türündeki döşemelerde okunmadı",
                x=quoted(header.text),
                kind=kind,
            )
            hint = Text(
                "The thickness is 'h'; effective depths are 'dx', 'dy'.", "Kalınlık 'h', faydalı yükseklik 'dx', 'dy'."
            )
            self._warn_of(column, message, hint if key == "DEPTH" else None)
        elif key == "RIB_BOTTOM":
            way = fold(cells["span"][1].text) if kind == "joist" and "span" in cells else None
            if way in ("x", "y"):
                yield f"bottom.{way}", cell, unit
            elif text not in _DASHES:
                raise Invalid(
                    Text("the direction of these bars is not known", "bu donatının doğrultusu belli değil"),
                    Text(
                        "Use the columns 'Bottom x' and 'Bottom y', or give joists a 'Rib direction'.",
                        "'X Donatısı' ve 'Y Donatısı' sütunlarını kullanın ya da dişler için 'Diş Yönü' yazın.",
                    ),
                )
        elif key.endswith("#diameter"):
            spacing = cells.get(key.replace("#diameter", "#spacing"))
            if spacing is None:
                raise _half_a_layer()
            yield (
                key,
                Cell(text if text in _DASHES else f"{text}/{spacing[1].text}"),
                self.table.headers[spacing[0]].unit,
            )
        elif key.startswith("edges.") and key.count(".") == 1:
            width = cells.get(f"{key}.width")
            yield f"{key}.support" if width and width[1].text not in _DASHES else key, cell, unit
        else:
            yield key, cell, unit

    def _value(self, key: str, cell: Cell, unit: str, column: int, kind: str) -> str:
        measure = None if key == "id" else values.measure_at(model_in_force(kind), key)
        if measure is None:
            return cell.text
        if kind in _RIBBED and key.startswith("moments.") and unit.endswith("/m") and values.is_bare(cell.text):
            raise Invalid(
                Text("a rib's moment is not per metre", "diş momenti metre başına verilmez"),
                Text("Write its unit in the cell, like 12 kNm.", "Birimi hücreye yazın: 12 kNm."),
            )
        if unit and unit not in measure.units and f"{unit}/m" in measure.units and key.startswith("moments."):
            unit += "/m"  # a slab's moments are per metre, whether the header says so or not
        # A length in the wrong unit falls outside its plausible range; a load in tonnes does not.
        if not unit and measure.unit and measure.units is not LENGTH and values.is_bare(cell.text):
            message = Text(
                "the column {x} has no unit, and is read in {unit}",
                "{x} sütununun birimi yok; {unit} sayıldı",
                x=quoted(self.table.headers[column].text),
                unit=measure.unit,
            )
            self._warn_of(column, message, Text("Add the unit to the header.", "Birimi başlığa ekleyin."))
        return values.number(cell, unit, measure, lambda: self.signs(column))

    def _warn_of(self, column: int, message: Text, hint: Text | None) -> None:
        self.remarks.warn(self.sheet.place(self.table.header_row, column), message, hint)


def _half_a_layer() -> Invalid:
    return Invalid(
        Text("these bars need both a diameter and a spacing", "bu donatının hem çapı hem aralığı gerekli"),
        Text("Fill in the other column.", "Diğer sütunu doldurun."),
    )


def _layer(key: str, cell: Cell, unit: str) -> Bars:
    layer = NO_BARS if cell.text in _DASHES else values.bars(cell.text, unit)
    if key.endswith("#bent") and layer.straight:
        return layer.bent + Bars.parse(" + ".join(f"{one} bent" for one in layer.straight.sets))
    return layer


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
        raise Invalid(
            Text("another column of this row gives '{key}' too", "bu satırda '{key}' başka sütunda da var", key=key),
            Text("Keep one.", "Birini silin."),
        )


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
