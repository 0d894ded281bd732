"""`slabcheck diff`"""

import json
from pathlib import Path

import click

from checker.base.problems import InputError
from checker.base.text import Language
from checker.cli import common
from checker.design import Design
from checker.evaluate.audit import evaluate
from checker.evaluate.selection import Options
from checker.readers.folders import read_files
from checker.report.comparison import compare
from checker.report.formats.as_text import TextWriter
from checker.report.terminal.comparison_views import comparison_data, comparison_lines
from checker.rulebook import load_rulebook


@click.command()
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", help="Form of the comparison.")
@common.lang_option
@common.selection_options
@common.rules_option
@common.recompute_option
@common.strict_option
def diff(
    old: Path,
    new: Path,
    form: str,
    lang: Language,
    codes: tuple[str, ...],
    select: tuple[str, ...],
    ignore: tuple[str, ...],
    rules: tuple[Path, ...],
    recompute: bool,
    strict: bool,
) -> None:
    """Compare a resubmission with the design before it. The exit status is that of checking NEW."""
    rulebook, options = load_rulebook(rules), Options(codes or None, select, ignore, recompute)
    read = list(read_files([old, new], own_keys=rulebook.own_keys))
    designs = [design for design in read if isinstance(design, Design)]
    if len(designs) < len(read):
        raise InputError([problem for error in read if isinstance(error, InputError) for problem in error.problems])
    before, after = (evaluate(design, rulebook, options) for design in designs)
    after.strict = strict
    comparison = compare(designs[0], designs[1], before, after)
    if form == "json":
        text = json.dumps(comparison_data(comparison, lang), indent=1, ensure_ascii=False)
        common.echo_bytes([text.encode(errors="replace"), b"\n"])
    else:
        common.echo_lines(comparison_lines(comparison, TextWriter(common.terminal(), lang)))
    raise SystemExit(after.exit_status())
