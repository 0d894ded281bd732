import re
from collections import Counter

import pytest

from checker.base.text import LANGUAGES
from checker.rulebook import load_rulebook
from checker.site import glossary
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
