"""The coverage page: which clauses the rulebook checks, which in part, and which not."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal

from checker.base.text import Language, Text
from checker.design.types import short_name
from checker.report.links import page_name
from checker.report.wording import BASIS_WORDS, clause_words
from checker.rulebook import Rule, Rulebook
from checker.site.markdown import escaped, link, table
from checker.site.page_data import Shape, Words, page_data, quantity_link
from checker.site.pieces import ADVICE, joined

Status = Literal["checked", "advice", "partly", "used", "not"]

STATUSES: dict[Status, tuple[Text, Text]] = {
    "checked": (
        Text("checked", "denetlenir"),
        Text("every requirement known from the sources has a rule", "kaynaklardan bilinen her koşulun bir kuralı var"),
    ),
    "advice": (
        Text("advice only", "yalnız öneri"),
        Text("a breach of its rules is a warning, not a failure", "kurallarına uyulmaması hata değil, uyarıdır"),
    ),
    "partly": (
        Text("partly", "kısmen"),
        Text("it has rules, and the row says what they leave out", "kuralları var; dışarıda kalan, satırında yazılı"),
    ),
    "used": (
        Text("used", "hesapta kullanılır"),
        Text("a method of calculation, with no limit of its own", "kendi sınırı olmayan bir hesap yöntemi"),
    ),
    "not": (
        Text("not checked", "denetlenmez"),
        Text("a report that passes says nothing about it", "uygun çıkan bir rapor bu konuda hiçbir şey söylemez"),
    ),
}
_INTRODUCTION = Text(
    "What a pass does and does not mean. Each rule's page says when it applies and how well it is sourced. A topic "
    "that is not on this page is not checked. Prestressed, precast and composite slabs, stairs as such, and rafts "
    "have no rules of their own.",
    "Uygun sonucunun neyi gösterip neyi göstermediği. Her kuralın sayfasında ne zaman uygulandığı ve kaynağının ne "
    "kadar sağlam olduğu yazılıdır. Bu sayfada olmayan konu denetlenmez. Öngerilmeli, öndökümlü ve kompozit "
    "döşemelerin, merdivenlerin ve radye temellerin kendine özgü kuralları yoktur.",
)
_OTHERS = Text(
    "Audits of the values that a design states, common practice, and an office's own packs.",
    "Projede belirtilen değerlerin denetimi, yaygın uygulama ve büronun kendi kural paketleri.",
)
_COLUMNS = Text("Topic", "Konu"), Text("Status", "Durum"), Text("Rules, and what is left out", "Kurallar ve eksikler")
_CLAUSE = Text("Clause", "Madde")
_LEFT_OUT = Text("Left out", "Dışarıda kalan")


class Row(Shape):
    topic: Words
    clause: str | None = None
    rules: tuple[str, ...] = ()
    quantities: tuple[str, ...] = ()
    missing: Words | None = None
    reported: tuple[str, ...] = ()


class Standard(Shape):
    title: Words
    rows: list[Row]
    pack: str | None = None
    about: Words | None = None

    def rules_of(self, row: Row, rulebook: Rulebook) -> list[Rule]:
        own = (rule for rule in rulebook.rules.values() if rule.pack == self.pack)
        return [rule for rule in own if rule.id.startswith(row.rules) or row.clause in set(self._clauses_of(rule))]

    def _clauses_of(self, rule: Rule) -> Iterator[str]:
        """The nearest row to each clause that a rule cites: 8.1 for 8.1.5, but never 11.2 for 11.20."""
        for cited in re.split(r",\s*", rule.clause or ""):
            above = [row.clause for row in self.rows if row.clause and f"{cited}.".startswith(f"{row.clause}.")]
            if above:
                yield max(above, key=len)


class Coverage(Shape):
    standards: list[Standard]


def standards() -> list[Standard]:
    return page_data("coverage", Coverage).standards


def status(row: Row, rules: list[Rule]) -> Status:
    if not rules:
        return "used" if row.quantities else "not"
    if all(map(_only_warns, rules)):
        return "advice"
    return "partly" if row.missing else "checked"


def unplaced(rulebook: Rulebook) -> list[Rule]:
    """The rules that stand in no row: those from no standard, and an office's own."""
    placed = {rule.id for each in standards() for row in each.rows for rule in each.rules_of(row, rulebook)}
    return [rule for rule in rulebook.rules.values() if rule.id not in placed]


