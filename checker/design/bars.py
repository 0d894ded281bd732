"""Bar notation: `Ø8/180`, `ø8/18 + ø8/18 pilye`, `2Ø14`, `Q188`."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import groupby

from checker.base.problems import Invalid, quoted, suggest
from checker.base.tables import table
from checker.base.text import Text, fold
from checker.design.units import LENGTH, rounded

# How a spacing without a unit is read: drawings use centimetres, calculations millimetres.
_MOST_CENTIMETRES, _LEAST_MILLIMETRES = 45, 70
_DIAMETERS = (4, 50)
_WIDEST_SPACING = 2000
_LENGTHS = (100, 40_000)
_LONGEST_NOTATION = 300

_NONE = {"-", "–", "—", "yok", "none"}
_BENT = {"bent", "pilye", "pliye", "pil", "p"}
_STRAIGHT = {"straight", "duz", "d"}
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_BAR = re.compile(
    rf"(?:(?P<count>[0-9]{{1,4}}) ?(?:adet|ad\.?)?)? ?(?:[øφϕ∅⌀ƒ]|fi|%%c) ?(?P<diameter>{_NUMBER})(?: ?mm)?"
    rf"(?: ?[/@] ?(?P<spacing>{_NUMBER})(?: ?(?P<unit>mm|cm|m)(?![a-z]))?)?(?P<rest>.*)"
)
_LENGTH = re.compile(rf"(?:l|boy) ?[=:] ?(?P<length>{_NUMBER})(?: ?(?P<unit>mm|cm|m)(?![a-z]))?")
_MESH = re.compile(r"(?:(?P<layers>[1-4]) ?[x×*]? ?)?(?P<kind>[qr]) ?(?P<main>[0-9]+)(?: ?/ ?(?P<cross>[0-9]+))?")
# Two ways to write a straight and a bent set as one: each at the spacing, or every second bar bent up.
_EACH = re.compile(r"(?<![a-z])(?:duz|d|straight) ?(?:[+&/]|ve|and) ?(?:pilye|pliye|pil|p|bent)(?![a-z])")
_EVERY_SECOND = re.compile(
    r"(?<![a-z])(?:p(?:il|li)yeli|bir duz,? bir pilye|yarisi pilye|half bent|alternate(?:ly"
    r"| bars)? bent(?: up)?)(?![a-z])"
)
_LEAST_SPACING_OF_EACH = 200
_BRACKETS = str.maketrans("()[].", "     ")


@dataclass(frozen=True)
class BarSet:
    """Equal bars. `area` is in mm²/mm when they have a spacing and in mm² when they are only counted."""

    diameter: float
    spacing: float | None
    count: int | None
    area: float
    bent: bool = False
    mesh: str | None = None
    length: float | None = None
    across: bool = False  # the cross wires of a mesh that differs in its two directions

    def __str__(self) -> str:
        if self.mesh and not self.across:
            return self.mesh
        text = f"{self.count or ''}Ø{self.diameter:.12g}"
        if self.spacing:
            text += f"/{self.spacing:.12g}" + (" mm" if self.spacing < _LEAST_MILLIMETRES else "")
        if self.bent:
            text += " bent"
        return f"{text} L={self.length:.12g} mm" if self.length else text


@dataclass(frozen=True)
class Bars:
    """The bar sets of one layer."""

    sets: tuple[BarSet, ...] = ()

    @staticmethod
    def parse(text: str, spacing_unit: str | None = None) -> "Bars":
        """`spacing_unit` is the unit of a bare spacing, where the file or its column states one."""
        return _parse(text, spacing_unit)

    @cached_property
    def area(self) -> float:
        return math.fsum(bars.area for bars in self.sets)

    @cached_property
    def spacing(self) -> float:
        density = math.fsum(1 / bars.spacing for bars in self.sets if bars.spacing)
        return rounded(1 / density) if density else math.inf

    @cached_property
    def diameter(self) -> float:
        return max((bars.diameter for bars in self.sets), default=0.0)

    @cached_property
    def count(self) -> int:
        return sum(bars.count or 0 for bars in self.sets)

    @cached_property
    def mesh_area(self) -> float:
        return math.fsum(bars.area for bars in self.sets if bars.mesh)

    @cached_property
    def spaced(self) -> bool:
        """Every set has a spacing, so `area` is per unit width. True of no bars."""
        return all(bars.spacing for bars in self.sets)

    @cached_property
    def counted(self) -> bool:
        """No set has a spacing, so `area` is in mm². True of no bars."""
        return not any(bars.spacing for bars in self.sets)

    @cached_property
    def straight(self) -> "Bars":
        return _gather(bars for bars in self.sets if not bars.bent)

    @cached_property
    def bent(self) -> "Bars":
        return _gather(bars for bars in self.sets if bars.bent)

    @cached_property
    def cross(self) -> "Bars":
        """The wires that this layer's meshes have in the other direction."""
        return _gather(_mesh(bars.mesh)[1] for bars in self.sets if bars.mesh and not bars.across)

    def same_steel(self, other: "Bars") -> bool:
        """Whether the two are the same bars, whatever their order, cut length or number along the edge."""

        def steel(layer: Bars) -> list[tuple[float, float, str]]:
            return sorted((bars.diameter, bars.spacing or bars.count or 0, bars.mesh or "") for bars in layer.sets)

        return self is other or steel(self) == steel(other)

    def __add__(self, other: "Bars") -> "Bars":
        if not other.sets:
            return self
        return _joined(self, other) if self.sets else other

    def __hash__(self) -> int:
        return hash(self.area)

    def __bool__(self) -> bool:
        return bool(self.sets)

    def __str__(self) -> str:
        return self._notation

    @cached_property
    def _notation(self) -> str:
        terms = []
        for bars, run in groupby(self.sets):
            layers = len(list(run))
            stacked = bars.mesh and not bars.across and 1 < layers <= 4
            terms += [f"{layers}x{bars}"] if stacked else [str(bars)] * layers
        return " + ".join(terms) or "none"

    def __repr__(self) -> str:
        return f"Bars({str(self)!r})"


