"""`slabcheck schema`"""

import json
from importlib import import_module

import click

from checker.cli import common

_SCHEMAS = {"design": "checker.design.schema", "report": "checker.report.formats.schema"}


@click.command()
@click.argument("subject", type=click.Choice(["design", "report"]), default="design")
def schema(subject: str) -> None:
    """Print the JSON Schema of a design file, or of the JSON report."""
    data = import_module(_SCHEMAS[subject]).json_schema()
    common.echo_bytes([json.dumps(data, indent=1, ensure_ascii=False).encode(), b"\n"])
