"""From a cell to a value as a design file would state it."""

import re
from functools import lru_cache

from checker.base.problems import Invalid, quoted
from checker.base.text import Text, fold
from checker.design.bars import Bars
from checker.design.declared import declared_keys
from checker.design.edges import MEASURES
from checker.design.slab import Slab
from checker.design.units import Measure
from checker.design.words import CONCRETES, STEELS, SUPPORTS, squeeze
from checker.readers.schedule.sheet import Cell, with_diameter_signs

_MONTH = (
    "(?:oca|sub|mar|nis|may|haz|tem|agu|eyl|eki|kas|ara|jan|feb|apr|jun|jul|aug|sep|oct|nov|dec)"
    "(?:k|at|t|an|is|iran|muz|stos|ul|m|im|lik)?"
)
_DATE = re.compile(
    rf"\d\d?[-./ ]{_MONTH}(?:[-./ ]\d+)?|{_MONTH}[-./ ]\d+|(?:\d\d?([-./])\d\d?\1\d{{4}}|\d{{4}}-\d\d-\d\d)(?: [\d:]+)?"
)
BAR_KEYS = re.compile(r"(?:bottom|top)\..*|ribs\.(?:stirrups|hangers|topping_bars.*|cross_section\.bars)")
_PAIR = re.compile(r"([0-9.,]+) ?([cm]?m)? ?[x×*/] ?([0-9.,]+) ?([cm]?m)?")
_OTHER_SUPPORTS = {
    "bos": "free",
    **dict.fromkeys(("mafsal", "basitmesnet", "discontinuous", "simplysupported", "pinned"), "simple"),
    "clamped": "fixed",
}
_NUMBER = re.compile(r"([-+−]?[0-9.,][0-9., ']*?) ?([^0-9., '].*)?")
_TWO_WAYS = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([-+−]?[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


@lru_cache(maxsize=4096)  # most cells repeat down their column
def refuse_unusable(cell: Cell) -> None:
    """What Excel has made of a value is never taken for a blank."""
    shown = quoted(cell.text)
    if cell.kind == "error":
        raise Invalid(
            Text("the cell holds the formula error {x}", "hücrede formül hatası var: {x}", x=shown),
            Text("Correct the formula, or type the value.", "Formülü düzeltin veya değeri yazın."),
        )
    if cell.kind == "formula":
        raise Invalid(
            Text("the formula {x} has not been calculated", "{x} formülü hesaplanmamış", x=shown),
            Text(
                "Open the file in Excel, let it calculate, and save it.",
                "Dosyayı Excel'de açıp hesaplatın ve kaydedin.",
            ),
        )
    if cell.kind == "twofold":
        raise Invalid(
            Text(
                "conditional formatting may change this value: {x}", "koşullu biçim değeri değiştirebilir: {x}", x=shown
            ),
            Text("Clear the rule, and type the value with its unit.", "Kuralı silip değeri birimiyle yazın."),
        )
    if cell.kind == "date" or _DATE.fullmatch(fold(cell.text)):
        raise Invalid(
            Text("Excel has turned this value into a date: {x}", "Excel bu değeri tarihe çevirmiş: {x}", x=shown),
            Text(
                "Format the cell as Text and type it again; 4.5 and 8/20 are taken for dates.",
                "Hücreyi Metin olarak biçimlendirip yeniden yazın; Excel 4.5 ve 8/20 gibi değerleri tarih sanır.",
            ),
        )


@lru_cache(maxsize=4096)
def measure_at(model: type[Slab], key: str) -> Measure | None:
    """The units and the plausible range of a key, as the slab's model has them; None unless it is a number."""
    if key.startswith("edges."):
        return MEASURES.get(key.rpartition(".")[2])
    if ".at." in key:
        return measure_at(model, "loads.line.1.x")
    keys, path = declared_keys(model), re.sub(r"\.[0-9]+", "[]", key)
    found = keys.get(path) or keys.get(path.partition(".")[0])  # else a location, as in `moments.x`
    takes = found.notation.takes if found and found.notation and not found.notation.what else None
    return takes if isinstance(takes, Measure) else None


def is_bare(text: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?[0-9][0-9., ']*(?:[eE][-+]?[0-9]+)?|[.,][0-9]+", text))


def is_nothing(text: str) -> bool:
    return bool(re.fullmatch(r"[-+±]?0+(?:[.,]0*)?(?: ?[a-z%°][a-z/²2]*)?|yok|none|no|hayir", fold(text)))


def size(text: str) -> float:
    """Of a bare number; zero if it has thousands separators."""
    try:
        return abs(float(text.replace(",", ".")))
    except ValueError:
        return 0.0


def pair(text: str, unit: str) -> tuple[tuple[str, str], tuple[str, str]] | None:
    """Two sizes such as `25/50`, each with its unit."""
    found = _PAIR.fullmatch(fold(text))
    return ((found[1], found[2] or found[4] or unit), (found[3], found[4] or found[2] or unit)) if found else None


def support(text: str) -> str | None:
    return SUPPORTS.find(text) or _OTHER_SUPPORTS.get(squeeze(text))


def word(text: str) -> str:
    """The same for every spelling of a class or a support."""
    return CONCRETES.find(text) or STEELS.find(text) or support(text) or squeeze(text)


def decimal_sign(text: str) -> str | None:
    """The decimal sign of a number that can be read in one way only."""
    match = re.match(r"[-+−]?[0-9]+([.,])[0-9]+(?![0-9.,])", text)
    return match[1] if match and not _TWO_WAYS.fullmatch(match[0]) else None


def number(cell: Cell, unit: str, measure: Measure, signs: frozenset[str | None]) -> str:
    """The number with its unit, the cell's own before the header's. `signs` are the decimal signs of its column."""
    match = _NUMBER.fullmatch(cell.text) if len(cell.text) < 80 else None
    if match is None:
        return cell.text
    digits, unit = (cell.text, unit) if is_bare(cell.text) else (match[1], match[2] or unit)
    grouped = _GROUPED.fullmatch(digits) if cell.kind == "text" else None
    if grouped:
        whole = grouped[1].replace(grouped[2], "")
        if not _TWO_WAYS.fullmatch(digits):
            digits = f"{whole}.{grouped[3]}" if grouped[3] else whole
        else:
            small = digits.replace(",", ".")
            fits = [one for one in (small, whole) if _plausible(measure, f"{one} {unit}")]
            if len(fits) == 2 and signs - {None} != {grouped[2]}:
                raise Invalid(
                    Text(
                        "{x} is ambiguous: '{sign}' may be a decimal sign or a thousands separator",
                        "{x} iki türlü okunabilir: '{sign}' ondalık ayracı da olabilir, binlik ayracı da",
                        x=quoted(cell.text),
                        sign=grouped[2],
                    ),
                    Text(
                        "Write {large} or {small}.",
                        "{large} veya {small} yazın.",
                        large=whole,
                        small=digits.removesuffix("0") if digits.endswith("0") else digits + "0",
                    ),
                )
            digits = whole if fits == [whole] and grouped[2] not in signs else small
    return f"{digits} {unit}".strip()


def _plausible(measure: Measure, text: str) -> bool:
    try:
        measure.read(text)
    except Invalid:
        return False
    return True


def bars(text: str, unit: str) -> Bars:
    """`unit` is that of the header, for spacings that have none."""
    if text == "0":
        text = "none"
    text = with_diameter_signs(text)
    text = re.sub(r"(^|\+ ?)(?=[0-9]+ ?/ ?[0-9])", r"\1Ø", text)  # in a column of bars, 8/20 needs no sign
    if unit not in ("", "cm", "mm"):
        raise Invalid(
            Text("bars cannot be given in {unit}", "donatı {unit} birimiyle verilemez", unit=unit),
            Text(
                "Write them like Ø8/18, under a header with cm, mm or no unit.",
                "Ø8/18 gibi yazın; birim cm veya mm olur.",
            ),
        )
    read = Bars.parse(text, unit or None)
    # The header's mm may be meant for the diameter, and Ø8/18 read in mm would be ten times the steel.
    if unit == "mm" and any(one.spacing and one.spacing <= 45 for one in read.sets) and read != Bars.parse(text):
        raise Invalid(
            Text("the header says mm, but {x} looks like cm", "başlıkta mm yazıyor, ama {x} cm gibi", x=quoted(text)),
            Text("Correct the header, or write the spacing's unit.", "Başlığı düzeltin veya aralığın birimini yazın."),
        )
    return read
