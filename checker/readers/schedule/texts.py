"""Free text: titles, notes and the like. It gives values, or says nothing structural, or is asked about."""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache

from checker.base.places import Place
from checker.base.sides import SIDES
from checker.base.tables import table
from checker.base.text import fold
from checker.design.words import CONCRETES, STEELS, USES
from checker.readers.schedule import values
from checker.readers.schedule.draft import Draft, Stated
from checker.readers.schedule.headers import read_header, unit_of
from checker.readers.schedule.sheet import Cell, with_diameter_signs
from checker.readers.schedule.storeys import without_storeys
from checker.readers.schedule.supports import CANTILEVER, is_cantilever

BARS = re.compile(r"(?:[øφϕ∅⌀ƒ]|fi|%%c) ?[0-9]")
_LONGEST_STATEMENT = 400
_FOR_EVERY_ROW = re.compile(
    r"cover|thickness|support_width|loads\.(?:finishes|dead|live)|ribs\.(?:width|gap|topping|infill)"
)
_VALUE = re.compile(
    r"(?<![\w.,])(?:(?P<concrete>(?:c|bs) ?[0-9]{2}(?:/[0-9]{2})?)|(?P<steel>[sb] ?[0-9]{3}[a-c]?|(?:bc"
    r"|st)[ -]?(?:[iv]+|[134])[ab]?)"
    r"|(?P<number>[0-9]+(?:[.,][0-9]+)?) ?(?P<unit>(?:kn|kgf?|t|ton)/m[23²³]|kpa|[cm]?m)?)(?![\w/]|[.,][0-9])"
)
# The words that may stand round a value without narrowing what it is about.
_FILLER = re.compile(
    r"(?:not|malzeme|material|beton|celi[kg]|sinif|doseme|slab|tablo|liste|alin|kullanil|genel)\w*|notes?"
    r"|concrete|steel|class"
    r"|grade|donati|rebar|tum|butun|all|ve|and|olarak|[dt][iu]r|is|for|schedule|kalitesi|reinforcement"
)
_QUANTITY = re.compile(
    r"=|%|°|(?<![a-z])(?:[cm]m|kgf?|kn|kpa|mpa|t/m|ton|(?:c|bs) ?[1-5][0-9]|[sb] ?[245][02]0[a-c]?"
    r"|[qr] ?[0-9]{3}/[0-9]+)(?![a-z0-9])"
    r"|[0-9] ?(?:m|t)\b|[0-9][.,][0-9]|[0-9] ?[x×] ?[0-9]|kn/m|kg/m"
)
# Dates, standards, scales and numbered items only look like quantities.
_NO_QUANTITY = re.compile(
    r"\d\d?[./]\d\d?[./]\d{2,4}|(?:ts|tbdy|en)[ -]?\d+|\b1 ?[/:] ?\d+0\b|\b(?:rev|v|no)[.: ]*[\d.]+"
)
_TITLE = re.compile(r"tablo|liste|cizelge|hesa[bp]|plani|schedule|table|calculation")
# Words that say something even in a title, and words that do in a note.
_TELLING = re.compile(
    rf"\b(?:{CANTILEVER}|kirissiz|mantar|gizli|yastik|dusuk|dusur|cukur|bosluk|boslug|delik|deligi|saft|baca|rezervasyon|merdiven"
    r"|rampa|egim|egik|duvar|parapet|korkuluk|tekil|dolgu|toprak|havuz|depo|tank|makin[ae]|kazan\b|jenerator"
    r"|asansor|arac\b"
    r"|kamyon|itfaiye|vinc|siginak|cikma|sacak|ongerme|ardgerme|prefabrik|filigran|kompozit|hafif beton|derz"
    r"|dilatasyon|trapez"
    r"|ucgen|daire(?:sel| plak)|yamuk|[lt] sekl|iptal|yetersiz|kar\b|asmolen|disli|nervur|kaset|beamless"
    r"|flat\b|hidden|concealed"
    r"|sunk|drop|lower|recess|opening|holes?\b|void|shaft|stair|flight|ramp|slop|inclin|wall|partition|point"
    r"|fill|soil|pool"
    r"|machine|plant|lift\b|vehicle|truck|crane|overhang|precast|prestress|post.tension|lightweight|joint"
    r"|triang|circular"
    r"|[lt].shape|cancel|inadequate|snow|ribbed|waffle|storage|heavy|agir\b)"
)
_STRUCTURAL = re.compile(
    r"\b(?:yuk(?!ar|len)|agirl|kiris|kolon|perde|mesne[td]|donati|demir|pilye|hasir|etriye|kalinl|paspay"
    r"|kot\b|kot[ul]|seviye"
    r"|serbest|bosta|ankastre|surek|moment|sehim|catla|kaplama|sap\b|tesviye|ilave|takviye|oturu|oturm"
    r"|tasi[ymn]|acikli|asagi"
    r"|load|weight|beam|column|support|bars?\b|rebar|reinforc|mesh|thick|cover\b|level|step|free\b|fixed"
    r"|continu|deflect"
    r"|crack|screed|finishes|extra|carr[iy]|rests?\b|spans?\b)"
)
_DWELLING = re.compile(
    r"(?:(?:salon|oda|odasi|yatak|cocuk|ebeveyn|misafir|oturma|yemek|calisma|giyinme|mutfak|banyo|wc|tuvalet"
    r"|dus|lavabo|antre"
    r"|hol|holu|koridor|giris|kiler|daire|ve|room|bedroom|living|dining|lounge|kitchen|bath|bathroom|toilet"
    r"|corridor|study"
    r"|entrance|pantry|master|guest|[0-9]+|[a-z])\b\W*)+"
)
_BESIDE = re.compile(r"\w+ (?:yani|onu|komsusu|tarafi|bitisigi)\b|(?:beside|next to) (?:the )?\w+")
_PUBLIC_LOAD = 0.005  # in N/mm²: no room in the table but a grandstand needs more


