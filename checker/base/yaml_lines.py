"""YAML to plain data, straight from the parser's events.

Ordinary loading would turn the id `11.10` into 11.1 and `no` into False, hide repeated keys and forget the lines.
Here every scalar stays the text that was written, and the limits hold before anything large is built.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import yaml
from yaml import events

from checker.base.places import Place, PlacedDict, PlacedList
from checker.base.problems import InputError, Invalid, Problem, printable, quoted
from checker.base.source import decode, refusal
from checker.base.text import Text

MOST_DEPTH = 32
MOST_ENTRIES = 200_000
MOST_ALIASED = 5_000_000
MOST_VALUES = 15_000_000

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_PLAIN_TAGS = {"!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_TOO_DEEP = Text("nested more than {n} levels deep", "{n} düzeyden çok iç içe geçmiş", n=MOST_DEPTH)
_BRACKETS = Text("Check the brackets.", "Parantezleri kontrol edin.")
_SPLIT = Text("Split the design into several files.", "Projeyi birkaç dosyaya bölün.")


class Parsed(NamedTuple):
    data: object
    problems: Sequence[Problem]


def too_many_entries() -> Invalid:
    return Invalid(Text("there are more than {n} entries", "{n} adetten çok kayıt var", n=MOST_ENTRIES), _SPLIT)


def read(content: bytes, file: str) -> Parsed:
    return parse(decode(content, file), file)


def parse(text: str, file: str) -> Parsed:
    # Text pasted from a document or a web page brings spaces that only look ordinary.
    text = text.replace("\u00a0", " ")
    builder = _Builder(file)
    try:
        data = builder.run(_Parser(text))
    except yaml.YAMLError as error:
        raise InputError([*builder.problems(), _syntax_problem(error, text, file)]) from None
    return Parsed(data, builder.problems())


@dataclass(slots=True)
class _Open:
    """A mapping or a list whose end has not been met."""

    node: PlacedDict | PlacedList
    line: int
    anchor: str | None
    values_before: int
    key: str | None = None  # in a mapping: the key that waits for its value
    key_line: int = 0
    height: int = 1
    merged: list[PlacedDict] | None = None


class _Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[object, int, int]] = {}  # the value, its size and its height
        self.aliased = 0
        self.found: list[tuple[Problem, object]] = []  # each with the slab's entry, whose id may come later

    def problems(self) -> list[Problem]:
        names = (entry.get("id") if isinstance(entry, dict) else None for _, entry in self.found)
        return [
            problem._replace(slab=printable(name) if isinstance(name, str) else None)
            for (problem, _), name in zip(self.found, names, strict=True)
        ]

    def report(self, line: int, message: Text, hint: Text) -> None:
        in_slab = len(self.stack) > 3 and self.stack[1].key == "slabs"
        self.found.append(
            (Problem(message, Place(self.file, line), hint=hint), self.stack[3].node if in_slab else None)
        )

    def run(self, parser: Any) -> object:
        documents = PlacedList()
        top = _Open(documents, 1, None, 0)
        self.stack.append(top)
        next_event, values = parser.get_event, 0
        texts: dict[str, str] = {}  # one copy of each key and value, which a large file repeats thousands of times
        value: Any
        while True:
            event = next_event()
            kind = type(event)
            if kind is events.ScalarEvent:
                line, value = event.start_mark.line + 1, event.value
                value = texts.setdefault(value, value)
                if event.tag is not None:
                    self._check_tag(event.tag, line)
                is_key = top.key is None and type(top.node) is PlacedDict
                if not is_key and value in _NULLS and event.implicit[0]:
                    value = None
                if event.anchor is not None:
                    self.anchors[event.anchor] = (value, 1, 0)
                if is_key:
                    top.key, top.key_line = value, line
                    continue
            elif kind is events.MappingStartEvent or kind is events.SequenceStartEvent:
                top = self._open(event, values)
                continue
            elif kind is events.MappingEndEvent or kind is events.SequenceEndEvent:
                value, line = top.node, top.line
                top = self._close(values)
            elif kind is events.AliasEvent:
                line = event.start_mark.line + 1
                value = self._alias(event.anchor, line)
            elif kind is events.StreamEndEvent:
                return self._only(documents)
            else:
                continue
            values += 1
            if values > MOST_VALUES:
                message = Text(
                    "the file holds more than {n} values", "dosyada {n} adetten çok değer var", n=MOST_VALUES
                )
                raise refusal(self.file, line, message, _SPLIT)
            node, key = top.node, top.key
            if isinstance(node, PlacedList):
                node.put(value, line)
                if len(node) > MOST_ENTRIES:
                    raise InputError([too_many_entries().problem(Place(self.file, top.line))])
            elif key is None or key in node or key == "<<":
                self._unusual_entry(top, node, value, line)
            else:
                node[key], node.marks[key], top.key = value, top.key_line, None

    def _open(self, event: Any, values: int) -> _Open:
        line = event.start_mark.line + 1
        if event.tag is not None:
            self._check_tag(event.tag, line)
        self._check_depth(1, line)
        node = PlacedDict(line) if type(event) is events.MappingStartEvent else PlacedList(line)
        opened = _Open(node, line, event.anchor, values + self.aliased)
        self.stack.append(opened)
        return opened

    def _close(self, values: int) -> _Open:
        closed = self.stack.pop()
        if closed.merged and isinstance(closed.node, PlacedDict):
            for source in closed.merged:
                for key, value in source.items():
                    if key not in closed.node:
                        closed.node.put(key, value, source.marks[key])
        if closed.anchor is not None:
            self.anchors[closed.anchor] = (closed.node, values + self.aliased - closed.values_before + 1, closed.height)
        top = self.stack[-1]
        if top.height <= closed.height:
            top.height = closed.height + 1
        return top

    def _alias(self, anchor: str, line: int) -> object:
        if anchor not in self.anchors:
            message = Text("*{name} refers to nothing", "*{name} tanımlı değil", name=printable(anchor))
            hint = Text(
                "Mark a complete value with &{name} further up.",
                "Daha yukarıda tamamlanmış bir değeri &{name} ile işaretleyin.",
                name=printable(anchor),
            )
            raise refusal(self.file, line, message, hint)
        value, size, height = self.anchors[anchor]
        self.aliased += size
        if self.aliased > MOST_ALIASED:
            message = Text(
                "aliases expand to more than {n} values",
                "takma adlar (*) {n} adetten çok değere açılıyor",
                n=MOST_ALIASED,
            )
            hint = Text("Put what the slabs share under 'defaults'.", "Ortak değerleri 'defaults' altına yazın.")
            raise refusal(self.file, line, message, hint)
        self._check_depth(height, line)
        self.stack[-1].height = max(self.stack[-1].height, height + 1)
        return value

    def _unusual_entry(self, top: _Open, node: PlacedDict, value: object, line: int) -> None:
        key, top.key = top.key, None
        if key is None:
            if not isinstance(value, str):
                message = Text("expected a key, found {x}", "anahtar bekleniyordu, bulunan: {x}", x=quoted(value))
                raise refusal(self.file, line, message, _BRACKETS)
            top.key, top.key_line = value, line
        elif key in node or top.merged is not None:
            if value is None and node.get(key) is None and key[:1].isdigit():
                return  # the tails of two decimal commas, which are explained once as an unknown key
            self.report(
                top.key_line,
                Text(
                    "the key {key} is repeated (first on line {first})",
                    "{key} anahtarı yinelenmiş (ilki {first}. satırda)",
                    key=quoted(key),
                    first=node.marks.get(key, top.line),
                ),
                Text(
                    "Keep one of them. If a new slab starts here, it needs '- ' before its id.",
                    "Birini silin. Burada yeni bir döşeme başlıyorsa adının önüne '- ' koyun.",
                ),
            )
        else:
            sources = value if isinstance(value, list) else [value]
            top.merged = [source for source in sources if isinstance(source, PlacedDict)]
            if len(top.merged) < len(sources):
                message = Text("only groups of keys can be merged", "yalnız anahtar grupları birleştirilebilir")
                self.report(top.key_line, message, Text("Write '<<: *name'.", "'<<: *ad' yazın."))

    def _check_depth(self, height: int, line: int) -> None:
        if len(self.stack) - 1 + height > MOST_DEPTH:
            raise refusal(self.file, line, _TOO_DEEP, _BRACKETS)

    def _check_tag(self, tag: str, line: int) -> None:
        if tag not in _PLAIN_TAGS:
            message = Text("the tag {tag} is not supported", "{tag} etiketi desteklenmiyor", tag=quoted(tag))
            self.report(line, message, Text("Write the value itself.", "Değerin kendisini yazın."))

    def _only(self, documents: PlacedList) -> object:
        filled = [(data, line) for data, line in zip(documents, documents.marks, strict=True) if data is not None]
        if len(filled) > 1 and isinstance(line := filled[1][1], int):
            message = Text("a second document starts here", "burada ikinci bir belge başlıyor")
            hint = Text(
                "Keep one design a file, or remove the '---'.", "Her dosyaya tek proje yazın veya '---' satırını silin."
            )
            self.report(line, message, hint)
        return filled[0][0] if filled else None


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = _CONTROL.search(text)
        return Problem(
            Text("the file holds a character that is not text", "dosyada metin olmayan bir karakter var"),
            Place(file, text.count("\n", 0, control.start()) + 1 if control else None),
            hint=Text("Remove it, and save as plain UTF-8 text.", "Karakteri silip düz UTF-8 metin olarak kaydedin."),
        )
    lines = text.rstrip("\n").split("\n")
    line = min(error.problem_mark.line + 1, len(lines))
    if "nesting depth" in (error.problem or ""):  # the parser looks ahead, and may meet its own limit first
        return Problem(_TOO_DEEP, Place(file, line), hint=_BRACKETS)
    written, opened = lines[line - 1], error.context_mark.line + 1 if error.context_mark else line
    if "\t" in written[: error.problem_mark.column + 1]:
        hint = Text("Indent with spaces, not tabs.", "Girintide sekme yerine boşluk kullanın.")
    elif "```" in written or lines[0].startswith("```"):
        hint = Text("Remove the ``` lines around the design.", "Baştaki ve sondaki ``` satırlarını silin.")
    elif any(earlier.lstrip().startswith(("//", "/*")) for earlier in lines[max(line - 3, 0) : line]):
        hint = Text(
            "Remove the comment that starts with / on or above this line. YAML has # comments; JSON has none.",
            "Bu satırdaki veya üstündeki / ile başlayan açıklamayı silin. Açıklama yalnız YAML'da, # ile yazılır.",
        )
    elif "%%c" in written.lower() or re.search(r": +-\s*(?:$|[,}#])", written):
        hint = Text(
            "Put a value that starts with % or is a lone - in quotes.",
            "% ile başlayan veya yalnız - olan değeri tırnak içine alın.",
        )
    elif opened != line and re.search("flow|quoted|simple key", error.context or ""):
        hint = Text(
            "Look for a missing bracket, comma, colon or quote from line {n} on.",
            "{n}. satırdan başlayarak eksik parantez, virgül, iki nokta veya tırnak arayın.",
            n=opened,
        )
    else:
        hint = Text(
            "Check the indentation, the brackets, and the space after each colon. Quote text that holds ': '.",
            "Girintiyi, parantezleri ve iki noktadan sonraki boşluğu kontrol edin. ': ' içeren metni tırnağa alın.",
        )
    message = Text("this line cannot be read ({why})", "bu satır okunamıyor ({why})", why=error.problem)
    return Problem(message, Place(file, line), hint=hint)
