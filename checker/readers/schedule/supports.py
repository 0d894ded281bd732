"""What holds a slab, where a table says it in one cell, by the sizes of beams, or by calling it a cantilever."""

import re

from checker.base.sides import ACROSS, SIDES
from checker.base.text import fold
from checker.readers.schedule import values
from checker.readers.schedule.directions import short_way
from checker.readers.schedule.draft import Draft, Stated
from checker.readers.schedule.headers import words

# The discontinuous edges of each case of TS 500's table, where x is the short way. In cases 2 and 6 the table does not
# say which they are, so a long edge is the odd one: it has the larger moment.
_CASES = {
    1: (),
    2: ("west",),
    3: ("west", "south"),
    4: ("south", "north"),
    5: ("west", "east"),
    6: ("east", "south", "north"),
    7: SIDES,
}
_TURNED = {"west": "south", "south": "west", "east": "north", "north": "east"}
_COUNTS = {"bir": "1", "tek": "1", "one": "1", "iki": "2", "two": "2", "uc": "3", "three": "3", "adjacent": "komsu"}
_COUNTS |= dict.fromkeys(("dort", "four", "all", "tum", "butun", "hepsi"), "4")
_FILLERS = {
    "kenar",
    "kenardan",
    "kenarda",
    "taraf",
    "tarafi",
    "sides",
    "mesnet",
    "mesnetli",
    "kosul",
    "case",
    "tur",
    "da",
}
# By the words for its edges: the case if they are discontinuous, and if they are continuous.
_WORDED = {"1": (2, 6), "2 komsu": (3, 3), "2 kisa": (4, 5), "2 uzun": (5, 4), "3": (6, 2)}
CANTILEVER = r"konsol\w*|cantilever\w*"


def support_at(draft: Draft, side: str) -> str | None:
    """A kind of support, or else the neighbours' names."""
    text = draft.text(f"edges.{side}")
    return text and (values.support(text) or text)


def place_supports(draft: Draft) -> None:
    if stated := draft.take("SUPPORTS"):
        _from_one_cell(draft, stated)
    if re.search(CANTILEVER, fold(draft.text("type") or "")):
        _free_the_tip(draft)
    _from_beams(draft)


def _from_one_cell(draft: Draft, stated: Stated) -> None:
    said = [_COUNTS.get(word, word) for word in words(stated.text) if word not in _FILLERS]
    count = " ".join(word for word in said if word.isdigit() or word in ("komsu", "kisa", "uzun"))
    support = values.support("".join(word for word in said if word not in count.split()))
    case = None
    if said == [count] and count.isdigit():
        case = int(count)
    elif count in _WORDED and support in ("simple", "continuous"):
        case = _WORDED[count][support == "continuous"]
    if support and count in ("", "4", "4 4"):
        edges = dict.fromkeys(SIDES, support)
    elif case in _CASES:
        simple = [_TURNED[side] if short_way(draft) == "y" else side for side in _CASES[case]]
        edges = {side: "simple" if side in simple else "continuous" for side in SIDES}
    else:
        return draft.ask_about_text(stated)
    own = {side: held for side in SIDES if (held := support_at(draft, side))}
    for side in (side for side in SIDES if side not in own):
        draft.cells[f"edges.{side}"] = stated.saying(edges[side])
    loose = [sum(one in ("simple", "free") for one in some.values()) for some in (edges, edges | own)]
    # Which edges are meant matters where bars differ by side, in a one-way slab, and with one continuous edge.
    by_side = len({draft.text(f"top.{side}") for side in SIDES}) > 1
    spans = sorted(draft.number(key) or 1 for key in ("lx", "ly"))
    unsure = case == 6 or (case in (2, 3) and (by_side or spans[1] > 2 * spans[0] or draft.is_ribbed))
    if loose[0] != loose[1] or (unsure and len(own) < len(SIDES)):
        draft.ask_about_text(stated)
    return None


def _free_the_tip(draft: Draft) -> None:
    """Beside a cantilever's one root, an edge that is only called discontinuous has nothing under it."""
    loose = [side for side in SIDES if support_at(draft, side) in ("simple", "free", None)]
    beamed = any(
        draft.text(f"{key}.{side}{part}") for side in loose for key, part in (("BEAM", ""), ("edges", ".width"))
    )
    if len(loose) == len(SIDES) - 1 and not beamed:
        for side in loose:
            if fold(draft.text(f"edges.{side}") or "") in ("", "sureksiz", "discontinuous"):
                draft.cells[f"edges.{side}"] = draft.cells["type"].saying("free")
                if (bars := draft.take(f"top.{side}")) and not values.is_nothing(bars.text):
                    draft.ask_about_text(bars)  # they speak of a support


def is_cantilever(draft: Draft) -> bool:
    return all(any(support_at(draft, side) == "free" for side in ends) for ends in ACROSS.values())


def _from_beams(draft: Draft) -> None:
    cells = draft.cells
    every, depth = draft.take("BEAM"), draft.take("BEAM_DEPTH")
    if every and (sizes := values.pair(every.text, every.unit)):
        draft.give("support_width", every.saying(*sizes[0]))
        depth = depth or every.saying(*sizes[1])
    elif every and not _is_a_name(every.text):
        draft.ask_about_text(every)
    for side in SIDES:
        key, beam = f"edges.{side}", draft.take(f"BEAM.{side}")
        if beam and (sizes := values.pair(beam.text, beam.unit)):
            draft.give(f"{key}.width", beam.saying(*sizes[0]))
            draft.give(f"{key}.depth", beam.saying(*sizes[1]))
        elif beam and values.is_nothing(beam.text):
            cells[f"{key}.depth"] = beam.saying("0")
        elif beam and not _is_a_name(beam.text):
            draft.ask_about_text(beam)
    has_beams = any(draft.number(key) for key in ("support_width", *(f"edges.{side}.width" for side in SIDES)))
    for side in SIDES:
        key, held = f"edges.{side}", support_at(draft, side)
        if depth and held not in (None, "free") and not draft.text(f"{key}.depth"):
            cells[f"{key}.depth"] = depth
        parts = ("width", "depth") if has_beams else ("depth",)
        nothing = [cells[at] for part in parts if values.is_nothing(draft.text(at := f"{key}.{part}") or "?")]
        if held == "free":
            cells.pop(f"{key}.depth", None)
        elif nothing and held:
            cells.pop(f"{key}.width", None)
            cells.pop(f"{key}.depth", None)
            if held in ("simple", "fixed"):  # it is said to be held, and to have nothing under it
                draft.ask_about_text(nothing[0])
            else:
                cells[f"{key}.beam"] = nothing[0].saying("false")
        if key in cells and any(draft.text(f"{key}.{part}") for part in ("width", "depth", "length", "beam")):
            cells[f"{key}.support"] = cells.pop(key)


def _is_a_name(text: str) -> bool:
    return bool(re.fullmatch(r"(?:(?!gk)[a-z]{1,2}[- ]?[0-9]+[a-z]?[,;/ -]*)+", fold(text)))
