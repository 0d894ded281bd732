"""Values that a table gives by direction: in an X row and a Y row, by short and long span, or for both ways."""

import re

from checker.base.problems import Invalid
from checker.base.sides import ACROSS, SIDES
from checker.base.text import Text, fold
from checker.design.bars import Bars
from checker.design.words import SUPPORTS
from checker.readers.schedule import values
from checker.readers.schedule.draft import DASHES, Draft, Stated
from checker.readers.schedule.headers import words

_WAYS = {"x": "x", "y": "y", "kisa": "short", "uzun": "long"}
_OF_A_ROW = {"RIB_BOTTOM": "bottom.WAY", "TOP": "top.WAY", "DEPTH": "DEPTH.WAY"}
_BY_LENGTH = re.compile(r"(?:\b|(?<=^l))(short|long)\b")
_BY_PLAN = re.compile(r"\b(?:x|y|west|east|south|north)\b")
_BOTH_WAYS = re.compile(r"\(?\b(?:(?:her )?(?:iki|cift) (?:yon|dogrultu)\w*|(?:both|each) ways?|e\.?w\.?)\)?$")


def way_of(text: str | None) -> str | None:
    said = set(words(text or "")) - {"yon"}
    return _WAYS.get(said.pop()) if len(said) == 1 else None


def along(cells: dict[str, Stated], way: str) -> dict[str, Stated]:
    """The cells of a row that is about one direction. Left and right are the ends of its span."""
    turned = {}
    for key, stated in cells.items():
        if key == "span":
            continue
        if not re.search(r"\b(?:bati|dogu|west|east)\b", fold(stated.heading)):
            key = re.sub(r"\bwest\b", f"{way}:0", re.sub(r"\beast\b", f"{way}:1", key))
        turned[_OF_A_ROW.get(key, key).replace("WAY", way)] = stated
    return turned


def place_directions(draft: Draft) -> None:
    """Leaves only x, y and the sides. With no Lx and Ly, the short span is taken as x."""
    cells = draft.cells
    lengths = [draft.number(key, "lx") for key in ("lshort", "llong")]
    if lengths[0] and lengths[1] and lengths[0] > lengths[1]:
        message = Text("the short span is longer than the long one", "kısa açıklık uzun açıklıktan büyük")
        raise Invalid(message, Text("Exchange them.", "Yerlerini değiştirin."))
    short = short_way(draft)
    by_length = [key for key in cells if _BY_LENGTH.search(key)]
    if by_length and short is None and not _is_symmetric(draft):
        draft.ask_about_column(cells[by_length[0]])
    ways = {"short": short or "x", "long": "x" if short == "y" else "y"}
    rib_way = way_of(draft.text("span")) if draft.kind == "joist" else None
    if rib_way in ways:
        cells["span"], rib_way = cells["span"].saying(ways[rib_way]), ways[rib_way]
    for key in [key for key in cells if key in by_length or ":" in key or "WAY" in key]:
        stated = cells.pop(key)
        key = _BY_LENGTH.sub(lambda found: ways[found[1]], key).replace("WAY", rib_way or "WAY")
        if "WAY" not in key:
            draft.give(re.sub(r"([xy]):([01])", lambda end: ACROSS[end[1]][int(end[2])], key), stated)
        elif stated.text not in DASHES:
            draft.ask_about_column(stated)
    for key, face in (("MESH", "bottom"), ("RIB_BOTTOM", "bottom"), ("TOP", "top")):
        if key in cells and not draft.is_ribbed:
            _both_ways(draft, key, face)


def short_way(draft: Draft) -> str | None:
    lx, ly = draft.number("lx"), draft.number("ly")
    return None if lx is None or ly is None else "x" if lx <= ly else "y"


def _is_symmetric(draft: Draft) -> bool:
    """Whether what the row says by x, y and side is the same whichever way the slab lies."""
    for key, stated in draft.cells.items():
        if key in ("lx", "ly") or (key == "span" and way_of(stated.text) in ("x", "y")):
            return False
        if found := _BY_PLAN.search(key):
            twins = (draft.cells.get(_BY_PLAN.sub(one, key)) for one in (SIDES if found[0] in SIDES else "xy"))
            if any(twin is None or values.word(twin.text) != values.word(stated.text) for twin in twins):
                return False
    return True


def _both_ways(draft: Draft, key: str, face: str) -> None:
    """A square mesh serves both ways, as do bars that are said to."""
    stated = draft.cells[key]
    text, said = _BOTH_WAYS.subn("", fold(stated.text))
    stated = stated.saying(text.strip()) if said else stated
    layer = Bars() if stated.text in DASHES else values.bars(stated.text, stated.unit)
    is_square = all(one.mesh for one in layer.sets) and not any(one.across for one in layer.cross.sets)
    if layer and (said or is_square or {"iki", "both", "each"} & set(words(stated.heading))):
        for way in "xy":
            draft.give(f"{face}.{way}#both", stated)
    elif layer and key == "RIB_BOTTOM":
        return
    elif layer:
        draft.ask_about_text(stated)
    elif face == "top":
        draft.cells.setdefault("top.x", stated)
    del draft.cells[key]


def place_support_bars(draft: Draft) -> None:
    """Bars over the supports of a direction lie at both ends of its span, but for a free one."""
    if top := draft.take("TOP"):
        draft.ask_about_column(top)
    for way in "xy":
        if stated := draft.cells.pop(f"OVER.{way}", None):
            for side in ACROSS[way]:
                if SUPPORTS.find(draft.text(f"edges.{side}")) != "free":
                    draft.give(f"top.{side}", stated)
