"""Messages about keys, and pydantic's errors put into the user's terms."""

import re
from collections.abc import Iterable

from pydantic_core import ErrorDetails, ValidationError

from checker.base.problems import Faults, Invalid, quoted, suggest
from checker.base.text import Text

# What people write for a key, folded. These are only ever suggested: a file has one spelling for each key.
_OTHER_NAMES = {
    "slabs": "dosemeler panels",
    "defaults": "varsayilanlar",
    "name": "ad title",
    "id": "name ad no",
    "type": "tur tip kind",
    "storey": "kat floor level",
    "thickness": "h t kalinlik height",
    "cover": "paspayi",
    "concrete": "beton fck",
    "steel": "celik fyk",
    "edges": "kenarlar mesnetler supports",
    "loads": "yukler",
    "finishes": "kaplama",
    "dead": "g sabit",
    "live": "q hareketli imposed",
    "design": "pd",
    "use": "kullanim occupancy",
    "bottom": "alt donati bars",
    "top": "ust ek",
    "depth": "d",
    "west": "sol bati left",
    "east": "sag dogu right",
    "south": "alt guney",
    "north": "ust kuzey",
    "reason": "gerekce",
}
_SYNONYMS = [(word, key) for key, words in _OTHER_NAMES.items() for word in words.split()]
_AFTER_COMMA = re.compile(r"[0-9]")


def unknown_key(key: object, value: object, known: Iterable[str]) -> Invalid:
    name, known = str(key), list(known)
    if value is None and _AFTER_COMMA.match(name):
        hint = Text(
            "Inside {...} a comma ends the value. Write the decimal with a dot (1.5), or put the value in quotes.",
            "{...} içinde virgül değeri bitirir. Ondalığı noktayla (1.5) yazın veya değeri tırnak içine alın.",
        )
    elif value is None and ":" in name:
        hint = Text("Put a space after the colon.", "İki noktadan sonra boşluk bırakın.")
    else:
        hint = suggest(name, known, {word: meant for word, meant in _SYNONYMS if meant in known})
    return Invalid(Text("unknown key", "bilinmeyen anahtar"), hint, at=(name,))


def missing_key(key: str) -> Invalid:
    return Invalid(
        Text("this key is required", "bu anahtar zorunludur"),
        Text("Add '{key}' with its value.", "'{key}' anahtarını değeriyle ekleyin.", key=key),
        at=(key,),
    )


def not_a_mapping(value: object, known: Iterable[str]) -> Invalid:
    names = list(known)
    return Invalid(
        Text(
            "expected keys with values, found {value}",
            "anahtar ve değer bekleniyordu, bulunan: {value}",
            value=quoted(value),
        ),
        Text("Write 'key: value', with the keys {names}.", "'anahtar: değer' yazın. Anahtarlar: {names}.", names=names)
        if names
        else Text("Write 'key: value' pairs.", "'anahtar: değer' çiftleri yazın."),
    )


def not_a_list(value: object) -> Invalid:
    return Invalid(
        Text("expected a list, found {value}", "liste bekleniyordu, bulunan: {value}", value=quoted(value)),
        Text(
            "Start each item with '- ', or put the items in [...].",
            "Her öğeye '- ' ile başlayın veya öğeleri [...] içine alın.",
        ),
    )


def explain(error: ValidationError, known: Iterable[str] = ()) -> list[Invalid]:
    """Every fault in a pydantic error. `known` are the keys of the model that raised it."""
    return [fault for details in error.errors(include_url=False) for fault in _faults(details, known)]


def _faults(details: ErrorDetails, known: Iterable[str]) -> list[Invalid]:
    path, kind, value = details["loc"], details["type"], details["input"]
    cause = details.get("ctx", {}).get("error")
    if isinstance(cause, Faults):
        return [fault.under(*path) for fault in cause.faults]
    if isinstance(cause, Invalid):
        return [cause.under(*path)]
    if kind in ("extra_forbidden", "invalid_key"):
        return [unknown_key(path[-1], value, known).under(*path[:-1])]
    if kind == "missing":
        return [missing_key(str(path[-1])).under(*path[:-1])]
    if kind in ("tuple_type", "list_type"):
        return [not_a_list(value).under(*path)]
    if kind == "dict_type":
        return [not_a_mapping(value, ()).under(*path)]
    message = Text("{value} is not valid here", "{value} burada geçerli değil", value=quoted(value))
    return [Invalid(message, Text("{why}.", "Ayrıntı: {why}.", why=details["msg"]), path)]