def _has(*keys: str) -> Callable[[Draft], bool]:
    return lambda draft: any(not values.is_nothing(draft.text(key) or "0") for key in keys)


# What a text may say, and whether the slab's own values say it too.
_CLAIMS: dict[str, Callable[[Draft], bool]] = {
    CANTILEVER: is_cantilever,
    r"dusuk|sunken": _has("level"),
    r"merdiven\w*|stairs?|flight": _has("steps.riser"),
    r"rampa?|egimli|sloping": _has("slope", "steps.riser"),
    r"kiris yok|kirissiz|no beam": _has(*(f"edges.{side}.beam" for side in SIDES)),
    r"kirissiz|mantar|flat": lambda draft: draft.kind == "punching",
    r"(?:gizli|yastik) kiris\w*|(?:hidden|concealed) beam": lambda draft: any(
        (draft.number(f"edges.{side}.depth") or 1e9) <= (draft.number("thickness") or 0) for side in SIDES
    ),
    r"parapet\w*|korkuluk\w*": _has("loads.line.1.dead"),
    r"asmolen\w*|disli|nervur\w*|kaset|ribbed|waffle": lambda draft: draft.is_ribbed,
    r"kirisli": lambda draft: True,
}


def has_bars(text: str) -> bool:
    return bool(BARS.search(fold(with_diameter_signs(text) if "/" in text else text)))


@lru_cache(maxsize=4096)
def is_structural(text: str, *, title: bool = False) -> bool:
    """In a title, words such as `Donatı` only say what the table lists."""
    said = _NO_QUANTITY.sub(" ", without_storeys(fold(text)))
    plain = title or _TITLE.search(said)
    return bool(
        _QUANTITY.search(said) or _TELLING.search(said) or has_bars(text) or (not plain and _STRUCTURAL.search(said))
    )


def statements(text: str, place: Place) -> dict[str, Stated]:
    """The values that a line such as `Beton: C25, paspayı 2 cm` gives every row; none if it says any more."""
    said = without_storeys(fold(text)) if len(text) <= _LONGEST_STATEMENT else ""
    said = re.sub(r"^(?:not ?)?[0-9]+ ?[-).:] (?=[a-z])", "", said)
    found: dict[str, Stated] = {}
    rest, start = [], 0
    for value in _VALUE.finditer(said):
        before, start = said[start : value.start()], value.end()
        if kind := ("concrete" if value["concrete"] else "steel" if value["steel"] else None):
            if kind in found or not (CONCRETES if kind == "concrete" else STEELS).find(value[kind]):
                return {}
            found[kind] = Stated(Cell(value[kind].upper()), place, kind)
            rest.append(before)
            continue
        for cut in (word.start() for word in re.finditer(r"\w+", before)):
            header = read_header(before[cut:].strip(" :="))
            if header.key and _FOR_EVERY_ROW.fullmatch(header.key) and header.key not in found:
                unit = unit_of(value["unit"] or "") or header.unit
                found[header.key] = Stated(Cell(value["number"]), place, header.text, unit)
                rest.append(before[:cut])
                break
        else:
            return {}
    left = re.findall(r"[^\W_]+", " ".join([*rest, said[start:]]))
    return found if all(_FILLER.fullmatch(word) for word in left) else {}


def weigh(draft: Draft, note: Stated, *, text: str | None = None, title: bool = False) -> bool:
    """Asks about a text, unless the slab's own values bear out all that is structural in it. True if it does ask.

    `text` is the whole of it, where the note only names it.
    """
    whole = note.text if text is None else text
    text = fold(whole)
    if is_structural(whole, title=title):
        rest = text
        for claim, holds in _CLAIMS.items():
            rest = re.sub(rf"\b(?:{claim})\b", " ", rest) if re.search(claim, rest) and holds(draft) else rest
        if rest == text or is_structural(rest, title=title):
            draft.ask_about_text(note)
            return True
    live = draft.number("loads.live") or _least_loads().get(USES.find(draft.text("loads.use")) or "")
    if note.heading and live and any(_least_loads()[use] > live * 1.03 for use in _uses_in(text)):
        draft.ask_about_text(note)
        return True
    return False


def place_room(draft: Draft) -> None:
    """A room's name is its use where the table of live loads has it."""
    if room := draft.take("ROOM"):
        text = fold(room.text)
        if use := USES.find(room.text) or max(_uses_in(text), key=_least_loads().__getitem__, default=None):
            draft.give("loads.use", room.saying(use))
        if not USES.find(room.text):
            draft.notes.append(room)
        if not (use or _DWELLING.fullmatch(text) or (draft.number("loads.live") or 0) >= _PUBLIC_LOAD):
            draft.ask_about_text(room)


def _uses_in(text: str) -> Iterator[str]:
    said = re.findall(r"[a-z]+", _BESIDE.sub(" ", text[:_LONGEST_STATEMENT]))
    phrases = (" ".join(said[start : start + count]) for start in range(len(said)) for count in (1, 2, 3))
    return (use for phrase in phrases if (use := USES.find(phrase)) in _least_loads() and use)


@cache
def _least_loads() -> dict[str, float]:
    return {row["use"]: float(row["load"]) / 1000 for row in table("live_loads").rows if row["load"]}
