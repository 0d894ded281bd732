"""Mistakes on the command line, in Turkish. In English, click's own words are used."""

import itertools
import os
import re
from collections.abc import Sequence

import click

from checker.base.text import Text


def asks_for_turkish(arguments: Sequence[str]) -> bool:
    """Read from the raw arguments, since a mistake may stop them from being parsed."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    chosen = [value for option, value in itertools.pairwise(words) if option == "--lang"]
    return (chosen[-1] if chosen else os.environ.get("SLABCHECK_LANG")) == "tr"


def usage_problem(error: click.UsageError) -> Text:
    if isinstance(error, click.NoSuchOption):
        close = f" ({', '.join(error.possibilities)}?)" if error.possibilities else ""
        return Text(
            "there is no option {x}{close}", "{x} diye bir seçenek yok{close}", x=error.option_name, close=close
        )
    if isinstance(error, click.BadOptionUsage):
        return Text("{x} is not used like that", "{x} seçeneğinin değeri eksik ya da fazla", x=error.option_name)
    if isinstance(error, click.BadParameter) and error.param and error.ctx:
        name = error.param.get_error_hint(error.ctx)
        if isinstance(error, click.MissingParameter):
            return Text("{x} is missing", "{x} belirtilmedi", x=name)
        choices = list(getattr(error.param.type, "choices", ()))
        if choices:
            return Text("{x} takes one of: {all}", "{x} şunlardan biri olmalı: {all}", x=name, all=choices)
        return Text("the value of {x} is not valid", "{x} için geçersiz değer", x=name)
    # Click has no class for these two in every version.
    if found := re.match(r"No such command ('.*?')", error.message):
        return Text("there is no command {x}", "{x} diye bir komut yok", x=found[1])
    if found := re.match(r"Got unexpected extra arguments? \((.*)\)", error.message):
        return Text(
            "too many arguments: {x}. Put a name that has spaces in quotes.",
            "fazladan yazılanlar: {x}. Boşluk içeren bir adı tırnak içine alın.",
            x=found[1],
        )
    return Text("the command is not understood ({why})", "komut anlaşılamadı ({why})", why=error.format_message())
