"""`slabcheck convert`"""

from pathlib import Path

import click

from checker.api import load
from checker.base.text import Language
from checker.cli import common
from checker.design.writing import converted_yaml


@click.command()
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
@common.output_option
@click.option("--force", is_flag=True, help="Replace the output file if it exists.")
@common.lang_option
@common.rules_option
def convert(path: Path, output: Path | None, force: bool, lang: Language, rules: tuple[Path, ...]) -> None:
    """Write any readable input as a YAML design, to which missing values can be added."""
    common.protect_inputs(output, [path])
    common.protect_design(output, force=force)
    design = load(path, rules=rules)
    common.deliver(output, [converted_yaml(design, lang).encode()])
    for note in design.notes:
        common.echo(note.render(lang), err=True)
