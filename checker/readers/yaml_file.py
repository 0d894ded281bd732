"""A design file in YAML."""

import re

from checker.base import yaml_lines
from checker.base.places import Place
from checker.base.problems import InputError
from checker.base.source import decode
from checker.readers.reading import Reading

_ID_KEY = re.compile(r'^ *- +\{? *id:|[{,]\s*"id" *:', re.MULTILINE)


def read(content: bytes, file: str) -> Reading:
    return parse(decode(content, file), file)


def parse(text: str, file: str) -> Reading:
    # Counting ids takes a moment, where parsing up to the limit would take many seconds.
    most = yaml_lines.MOST_ENTRIES
    if text.count("id") > most and sum(1 for _ in _ID_KEY.finditer(text)) > most:
        raise InputError([yaml_lines.too_many_entries().problem(Place(file, None))])
    return Reading(*yaml_lines.parse(text, file))
