"""`slabcheck rules`: read, draw, lint and test the rulebook."""

import json
import sys
from pathlib import Path

import click

from checker.base.text import Language, Text
from checker.cli.common import (
    echo,
    echo_bytes,
    echo_lines,
    lang_option,
    refuse_name,
    rules_option,
    site_option,
    terminal,
)
from checker.design.types import SYSTEMS
from checker.report import links
from checker.report.terminal import rule_listing
from checker.rulebook import Rulebook, System, load_rulebook

FINDINGS = 1

_system_option = click.option(
    "--system", type=click.Choice(list(SYSTEMS)), help="Only what holds for this kind of slab."
)
_format_option = click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")


@click.group()
def rules() -> None:
    """List, show, draw, lint and test the rules."""


@rules.command("list")
@click.argument("part", default="")
@click.option("--quantities", is_flag=True, help="List the quantities that a formula can use.")
@click.option("--roles", is_flag=True, help="List the roles that `each` can name.")
@_system_option
@_format_option
@rules_option
@lang_option
def list_(
    part: str, quantities: bool, roles: bool, system: str | None, form: str, rules: tuple[Path, ...], lang: Language
) -> None:
    """List the rules, or those whose id or title holds PART."""
    section = "quantities" if quantities else "roles" if roles else "rules"
    rows = rule_listing.rows(_systems(load_rulebook(rules), system), section, lang)
    found = rule_listing.matching(rows, part)
    if part and not found:
        refuse_name(Text("nothing matches `{x}`", "`{x}` ile eşleşen bir şey yok", x=part), part, rows)
    if form == "json":
        _echo_json(list(found.values()))
    else:
        echo_lines(rule_listing.list_lines(found, terminal()))


@rules.command()
@click.argument("name")
@_system_option
@_format_option
@rules_option
@site_option
@lang_option
def show(name: str, system: str | None, form: str, rules: tuple[Path, ...], site: str | None, lang: Language) -> None:
    """Show a rule or a quantity: its formula, source, reason and examples."""
    systems = _systems(load_rulebook(rules), system)
    having = [each for each in systems if name in each.rules or name in each.quantities]
    if not having:
        message = Text("there is no rule or quantity `{x}`", "`{x}` adlı kural ya da büyüklük yok", x=name)
        refuse_name(message, name, {key: None for each in systems for key in (*each.rules, *each.quantities)})
    page_of = links.rule_page if name in having[0].rules else links.quantity_page
    page = page_of(links.site_address(site, form, None) if site else None, name, lang)
    if form == "json":
        _echo_json([row | {"page": page} for row in rule_listing.details(name, having, lang)])
    else:
        echo_lines(rule_listing.show_lines(name, having, page, terminal(), lang))


@rules.command()
@click.argument("name", required=False)
@click.option("--affects", is_flag=True, help="What NAME affects, rather than what it is made from.")
@_system_option
@click.option("--format", "form", type=click.Choice(["text", "dot", "mermaid", "json"]), default="text")
@rules_option
@lang_option
def graph(
    name: str | None, affects: bool, system: str | None, form: str, rules: tuple[Path, ...], lang: Language
) -> None:
    """Draw what the rules are made from, or one rule, quantity or table.

    A table is named like its file: concrete.csv.
    """
    from checker.report.terminal import rule_drawing
    from checker.rulebook.graph import around, merged_graph

    if affects and name is None:
        raise click.UsageError("--affects needs the NAME of a quantity or a table.")
    systems = _systems(load_rulebook(rules), system)
    whole = merged_graph(systems)
    nodes = {rule_drawing.label(node): node for node in whole}
    if name is not None and name not in nodes:
        message = Text(
            "there is no rule, quantity or table `{x}`", "`{x}` adlı kural, büyüklük ya da tablo yok", x=name
        )
        refuse_name(message, name, nodes)
    node = None if name is None else nodes[name]
    if form == "text":
        echo_lines(rule_drawing.text_lines(systems, node, terminal(), lang, affects=affects))
        return
    drawn = whole if node is None else around(systems, node, affects=affects)
    if form == "json":
        _echo_json(rule_drawing.as_data(drawn))
    else:
        echo_lines(rule_drawing.as_dot(drawn) if form == "dot" else rule_drawing.as_mermaid(drawn))


@rules.command()
@rules_option
@lang_option
def lint(rules: tuple[Path, ...], lang: Language) -> None:
    """Check rule files: shape, names, units, translations and examples.

    Exits with 1 on a finding, and with 2 if a pack cannot be loaded at all.
    """
    from checker.evaluate.examples import full_lint

    rulebook = load_rulebook(rules)
    problems = full_lint(rulebook)
    screen = terminal()
    for problem in problems:
        echo(str(problem.place or ""))
        for text in filter(None, (problem.message, problem.hint)):
            echo_lines(screen.wrap(text.render(lang), "    "))
    summary = Text(
        "Rule files: {files}. Findings: {n}.",
        "Kural dosyası: {files}. Bulgu: {n}.",
        files=len(rulebook.files),
        n=len(problems),
    )
    echo(summary.render(lang))
    sys.exit(FINDINGS if problems else 0)


@rules.command()
@rules_option
@lang_option
def test(rules: tuple[Path, ...], lang: Language) -> None:
    """Run the examples that the rules carry. Exits with 1 if one is wrong."""
    from checker.evaluate.examples import trials

    outcomes = list(trials(load_rulebook(rules)))
    wrong = [(outcome, outcome.fault) for outcome in outcomes if outcome.fault]
    for outcome, fault in wrong:
        echo(str(outcome.example.place))
        echo_lines(terminal().wrap(f"{outcome.rule.id}: {fault.render(lang)}", "    "))
    summary = Text("Examples: {all}. Wrong: {n}.", "Örnek: {all}. Yanlış: {n}.", all=len(outcomes), n=len(wrong))
    echo(summary.render(lang))
    sys.exit(FINDINGS if wrong else 0)


def _systems(rulebook: Rulebook, name: str | None) -> list[System]:
    return [rulebook.system(name)] if name else rulebook.systems


def _echo_json(data: object) -> None:
    echo_bytes([json.dumps(data, ensure_ascii=False, indent=2).encode(), b"\n"])
