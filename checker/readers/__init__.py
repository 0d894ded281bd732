"""Files to designs. A reader turns bytes into plain data with places; `checker.design` judges that data."""

import hashlib
import os
from importlib import import_module
from pathlib import Path

from checker.base.source import read_bytes, refusal
from checker.base.text import Text
from checker.design.build import build, uncollected
from checker.design.document import Design
from checker.readers.reading import Reading

__all__ = ["READERS", "load"]

# Each module has `read(content: bytes, file: str) -> Reading`, and is imported when its suffix is first met.
READERS = {
    ".yaml": "checker.readers.yaml_file",
    ".yml": "checker.readers.yaml_file",
    ".json": "checker.readers.json_file",
    ".gpr": "checker.readers.sta4cad",
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt"), "checker.readers.schedule"),
}


def load(path: str | os.PathLike[str]) -> Design:
    """The design in a file. Raises `InputError` with every problem in it."""
    file = os.fspath(path)
    reader = READERS.get(Path(file).suffix.lower())
    content = read_bytes(file)
    if reader is None:
        raise refusal(
            file,
            None,
            Text("this kind of file cannot be read", "bu dosya türü okunamıyor"),
            Text(
                "The name must end in one of: {ends}.",
                "Dosya uzantısı şunlardan biri olmalı: {ends}.",
                ends=list(READERS),
            ),
        )
    with uncollected():
        reading: Reading = import_module(reader).read(content, file)
        sha256 = hashlib.sha256(content).hexdigest()
        return build(reading.data, file, sha256, reading.problems, reading.notes, reading.validated)
