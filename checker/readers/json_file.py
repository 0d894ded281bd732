"""JSON, read as the YAML that it nearly is, so that it too keeps its lines and shows its repeated keys."""

import re

from checker.base.source import decode
from checker.readers.reading import Reading
from checker.readers.yaml_file import parse

# Where the two differ: YAML has no surrogate pairs, and gives some raw characters a meaning of their own.
_FOREIGN = re.compile(r"\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})|[\x7f-\x9f\u2028\u2029]", re.IGNORECASE)


def _escape(match: re.Match[str]) -> str:
    if match[1]:
        return bytes.fromhex(match[1] + match[2]).decode("utf-16-be")
    return match[0] if match[0] == "\\\\" else f"\\u{ord(match[0]):04x}"


def read(content: bytes, file: str) -> Reading:
    return parse(_FOREIGN.sub(_escape, decode(content, file).replace("\t", " ")), file)
