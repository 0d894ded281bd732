"""`slabcheck schema`"""

import json
from importlib import import_module
from pathlib import Path

import click

from checker.cli import common
from checker.design.own_keys import declaring
from checker.rulebook import load_rulebook

_SCHEMAS = {"design": "checker.design.schema", "report": "checker.report.formats.schema"}


@click.command()
@click.argument("subject", type=click.Choice(["design", "report"]), default="design")
@common.rules_option
def schema(subject: str, rules: tuple[Path, ...]) -> None:
    """Print the JSON Schema of a design file, or of the JSON report."""
    with declaring(load_rulebook(rules).own_keys):
        data = import_module(_SCHEMAS[subject]).json_schema()
    common.echo_bytes([json.dumps(data, indent=1, ensure_ascii=False).encode(), b"\n"])
