"""The completed design as a file: the user's own text, with the additions written into it and marked."""

import codecs
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from checker.base import yaml_lines
from checker.base.problems import InputError
from checker.base.source import decode, read_bytes, refusal
from checker.base.text import Language, Text
from checker.design import Design
from checker.design.build import build
from checker.design.editing import Key
from checker.design.own_keys import declaring
from checker.design.writing import converted_yaml
from checker.sizing.adjustable_keys import THICKNESS, TOPPING_BARS
from checker.sizing.completion import Completion, written
from checker.sizing.yaml_edits import Editor, outline

_KEYS = ("thickness", "ribs", "bottom", "top")
_BEFORE_THICKNESS = ("id", "type", "lx", "ly", "spans")
_PLACES = ("x", "y", "west", "east", "south", "north")
# What is added to an anchored value reaches the slabs that refer to it, and each pass undoes that one step further.
_MOST_PASSES = 40
_MARK = Text("added by fill", "fill ekledi")


def filled_file(design: Design, completion: Completion, lang: Language) -> tuple[bytes, Design]:
    """The YAML of a design that was read from a file, completed, and the design that those bytes read back as."""
    file = design.path or ""
    if Path(file).suffix.lower() in (".yaml", ".yml"):
        original = read_bytes(file)
        text = decode(original, file)
    else:
        original, text = b"", converted_yaml(design, lang)
    with suppress(InputError, yaml.YAMLError), declaring(design.own_keys):
        text = _with_additions(text.removesuffix("\n") + "\n", design, completion, lang)
        content = _saved_like(original, text)
        reading = yaml_lines.read(content, file)
        again = build(reading.data, None, None, reading.problems)
        if again.to_dict() == completion.design.to_dict():
            return content, again
    raise refusal(
        file,
        None,
        Text("the additions cannot be written into this file's layout", "eklenenler bu dosyanın düzenine yazılamıyor"),
        Text("Fill the output of 'slabcheck convert' instead.", "Bunun yerine 'slabcheck convert' çıktısını doldurun."),
    )


def _saved_like(original: bytes, text: str) -> bytes:
    """UTF-8, with the byte-order mark and the line ends that the user's editor wrote."""
    marked = original.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return (text.replace("\n", "\r\n") if b"\r" in original else text).encode("utf-8-sig" if marked else "utf-8")


def _with_additions(text: str, design: Design, completion: Completion, lang: Language) -> str:
    def mark(keys: list[str]) -> str:
        return _MARK.render(lang) + (f": {', '.join(keys)}" if keys else "")

    given = now = _stated(text)
    additions = (completion.additions.get(slab.id, {}) for slab in design.slabs)
    wanted = [_merged(*pair) for pair in zip(given, additions, strict=False)]
    for _ in range(_MOST_PASSES):
        if now == wanted:
            break
        editor = Editor(text, mark)
        entries = outline(text).entries["slabs"][1].children
        for entry, has, wants, had in zip(entries, now, wanted, given, strict=False):
            sizes = [value for key, (_, value) in entry.entries.items() if key in _BEFORE_THICKNESS]
            for key in (key for key in _KEYS if has[key] != wants[key]):
                after = sizes[-1] if sizes and (key,) == THICKNESS else None
                editor.put(entry, key, has[key], wants[key], had[key], after)
        text = editor.edited()
        now = _stated(text)
    return text


def _stated(text: str) -> list[dict[str, Any]]:
    """What each slab has at the keys that are filled, in the user's own spelling. Its own key replaces a default."""
    data: Any = yaml_lines.parse(text, "").data
    defaults = data.get("defaults") or {}
    return [{key: entry.get(key, defaults.get(key)) for key in _KEYS} for entry in data["slabs"]]


def _merged(stated: dict[str, Any], added: Mapping[Key, object]) -> dict[str, Any]:
    values = {key: written(added[key]) for key in sorted(added, key=_reading_order)}
    if values.get((*TOPPING_BARS, "x"), "x") == values.get((*TOPPING_BARS, "y"), "y"):
        values[TOPPING_BARS] = values.pop((*TOPPING_BARS, "x"))
        del values[*TOPPING_BARS, "y"]
    for key, value in values.items():
        stated = _with(stated, _spelling(stated, key), value)
    return stated


def _reading_order(key: Key) -> tuple[int, str]:
    place, _, strip = key[-1].partition(".")
    return _PLACES.index(place) if place in _PLACES else -1, strip


def _spelling(stated: dict[str, Any], key: Key) -> Key:
    """A strip is nested, as in `y: {middle: ...}`, unless the user's keys for that place are of another kind."""
    place, _, strip = key[-1].partition(".")
    if not strip:
        return key
    listed = stated[key[0]] or {}
    unused = not any(at.partition(".")[0] == place for at in listed)
    return (key[0], place, strip) if unused or isinstance(listed.get(place), dict) else key


def _with(group: Any, key: Key, value: str) -> Any:
    if not key:
        return value
    group = dict(group) if isinstance(group, dict) else {}
    return group | {key[0]: _with(group.get(key[0]), key[1:], value)}