def page(rulebook: Rulebook, lang: Language) -> str:
    parts = [
        f"# {Text('Coverage', 'Kapsam').render(lang)}",
        _INTRODUCTION.render(lang),
        "\n".join(f"- **{word.render(lang)}**: {meaning.render(lang)}." for word, meaning in STATUSES.values()),
    ]
    for standard in standards():
        parts += _standard(standard, rulebook, lang)
    parts += _other_rules(rulebook, lang)
    parts += _in_reports(rulebook, lang)
    return joined(parts)


def _standard(standard: Standard, rulebook: Rulebook, lang: Language) -> Iterator[str]:
    yield f"## {standard.title.markdown(lang)}"
    if standard.about:
        yield standard.about.markdown(lang)
    header = [title.render(lang) for title in (_CLAUSE, *_COLUMNS)]
    rows = [_cells(row, standard.rules_of(row, rulebook), rulebook, lang) for row in standard.rows]
    first = 0 if any(row.clause for row in standard.rows) else 1
    yield table(header[first:], (cells[first:] for cells in rows))


def _cells(row: Row, rules: list[Rule], rulebook: Rulebook, lang: Language) -> list[str]:
    state = status(row, rules)
    word = STATUSES[state][0].render(lang)
    found = [*(_rule_link(rule, lang) for rule in rules), *(quantity_link(q, rulebook, lang) for q in row.quantities)]
    if row.missing:
        found.append((f"**{_LEFT_OUT.render(lang)}:** " if rules else "") + row.missing.markdown(lang))
    clause = escaped(clause_words(row.clause, lang)) if row.clause else "—"
    return [clause, row.topic.markdown(lang), f"**{word}**" if row.missing else word, "<br>".join(found)]


def _only_warns(rule: Rule) -> bool:
    return rule.severity == "advice"


def _rule_link(rule: Rule, lang: Language) -> str:
    doubts = [ADVICE] * _only_warns(rule) + [BASIS_WORDS[rule.basis]] * (rule.basis == "unconfirmed")
    remark = f" ({', '.join(doubt.render(lang) for doubt in doubts)})" if doubts else ""
    return link(rule.title.render(lang), f"rules/{page_name(rule.id)}.md") + remark


def _other_rules(rulebook: Rulebook, lang: Language) -> Iterator[str]:
    packs: dict[str, list[str]] = {}
    for rule in unplaced(rulebook):
        packs.setdefault(rule.pack, []).append(_rule_link(rule, lang))
    yield f"## {Text('Other rules', 'Diğer kurallar').render(lang)}"
    yield _OTHERS.render(lang)
    header = Text("Pack", "Paket"), Text("Rules", "Kurallar")
    yield table([title.render(lang) for title in header], ([escaped(p), "<br>".join(r)] for p, r in packs.items()))


def _in_reports(rulebook: Rulebook, lang: Language) -> Iterator[str]:
    systems: dict[Text, list[str]] = {}
    for system in rulebook.systems:
        for text in system.not_covered:
            systems.setdefault(text, []).append(system.name)
    yield f"## {Text('What reports list as not covered', 'Raporların kapsam dışı listesi').render(lang)}"
    header = Text("Not covered", "Kapsam dışı"), Text("In reports on", "Hangi döşemelerin raporunda")
    rows = ([escaped(text.render(lang)), _listed(names, lang)] for text, names in systems.items())
    yield table([title.render(lang) for title in header], rows)


def _listed(systems: Iterable[str], lang: Language) -> str:
    return ", ".join(short_name(name, lang) for name in dict.fromkeys(systems))
