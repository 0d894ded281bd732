"""Nothing that docs/reference/compatibility.md promises has gone."""

import json
from pathlib import Path

import click
import pytest
import yaml

import checker
from checker.cli import main
from checker.design.declared import declared_keys
from checker.design.heading import Heading, StatedWaiver
from checker.design.types import TYPES, model_of
from checker.report.formats import FORMATS
from checker.rulebook import load_rulebook
from tests.cli.running import run

PROMISED = yaml.safe_load(Path(__file__).with_name("promised.yaml").read_bytes())


def options(command=main, name="slabcheck"):
    found = {name: [flag for option in command.params for flag in option.opts if flag.startswith("-")]}
    if isinstance(command, click.Group):
        for each in command.list_commands(None):
            found |= options(command.get_command(None, each), f"{name} {each}")
    return found


def design_keys():
    models = {"top level": Heading, "waiver": StatedWaiver} | {kind: model_of(kind) for kind in TYPES.aliases}
    return {name: list(declared_keys(model)) for name, model in models.items()}


def json_fields():
    schema = json.loads(run("schema", "report").stdout)
    return {name: list(part["properties"]) for name, part in ({"top level": schema} | schema["$defs"]).items()}


OFFERED = {
    "rules": lambda: {"ids": list(load_rulebook().rules)},
    "design keys": design_keys,
    "json fields": json_fields,
    "options": options,
    "names": lambda: {"formats": list(FORMATS), "python": checker.__all__},
}


@pytest.mark.parametrize("kind", OFFERED)
def test_what_is_promised_is_still_offered(kind):
    offered = OFFERED[kind]()
    assert PROMISED[kind]
    assert [group for group in PROMISED[kind] if group not in offered] == []
    assert [
        (group, name) for group, names in PROMISED[kind].items() for name in names if name not in offered[group]
    ] == []
