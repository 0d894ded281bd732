"""`slabcheck site`"""

from pathlib import Path

import click

from checker.base.text import Language, Text
from checker.cli import common
from checker.report.links import DEFAULT_SITE
from checker.rulebook import load_rulebook


@click.command()
@click.option(
    "-o",
    "--output",
    metavar="DIR",
    type=click.Path(path_type=Path),
    default=DEFAULT_SITE,
    help="The folder to write; by default site. An earlier site there is replaced.",
)
@common.rules_option
@common.lang_option
def site(output: Path, rules: tuple[Path, ...], lang: Language) -> None:
    """Build the rule site, in Turkish and English, to be read from a folder or a server."""
    from checker.site.build import build  # which `--help` does not need

    pages = build(load_rulebook(rules), output)
    done = Text(
        "Wrote {n} pages in each language. Open {index}",
        "Her dilde {n} sayfa yazıldı. Şunu açın: {index}",
        n=pages,
        index=output / "index.html",
    )
    common.echo(done.render(lang))
