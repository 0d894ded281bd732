"""Headings with two meanings, decided from their unit and from the headings beside them."""

import re

from checker.base.text import fold
from checker.design import units
from checker.design.unread import is_harmless
from checker.readers.schedule.headers import Header, answered, unit_of, words

# A designer's own working, which the checks repeat: required steel, coefficients, least values.
_WORKING = re.compile(
    r"(?!.*(?:yuk|load))(?:.*\b(?:gerekli|gereken|required|req)\b.*|(?:α|alfa|alpha|ρ"
    r"|[ha]s? ?[xy]? ?min)[\w ]{0,9}(?:\(.*\))?)"
)
_SIDE_WORD = re.compile(r"\b(?:sol|sag|left|right)\b")
_FACE_WORD = re.compile(r"\b(?:alt|ust|top|bottom)\b")


def decided(headers: dict[int, Header], *, ribbed: bool, has_thickness: bool) -> dict[int, Header]:
    """`ribbed` and `has_thickness` are what the titles say."""
    found = {}
    for column, header in headers.items():
        others = [other for at, other in headers.items() if at != column and other.key]
        key, answer = _key(header, others, ribbed, has_thickness), answered(header.text)
        if is_harmless(answer):
            key = key or "HARMLESS"
        elif answer and unit_of(answer) is None and header.key != "FINISHES":
            key = header.key
        found[column] = header._replace(key=key)
    return found


def _key(header: Header, others: list[Header], ribbed: bool, has_thickness: bool) -> str | None:
    key, unit, said = header.key, header.unit, words(re.sub(r"[(\[].*", "", header.text))
    keys = {other.key or "" for other in others}
    ribbed = ribbed or any(other.startswith(("ribs.", "RIB_S")) for other in keys)
    punching = any(other.startswith(("force", "column.")) for other in keys) or (key != "COLUMN" and "COLUMN" in keys)
    if key is None:
        is_area = re.fullmatch(r"a ?s ?[xy]? ?\([cm]m[2²].*", fold(header.text))
        return "WORKING" if is_area or _WORKING.fullmatch(fold(header.text)) else None
    if key == "FINISHES":
        return "ADDED" if "loads.finishes" in keys else "loads.finishes"
    if key == "loads.live" and said == ["ll"] and "lshort" in keys and unit in ("", *units.LENGTH):
        return "llong"
    if key in ("ribs.infill", "partitions", "ADDED") and unit in units.PRESSURE:
        return "ADDED"
    if key in ("partitions", "ADDED") and unit in units.FORCE_PER_LENGTH:
        return "loads.line.1.dead" if any(other.startswith("loads.line.1.") for other in keys) else None
    if key == "ribs.infill":
        return key if (ribbed or keys & {"type", "span"}) and unit not in units.LENGTH else None
    if key == "ADDED" or (key == "partitions" and unit):  # with no unit it may be a thickness, or weigh by length
        return None
    if key == "loads.concentrated" and unit:
        return "loads.point.1.live"
    if key == "storey" and unit in units.LENGTH:
        return "ELEVATION"
    if key == "COLUMN" and "kolon" not in said and not punching and (ribbed or keys & {"lx", "ly", "SPANS"}):
        return "RIB_SIZE"
    if key == "DEPTH" and "faydali" not in said and not (punching or has_thickness or keys & {"thickness", "RIB_SIZE"}):
        return "thickness" if ribbed or "PLATE" not in keys else key
    if key == "DEPTH" and "d" not in said and "faydali" not in said:
        return None
    if key == "RATIO" and unit:
        return "moments.WAY" if unit in units.MOMENT or unit in units.MOMENT_PER_WIDTH else None
    if key in ("lshort", "llong") and "kenar" in said and not unit:
        return None
    if key in ("top.south", "top.north") and _may_be_a_face(header, others):
        return None
    if key == "ROOM" and "loads.use" in keys:
        return "NOTES"
    return key


def _may_be_a_face(header: Header, others: list[Header]) -> bool:
    """`Alt İlave` is over the south edge only in a table that calls its sides left, right, bottom and top."""
    if not _FACE_WORD.search(" ".join(words(header.text))) or {"mesnet", "kenar"} & set(words(header.text)):
        return False
    return not any(
        (other.key in ("top.west", "top.east") and _SIDE_WORD.search(fold(other.text)))
        or (other.key in ("edges.south", "edges.north") and _FACE_WORD.search(fold(other.text)))
        for other in others
    )