NO_BARS = Bars()


@lru_cache(maxsize=8192)
def _joined(first: Bars, second: Bars) -> Bars:
    """A design repeats a few layers many times, and one object for each sum works out its area and spacing once."""
    return Bars(first.sets + second.sets)


def _gather(sets: Iterable[BarSet]) -> Bars:
    found = tuple(sets)
    return Bars(found) if found else NO_BARS


def unreadable(value: object) -> Invalid:
    return Invalid(
        Text("expected bars, found {value}", "donatı bekleniyordu, bulunan: {value}", value=quoted(value)),
        Text(
            "Write them like Ø8/180, fi8/18 + fi8/18 bent, 2Ø14 or Q188. 'none' states that there are none.",
            "Ø8/18, fi8/18 + fi8/18 pilye, 2Ø14 veya Q188 gibi yazın. Donatı yoksa 'yok' yazın.",
        ),
    )


@lru_cache(maxsize=8192)
def _parse(text: str, spacing_unit: str | None) -> Bars:
    if len(text) > _LONGEST_NOTATION:
        raise unreadable(text)
    folded = fold(unicodedata.normalize("NFC", text))
    if folded in _NONE:
        return NO_BARS
    sets: list[BarSet] = []
    for term in map(str.strip, _EACH.sub("&", folded).split("+")):
        plain, pairs = _EVERY_SECOND.subn(" ", term)
        if ("&" in term) + pairs == 1 and (match := _BAR.fullmatch(plain.replace("&", " "))):
            sets += _straight_and_bent(_bar_set(match, text, spacing_unit), text, halved=bool(pairs))
        elif match := _BAR.fullmatch(term):
            sets.append(_bar_set(match, text, spacing_unit))
        elif match := _MESH.fullmatch(term):
            name = match["kind"].upper() + match["main"]
            if match["cross"] and (match["cross"] != match["main"] or match["kind"] == "r"):
                name += f"/{match['cross']}"
            sets += [_mesh(name)[0]] * int(match["layers"] or 1)
        else:
            raise unreadable(text)
    layer = Bars(tuple(sets))
    if not (layer.spaced or layer.counted):
        raise Invalid(
            Text(
                "{bars} mixes spaced and counted bars",
                "{bars} içinde aralıklı ve adetli donatı karışık",
                bars=quoted(text),
            ),
            Text("Give every set a spacing, or none of them.", "Aralığı ya tüm gruplara yazın ya da hiçbirine."),
        )
    return layer


def _number(digits: str) -> float:
    return float(digits.replace(",", "."))


