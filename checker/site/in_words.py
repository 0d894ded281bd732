"""A formula as a sentence in Markdown, each quantity by its title and linked to its page."""

import ast
import re
from collections.abc import Sequence

from checker.base.terms import in_language
from checker.base.text import Language, Text
from checker.report.links import page_name
from checker.rulebook import Rule, System
from checker.rulebook.formulas.printing import Notation, symbols
from checker.site.catalogue import Catalogue
from checker.site.formulas import without_guards
from checker.site.markdown import escaped, link

_RELATIONS = {
    "≥": Text("{a} is at least {b}", "{a} en az {b}"),
    "≤": Text("{a} is at most {b}", "{a} en çok {b}"),
    ">": Text("{a} is more than {b}", "{a} &gt; {b}"),
    "<": Text("{a} is less than {b}", "{a} &lt; {b}"),
    "=": Text("{a} is {b}", "{a} = {b}"),
    "≠": Text("{a} is not {b}", "{a} ≠ {b}"),
    "∈": Text("{a} is one of {b}", "{a} şunlardan biri: {b}"),
    "∉": Text("{a} is none of {b}", "{a} şunlardan hiçbiri değil: {b}"),
}
_DENIED = Text("{a}: no", "{a}: hayır")
# Each question about a quantity, by the word that the printer gives for it: its answer yes, and no.
_KNOWN = Text("{a} is known", "{a} biliniyor"), Text("{a} is not known", "{a} bilinmiyor")
_STATED = Text("{a} is stated", "{a} belirtilmiş"), Text("{a} is not stated", "{a} belirtilmemiş")
_QUESTIONS = {"known": _KNOWN, "biliniyor": _KNOWN, "stated": _STATED, "belirtilmiş": _STATED}
_DEMANDS = {
    ("error", ">="): Text("{a} must be at least {b}.", "{a} en az {b} kadar olmalıdır."),
    ("error", "<="): Text("{a} must not exceed {b}.", "{a} en çok {b} kadar olmalıdır."),
    ("advice", ">="): Text("{a} should be at least {b}.", "{a} en az {b} kadar olmalıdır (öneri)."),
    ("advice", "<="): Text("{a} should not exceed {b}.", "{a} en çok {b} kadar olmalıdır (öneri)."),
    ("error", ""): Text("This must hold: {a}.", "Şu koşul sağlanmalıdır: {a}."),
    ("advice", ""): Text("This should hold: {a}.", "Şu koşulun sağlanması önerilir: {a}."),
}


class _Answer(str):
    denied: str


class _Words(Notation):
    def __init__(self, system: System, lang: Language) -> None:
        self.system, self.lang = system, lang

    def _title(self, name: str) -> str:
        quantity = self.system.quantities.get(name)
        return quantity.title.render(self.lang) if quantity else name

    def symbol(self, symbol: str, at: str | None = None) -> str:
        if not symbol.startswith("@"):
            return escaped(symbol)
        named = link(self._title(symbol[1:]), f"../quantities/{page_name(symbol[1:])}.md")
        if at is None:
            return named
        where = re.sub(r"@(\w+)", lambda found: self._title(found[1]), in_language(at, self.lang))
        return f"{named} ({escaped(where)})"

    def word(self, word: str) -> str:
        return escaped(word)

    def infix(self, parts: Sequence[str], sign: str) -> str:
        if sign in _RELATIONS:
            return _filled(_RELATIONS[sign], self.lang, *parts)
        if not sign:  # a negation, of what is mostly a whole sentence
            part = parts[0 if self.lang == "tr" else 1]
            return part.denied if isinstance(part, _Answer) else _filled(_DENIED, self.lang, part)
        if sign.isalpha():
            return f" *{sign}* ".join(parts)
        return " × ".join(parts) if sign == "·" else super().infix(parts, sign)

    def call(self, function: str, arguments: str) -> str:
        if function not in _QUESTIONS:
            return super().call(function, arguments)
        yes, no = (_filled(sentence, self.lang, arguments) for sentence in _QUESTIONS[function])
        answer = _Answer(yes)
        answer.denied = no
        return answer

    def brackets(self, part: str, pair: str = "()") -> str:
        return f"&#124;{part}&#124;" if pair == "||" else f"({part})"


def _filled(sentence: Text, lang: Language, first: str, second: str = "") -> str:
    return sentence.render(lang).format(a=first, b=second)


def worded(tree: ast.expr, system: System, catalogue: Catalogue, lang: Language) -> str:
    return symbols(without_guards(tree), catalogue.by_name[system.name], lang, _Words(system, lang))


def requirement(rule: Rule, system: System, catalogue: Catalogue, lang: Language) -> str:
    if rule.comparison is None:
        return _filled(_DEMANDS[rule.severity, ""], lang, worded(rule.require.tree, system, catalogue, lang))
    actual, relation, limit = rule.comparison
    sides = (worded(side, system, catalogue, lang) for side in (actual, limit))
    return _filled(_DEMANDS[rule.severity, relation], lang, *sides)
