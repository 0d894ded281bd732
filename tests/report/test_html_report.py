"""The HTML report as a file. tests/report/test_html_browser.py opens it."""

import ast
import hashlib
from collections import Counter
from xml.etree import ElementTree

import pytest

import checker
from checker.base.text import Text
from checker.report.formats.as_html import write
from checker.rulebook.formulas.mathml import MATHML, math
from checker.rulebook.formulas.printing import symbols, with_numbers
from tests.floors import EXAMPLES, checked, find, panel
from tests.markup import Markup


class Page(Markup):
    def __init__(self, report, lang="en"):
        super().__init__(b"".join(write(report, lang)).decode())


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_shows_each_rule_and_has_no_dead_link(path, monkeypatch):
    monkeypatch.setattr("checker.report.formats.as_html.MOST_CHECKS_UNPACKED", 10**6)
    report = checker.check(path)
    page = Page(report, "tr")
    ids = Counter(page.values("id"))
    assert max(ids.values()) == 1
    to_rules = {f"site/tr/rules/{check.rule.id}.html" for check in report.checks}
    assert {link[1:] for link in set(page.values("href")) - {"data:,", *to_rules}} <= set(ids)
    assert not page.values("src")
    for number, slab in enumerate(report.slabs, start=1):
        assert {f"slab-{number}-{check.rule.id}" for check in slab.checks} <= set(ids)
    assert hashlib.sha256(path.read_bytes()).hexdigest() in page.text
    assert report.rulebook_sha256 in page.text
    # Jinja takes `words.clear` for the method of the dictionary, and so for any word with such a name.
    assert "Tümünü göster" in page.text and "built-in method" not in page.text


def test_the_same_design_gives_the_same_bytes_even_when_packed(monkeypatch):
    monkeypatch.setattr("checker.report.formats.as_html.MOST_CHECKS_UNPACKED", 0)
    first, second = (Page(checker.check(EXAMPLES / "faulty-floor.yaml")) for _ in range(2))
    assert len(first.values("data-packed")) == 3
    assert first.source == second.source


@pytest.mark.parametrize(
    ("lang", "expected", "absent"),
    [
        ("en", ["The design does not comply.", "2 < 3.5 kN/m²", "Not covered"], "Bulgular"),
        ("tr", ["Tasarım, kuralları sağlamıyor.", "2 < 3,5 kN/m²", "Kapsam dışı", "Paspayı"], "Findings"),
    ],
)
def test_it_is_in_the_language_asked_for(lang, expected, absent):
    page = Page(checker.check(EXAMPLES / "faulty-floor.yaml"), lang)
    assert page.values("lang") == [lang]
    assert [words for words in expected if words not in page.text] == []
    assert absent not in page.text


def test_a_cure_a_waiver_and_ignored_rules_are_shown():
    waiver = {"rule": "ts500.cover", "slab": "D1", "reason": "Agreed with the authority"}
    report = checked(panel(cover="10 mm", thickness="90 mm"), waivers=[waiver], ignore=["ts498.live-load"])
    find(report, "ts500.two-way.thickness").cure = Text("Make it 135 mm.", "135 mm yapın.")
    findings, _, sheets = Page(report).source.partition('<section id="sheets"')
    for words in ("Make it 135 mm.", "Agreed with the authority"):
        assert words in findings
        assert words in sheets
    assert "Rules left out: ts498.live-load" in findings


def test_a_missing_input_is_named_among_the_findings():
    findings = Page(checked(panel(concrete=None))).source.partition('<section id="sheets"')[0]
    assert 'id="verdict" class="unknown"' in findings
    assert "supply concrete" in findings


def test_values_beside_a_rule_are_shown():
    report = checker.check(EXAMPLES / "yield-line.yaml")
    check = next(check for check in report.checks if check.rule.beside and check.verdict != "skip")
    title = check.scope.system.quantities[check.rule.beside[0].uses[0].name].title.render("en")
    assert title in Page(report).text.partition("For information")[2]


def test_a_formula_is_set_with_its_structure():
    scope = checked(panel()).slabs[0].scope
    formula = ast.parse("sqrt(thickness / (lx - ly) ** 2)", mode="eval").body
    root = ElementTree.fromstring(math(symbols(formula, scope.system, "en", MATHML)))
    above, below = root.find("msqrt/mfrac")
    assert (above.tag, above.text, below.tag) == ("mi", "h", "msup")
    assert ["".join(part.itertext()) for part in below] == ["(lx−ly)", "2"]
    in_numbers = ElementTree.fromstring(math(with_numbers(ast.parse("lx / 1.5").body[0].value, scope, "tr", MATHML)))
    assert ["".join(part.itertext()) for part in in_numbers.find("mfrac")] == ["4\u202fm", "1,5"]


def test_a_long_formula_may_break_and_loses_nothing():
    formula = MATHML.call("min", MATHML.infix([MATHML.symbol(f"a_{n}") for n in range(9)], ";"))
    runs = [ElementTree.fromstring(run) for run in math(formula).split("<wbr>")]
    assert ["".join(run.itertext()) for run in runs] == ["min(a0;", *(f"a{n};" for n in range(1, 8)), "a8)"]


def test_words_in_a_formula_stay_words():
    parts = [MATHML.symbol("<b>_<i>", "<u>"), MATHML.word("<s>&"), MATHML.amount("1", "<p>")]
    root = ElementTree.fromstring(math(MATHML.infix(parts, "<")))
    assert "".join(root.itertext()) == "<b><i>[<u>]<<s>&<1\u202f<p>"
