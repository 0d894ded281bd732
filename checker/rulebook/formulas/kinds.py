"""What sort of value something is: a number with its dimension, a truth, or a word."""

from fractions import Fraction
from functools import cache
from typing import Any, Literal, NamedTuple

import pint

from checker.base.text import Text
from checker.rulebook.units import measure

_DEFINITIONS = (
    *("mm = [length]", "cm = 10 mm", "m = 1000 mm", "N = [force]", "kN = 1000 N", "kNm = kN * m"),
    *("MPa = N / mm ** 2", "kPa = MPa / 1000", "GPa = 1000 MPa"),
    *(f"{name} = {name[:-1]} ** {name[-1]}" for name in ("mm2", "cm2", "m2", "mm3", "m3", "mm4")),
)


class Kind(NamedTuple):
    """A number without a `dimension` is a bare 0, which fits any.

    A `flag` is a table's 0 or 1, which serves as a number and as a truth. A `group` has parts, as the bars have.
    Only Python knows what an `opaque` value is. A `faulty` one has been reported, and raises no further complaint.
    """

    sort: Literal["number", "truth", "word", "flag", "group", "opaque", "faulty"]
    dimension: Any = None

    def fits(self, other: "Kind") -> bool:
        sorts = {self.sort, other.sort}
        if "faulty" in sorts or sorts == {"flag", "truth"}:
            return True
        if "opaque" in sorts:
            return not self.dimension and not other.dimension
        if sorts <= {"number", "flag"}:
            return self.dimension is None or other.dimension is None or bool(self.dimension == other.dimension)
        return len(sorts) == 1

    @property
    def text(self) -> Text:
        if self.sort == "word":
            return Text("a word", "sözcük")
        if self.sort in ("truth", "flag"):
            return Text("a yes or no", "evet/hayır")
        if self.sort != "number":
            return Text("no number", "sayı olmayan bir değer")
        if not self.dimension:
            return Text("a plain number", "birimsiz sayı")
        return Text("in {unit}", "{unit} biriminde", unit=_written(self.dimension))


@cache
def _registry() -> Any:
    # Only these few units: pint's own list takes longer to load than a whole check, and has no kNm.
    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry


@cache
def number(unit: str = "") -> Kind:
    """A number in a unit of the rule files. Per unit width, `kNm/m` is a force and `mm2/m` a length."""
    return Kind("number", _registry().parse_units("" if unit == "1" else unit).dimensionality)


def _written(dimension: Any) -> str:
    powers = [(unit, dimension[base]) for unit, base in (("N", "[force]"), ("mm", "[length]"))]

    def side(sign: int) -> str:
        shown = ((unit, sign * power) for unit, power in powers if sign * power > 0)
        return "*".join(u if p == 1 else f"{u}{p}" if p == int(p) else f"{u}^{float(p):.3g}" for u, p in shown)

    return (side(1) or "1") + (f"/{side(-1)}" if side(-1) else "")


def kind_of_text(text: str) -> Kind:
    """The kind of a value as an example or a table writes it."""
    value = measure(text)
    if isinstance(value, float):
        unit = text.partition(" ")[2].strip()
        return ZERO if value == 0 and not unit else number(f"1{unit}" if unit.startswith("/") else unit)
    return TRUTH if isinstance(value, bool) else WORD


ZERO, TRUTH, WORD = Kind("number"), Kind("truth"), Kind("word")
GROUP, OPAQUE, FAULTY = Kind("group"), Kind("opaque"), Kind("faulty")
FLAG = Kind("flag", number().dimension)
