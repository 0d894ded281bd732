import ast
import re
from collections import Counter

import pytest

from checker.base.terms import TURKISH
from checker.base.text import LANGUAGES
from checker.rulebook import load_rulebook
from checker.rulebook.formulas.printing import symbols
from checker.site import glossary
from tests.docs.pages import PAGES, ROOT, inline
from tests.site.data_pages import broken_links

RULEBOOK = load_rulebook()


def headwords(lang):
    return re.findall(r"^\*\*(.+?)\*\*", glossary.page(RULEBOOK, lang), re.MULTILINE)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_link_resolves(lang):
    assert broken_links(glossary.page(RULEBOOK, lang), RULEBOOK) == []


def test_every_term_has_both_languages_and_a_link():
    for term in glossary.terms():
        for words in (term.name, term.meaning):
            assert words.en.strip() and words.tr.strip() and words.en != words.tr, term.name
        assert term.quantities or term.rules or term.tables or term.unchecked, term.name


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_word_is_entered_twice(lang):
    assert [word for word, count in Counter(headwords(lang)).items() if count > 1] == []


def test_the_turkish_alphabet():
    words = ["cam", "çam", "dağ", "dahi", "ısı", "iç", "on", "ön", "su", "şu", "uç", "üç", "üst plak", "üstün", "zam"]
    assert sorted(words) != words
    assert sorted(words, key=glossary.alphabetical) == words


def test_each_page_is_in_its_own_order():
    english = [word.replace("-", " ") for word in headwords("en")]
    assert english == sorted(english)
    some = ["büzülme", "çiroz", "derz", "hurdi döşeme", "ilave donatı", "öz ağırlık", "pilye", "şerit yöntemi", "tabla"]
    assert [word for word in headwords("tr") if word in some] == some
    assert "\n## İ\n" in glossary.page(RULEBOOK, "tr")
    assert "\n## I\n" in glossary.page(RULEBOOK, "en")


def test_an_entry_has_its_translation_symbol_meaning_and_rule():
    page = glossary.page(RULEBOOK, "tr")
    (entry,) = (line for line in page.splitlines() if line.startswith("**paspayı**"))
    for part in ('<i lang="en">cover</i>', "<var>c</var><sub>c</sub>", "en dıştaki donatı", "(rules/ts500.cover.md)"):
        assert part in entry
    assert "**mantar döşeme** → kirişsiz döşeme" in page


def own_words():
    """What slabcheck writes, with its file. The words that it only reads stand in tuples, patterns and code spans."""
    for path in ROOT.glob("checker/**/*.py"):
        for call in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("Text", "declare"):
                yield from ((path.name, str(part.value)) for part in call.args if isinstance(part, ast.Constant))
    whole = ("rules/**/*.yaml", "docs/data/[!g]*.yaml", "checker/cli/turkish_help.py")
    yield from ((path.name, path.read_text("utf-8")) for pattern in whole for path in ROOT.glob(pattern))
    yield from ((name, " ".join(table.about.values())) for name, table in RULEBOOK.tables.items())
    yield from ((page, text.content) for page in PAGES if re.search(r"\btr\b", page) for text in inline(page, "text"))
    yield from (("glossary", term.meaning.tr) for term in glossary.terms())
    yield "terms.py", " ".join(TURKISH.values())


def test_a_thing_has_one_turkish_word():
    avoided = {stem: term.name.tr for term in glossary.terms() for stem in term.avoid}
    pattern = re.compile(rf"\b(?:{'|'.join(avoided)})")
    said = [(place, " ".join(text.replace("İ", "i").lower().split())) for place, text in own_words()]
    assert sum("paspayı" in text for _, text in said) > 10
    assert [f"{place}: {stem} → {avoided[stem]}" for place, text in said for stem in pattern.findall(text)] == []


def test_the_turkish_working_names_a_tables_column_in_turkish():
    system = next(system for system in RULEBOOK.systems if system.name == "solid")
    lookup = ast.parse("live_loads.load('classroom')", mode="eval").body
    assert [symbols(lookup, system, lang) for lang in LANGUAGES] == ["load(classroom)", "hareketli yük(Sınıf)"]
    rules = "".join(path.read_text("utf-8") for path in ROOT.glob("rules/**/*.yaml"))
    read = re.findall(rf"\b({'|'.join(RULEBOOK.tables)})\.(\w+)\(", rules)
    assert {column for name, column in read if RULEBOOK.tables[name].column_name(column, "tr") == column} == {
        "fck",
        "fyk",
    }
