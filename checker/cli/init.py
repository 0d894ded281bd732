"""`slabcheck init`"""

from pathlib import Path

import click

from checker.base.files import write_whole
from checker.base.text import Language, Text
from checker.cli import common
from checker.design.starter import starter

_SUFFIXES = (".yaml", ".yml", ".xlsx", ".csv", ".tsv")


@click.command()
@click.argument("path", metavar="[FILE]", default="design.yaml", type=click.Path(path_type=Path))
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@common.lang_option
def init(path: Path, force: bool, lang: Language) -> None:
    """Write a design to start from: design.yaml, or a schedule if FILE ends in .xlsx, .csv or .tsv."""
    suffix = path.suffix.lower()
    if suffix not in _SUFFIXES:
        message = Text(
            "the name must end in one of: {ends}", "dosya uzantısı şunlardan biri olmalı: {ends}", ends=_SUFFIXES
        )
        common.refuse(message, file=path)
    if path.exists() and not force:
        hint = Text("Choose another name, or add --force.", "Başka bir ad seçin ya da --force ekleyin.")
        common.refuse(Text("this file exists already", "bu dosya zaten var"), hint, path)
    write_whole(path, [_content(suffix, lang)])
    common.echo(
        Text("Wrote {f}. Next: slabcheck check {f}", "{f} yazıldı. Sıradaki: slabcheck check {f}", f=path).render(lang)
    )


def _content(suffix: str, lang: Language) -> bytes:
    if suffix in (".yaml", ".yml"):
        return starter(lang).encode()
    from checker.readers.schedule import template  # openpyxl is slow to import

    return template.workbook(lang) if suffix == ".xlsx" else template.delimited(lang, tabs=suffix == ".tsv")
