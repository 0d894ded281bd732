"""One panel as the report describes it, and how it spans as far as its own rows show."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from checker.base.problems import quoted
from checker.base.sides import ACROSS, DIRECTION, OTHER
from checker.base.text import Text, fold
from checker.readers.sta4cad.bar_cell import BarCell, read_cell
from checker.readers.sta4cad.lines import number
from checker.readers.sta4cad.tables import Printed, Row

_AXES = {"west": "sol", "east": "sag", "north": "ust", "south": "alt"}
_NO_ROW = Row(0, {})

# Shares of p·l². A cantilever's root has 1/2, less the relief to the face; a span on two supports has at most 1/8.
_LEAST_ROOT = 1 / 4
_MOST_SPAN = 1 / 5
# What the program puts on g and q unless it is told otherwise. No check uses these.
LOAD_FACTORS = (1.4, 1.6)


@dataclass(eq=False)
class Panel:
    printed: Printed
    # The sides that the left and right of each design row stand for.
    ends: dict[str, tuple[str, str]] = field(default_factory=lambda: dict(ACROSS))
    one_way: str | None = None
    root: str | None = None
    # Why its supports are not known. Its sections can still be checked against their stated moments.
    unsettled: Text | None = None

    @property
    def name(self) -> str:
        return self.printed.name

    @property
    def storey(self) -> str:
        return self.name.rpartition("-")[0]

    @property
    def information(self) -> Row:
        return self.printed.information or _NO_ROW

    @cached_property
    def kind(self) -> str:
        return fold(self.information.text("yon"))

    @property
    def stairs(self) -> bool:
        return self.kind.startswith("merdiven")

    @cached_property
    def axes(self) -> dict[str, str]:
        return {side: self.information.text(heading) for side, heading in _AXES.items()}

    @cached_property
    def spans(self) -> dict[str, float]:
        return {way: span for way, row in self.printed.analysis.items() if (span := row.number("l"))}

    @cached_property
    def thicknesses(self) -> set[float]:
        """One figure, unless the tables disagree. In `15È 12` the second is the program's own minimum."""
        first = re.match("[0-9.,]+", self.information.text("d"))
        return {value for value in (number(first[0]) if first else None, self.printed.thickness) if value}

    def row(self, way: str) -> Row:
        return self.printed.design.get(way, _NO_ROW)

    def bars(self, way: str) -> BarCell:
        return read_cell(self.row(way).text("donati"))

    def end(self, side: str) -> str:
        return "left" if self.ends[DIRECTION[side]][0] == side else "right"

    def moment(self, side: str) -> float:
        way = DIRECTION[side]
        left, right = self._end_moments[way]
        return left if self.ends[way][0] == side else right

    @cached_property
    def _end_moments(self) -> dict[str, list[float]]:
        return {way: [abs(self.row(way).number(column) or 0.0) for column in ("msol", "msag")] for way in ACROSS}

    def span_moment(self, way: str) -> float:
        return self.row(way).number("mac") or 0.0

    def unreadable(self) -> Text | None:
        """Why nothing of the panel can be used."""
        if self.printed.repeated:
            return Text("the name is printed twice with different values", "bu ad farklı değerlerle iki kez yazılmış")
        ribbed = self.information.number("bo") or self.information.number("bt")
        if ribbed or (self.kind and not self.kind.startswith(("plak", "merdiven", "mantar"))):
            kind = quoted(self.information.text("yon"))
            return Text("only solid panels are read; this is {x}", "yalnız plak döşemeler okunur; bu: {x}", x=kind)
        return None

    def settle(self, open_ways: set[str]) -> None:
        """Finds whether it spans one way or is a cantilever, from how its load is shared, from its moments, and
        from the ways in which a strip ends at it without a beam."""
        self.unsettled = self.unsettled or self._lack()
        if self.unsettled:
            return
        carrying = [way for way in ACROSS if self.information.number(f"g{way}")]
        if self.stairs and self.kind[-1] in ACROSS:
            carrying = [self.kind[-1]]
        if len(carrying) == 1:
            self.one_way = carrying[0]
            self._tell_cantilever(carrying[0], carrying[0] in open_ways)
        elif not carrying or self.stairs:
            self.unsettled = Text("the way it spans is not printed", "çalışma doğrultusu yazılmamış")

    def _lack(self) -> Text | None:
        if any(self.row(way).number(column) is None for way in ACROSS for column in ("msol", "mac", "msag")):
            return Text("its design rows are missing or unreadable", "betonarme hesap satırları eksik ya da okunamıyor")
        if len(self.spans) < len(ACROSS) or self.kind.startswith("mantar"):
            return Text(
                "the analysis table gives it no spans, as for a flat slab",
                "statik hesap tablosunda açıklıkları yok (mantar döşemelerde olduğu gibi)",
            )
        if not self.kind or any(self.information.number(column) is None for column in ("g", "q", "gx", "gy")):
            return Text("its row of information is missing or unreadable", "bilgi satırı eksik ya da okunamıyor")
        if len(set(self.axes.values()) - {"", "0"}) < len(self.axes):
            return Text("it does not lie between four axes", "dört aks arasında değil")
        return None

    def _tell_cantilever(self, way: str, open_ended: bool) -> None:
        dead, live = (self.information.number(column) or 0.0 for column in ("g", "q"))
        load = LOAD_FACTORS[0] * dead + LOAD_FACTORS[1] * live
        unit, sagging = load * self.spans[way] ** 2, self.span_moment(way)
        held = [side for side in ACROSS[way] if self.moment(side)]
        heavy = len(held) == 1 and self.moment(held[0]) >= _LEAST_ROOT * unit
        larger, smaller = sorted(map(self.moment, ACROSS[way]), reverse=True)
        # The program prints a small span moment even for a cantilever.
        if heavy and (open_ended or sagging <= 0) and not any(map(self.moment, ACROSS[OTHER[way]])):
            self.root = held[0]
        elif heavy or not (0 < sagging <= _MOST_SPAN * unit or smaller > larger * _LEAST_ROOT):
            self.unsettled = MAY_BE_CANTILEVER


MAY_BE_CANTILEVER = Text(
    "the report does not settle whether it is a cantilever", "konsol olup olmadığı rapordan anlaşılmıyor"
)