def _bar_set(match: re.Match[str], text: str, spacing_unit: str | None) -> BarSet:
    rest, length = match["rest"], None
    if cut := _LENGTH.search(rest):
        length = rounded(_number(cut["length"]) * LENGTH[cut["unit"] or "cm"])
        _within(length, *_LENGTHS, Text("bar length", "çubuk boyu"))
        rest = f"{rest[: cut.start()]} {rest[cut.end() :]}"
    tag = rest.translate(_BRACKETS).strip()
    count = int(match["count"]) if match["count"] else None
    if count == 0 or not (count or match["spacing"]) or (tag and tag not in _BENT and tag not in _STRAIGHT):
        raise unreadable(text)
    diameter = _number(match["diameter"])
    _within(diameter, *_DIAMETERS, Text("bar diameter", "çubuk çapı"))
    one_bar = math.pi * diameter**2 / 4
    if not match["spacing"]:
        return BarSet(diameter, None, count, one_bar * (count or 0), tag in _BENT, length=length)
    spacing = _spacing(match["spacing"], match["unit"] or spacing_unit)
    _within(spacing, diameter, _WIDEST_SPACING, Text("bar spacing", "donatı aralığı"))
    return BarSet(diameter, spacing, count, one_bar / spacing, tag in _BENT, length=length)


def _straight_and_bent(bars: BarSet, text: str, *, halved: bool) -> list[BarSet]:
    """A count is that of both sets together, which is the fewer bars."""
    if bars.bent or not (spacing := bars.spacing) or bars.count == 1:
        raise unreadable(text)
    if halved:
        _within(2 * spacing, bars.diameter, _WIDEST_SPACING, Text("bar spacing", "donatı aralığı"))
        bars = replace(bars, spacing=2 * spacing, area=bars.area / 2)
    elif spacing < _LEAST_SPACING_OF_EACH:
        raise Invalid(
            Text(
                "the spacing in {bars} may be that of each set, or of both together",
                "{bars} içindeki aralık her grubun da olabilir, ikisinin birlikte de",
                bars=quoted(text),
            ),
            Text("Write each set: Ø8/34 + Ø8/34 bent.", "İki grubu ayrı yazın: Ø8/34 düz + Ø8/34 pilye."),
        )
    straight, bent = ((bars.count + 1) // 2, bars.count // 2) if bars.count else (None, None)
    return [replace(bars, count=straight), replace(bars, count=bent, bent=True)]


def _spacing(digits: str, unit: str | None) -> float:
    number = _number(digits)
    if unit is None and _MOST_CENTIMETRES < number < _LEAST_MILLIMETRES:
        raise Invalid(
            Text("a spacing of {n} may be in cm or in mm", "{n} aralığı cm de olabilir mm de", n=digits),
            Text("Write '{n} cm' or '{n} mm'.", "'{n} cm' veya '{n} mm' yazın.", n=digits),
        )
    return rounded(number * LENGTH[unit or ("cm" if number <= _MOST_CENTIMETRES else "mm")])


def _within(value: float, low: float, high: float, what: Text) -> None:
    if not low <= value <= high:
        raise Invalid(
            Text(
                "a {what} of {value} mm is outside the plausible range, {low} to {high} mm",
                "{value} mm {what} makul aralığın dışında ({low} ile {high} mm arası)",
                what=what,
                value=value,
                low=float(low),
                high=float(high),
            ),
            Text(
                "The diameter is in mm. Give a spacing or a length its unit: Ø8/18 cm L=450 cm.",
                "Çap mm cinsindendir. Aralığın ve boyun birimini yazın: Ø8/18 cm L=450 cm.",
            ),
        )


@cache
def _mesh(name: str) -> tuple[BarSet, BarSet]:
    """The main wires and the cross wires. `Q257/131` has the main wires of Q257 and the cross wires of Q131."""
    rows = {row["mesh"]: row for row in table("meshes").rows}
    first, _, second = name.partition("/")
    other = f"Q{second}" if second else first
    if first not in rows or other not in rows or (second and not first.startswith("Q")):
        raise Invalid(Text("unknown mesh: {name}", "bilinmeyen hasır: {name}", name=quoted(name)), suggest(None, rows))
    row = rows[first]
    main = BarSet(float(row["diameter"]), float(row["spacing"]), None, float(row["area"]) / 1000, mesh=name)
    diameter, spacing = float(rows[other]["cross_diameter"]), float(rows[other]["cross_spacing"])
    if (diameter, spacing) == (main.diameter, main.spacing):
        return main, main
    area = float(rows[other]["area"]) / 1000 if second else math.pi * diameter**2 / 4 / spacing
    return main, BarSet(diameter, spacing, None, area, mesh=name, across=True)
