"""The Turkish-English glossary, in the alphabet of the page's language."""

from collections.abc import Iterator
from itertools import groupby

from pydantic import Field

from checker.base.text import Language, Text
from checker.rulebook import Rulebook
from checker.site.catalogue import capitalised
from checker.site.markdown import escaped, link
from checker.site.page_data import Shape, Words, page_data, quantity, quantity_link
from checker.site.pieces import joined

# The English letters are in the same order within it. A space comes first, so that words sort one by one.
_ALPHABET = " abcçdefgğhıijklmnoöpqrsştuüvwxyz"
_PLAIN = str.maketrans("âîû-", "aiu ")
_INTRODUCTION = Text(
    "The words of slab design in English and Turkish, with the symbols that the rules and reports use.",
    "Döşeme hesabının terimleri ve İngilizce karşılıkları; kurallarda ve raporlarda kullanılan simgeleriyle.",
)
_SEE = Text("See", "Bkz.")


class Term(Shape):
    name: Words
    meaning: Words
    also: dict[Language, tuple[str, ...]] = Field(default_factory=dict)
    avoid: tuple[str, ...] = ()
    symbol: str | None = None
    quantities: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    unchecked: bool = False


class Glossary(Shape):
    terms: list[Term]


def terms() -> list[Term]:
    return page_data("glossary", Glossary).terms


def alphabetical(words: str) -> list[int]:
    """A sort key for lower-case words. Python's own order would put ç, ğ, ı, ö, ş and ü after z."""
    return [_ALPHABET.index(letter) for letter in words.translate(_PLAIN)]


def page(rulebook: Rulebook, lang: Language) -> str:
    entries = [(term.name.render(lang), _entry(term, rulebook, lang)) for term in terms()]
    entries += [
        (other, f"**{escaped(other)}** → {term.name.markdown(lang)}")
        for term in terms()
        for other in term.also.get(lang, ())
    ]
    entries.sort(key=lambda entry: alphabetical(entry[0]))
    parts = [f"# {Text('Glossary', 'Sözlük').render(lang)}", _INTRODUCTION.render(lang)]
    for letter, group in groupby(entries, key=lambda entry: entry[0][0]):
        parts.append(f"## {capitalised(letter, lang)}")
        parts += (text for _, text in group)
    return joined(parts)


def _entry(term: Term, rulebook: Rulebook, lang: Language) -> str:
    other: Language = "en" if lang == "tr" else "tr"
    translations = escaped(", ".join([term.name.render(other), *term.also.get(other, ())]))
    head = [f"**{term.name.markdown(lang)}**", f'<i lang="{other}">{translations}</i>']
    if term.symbol:
        letter, _, below = quantity(term.symbol, rulebook).symbol.partition("_")
        head.append(f"<var>{escaped(letter)}</var>" + (f"<sub>{escaped(below)}</sub>" if below else ""))
    links = "; ".join(_links(term, rulebook, lang))
    return f"{' · '.join(head)}<br>{term.meaning.markdown(lang)} {_SEE.render(lang)} {links}."


def _links(term: Term, rulebook: Rulebook, lang: Language) -> Iterator[str]:
    yield from (quantity_link(name, rulebook, lang) for name in term.quantities)
    # A rule often has the title of the quantity beside it, so it goes by its id.
    yield from (link(rulebook.rules[name].id, f"rules/{name}.md") for name in term.rules)
    yield from (link(rulebook.tables[name].about[f"title_{lang}"], f"tables/{name}.md") for name in term.tables)
    if term.unchecked:
        yield link(Text("Coverage", "Kapsam").render(lang), "coverage.md")
