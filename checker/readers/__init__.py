"""Files to designs. A reader turns bytes into plain data with places; `checker.design` judges that data."""

import hashlib
import os
from importlib import import_module
from pathlib import Path

from checker.base.source import read_bytes, refusal
from checker.base.text import Text
from checker.design.build import build, uncollected
from checker.design.document import Design
from checker.design.own_keys import OwnKeys, declaring
from checker.design.unread import Meanings
from checker.readers.pairs import is_report, model_beside
from checker.readers.reading import Reading

__all__ = ["OTHER_WORKBOOKS", "READERS", "load", "read"]

# Each module has `read(content: bytes, file: str) -> Reading`, and is imported when its suffix is first met.
READERS = {
    ".yaml": "checker.readers.yaml_file",
    ".yml": "checker.readers.yaml_file",
    ".json": "checker.readers.json_file",
    ".gpr": "checker.readers.sta4cad",
    ".st4": "checker.readers.sta4cad",
    **dict.fromkeys((".xlsx", ".xlsm", ".csv", ".tsv", ".txt"), "checker.readers.schedule"),
}
# Workbooks of these kinds are refused with advice. One that is an xlsx under another name is read.
OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods")


def load(
    path: str | os.PathLike[str],
    model: str | os.PathLike[str] | None = None,
    *,
    own_keys: OwnKeys = (),
    meanings: Meanings | None = None,
) -> Design:
    """The design in a file, which may state an office's `own_keys`. Raises `InputError` with every problem in it.

    A STA4CAD report is read with its `model`, which by default is the one beside it. A schedule is read with
    the `meanings` that a reviewer gives its headings.
    """
    file = os.fspath(path)
    content = read_bytes(file)
    if model is not None and not is_report(Path(file)):
        message = Text("only a STA4CAD report has a model", "yalnız STA4CAD raporunun modeli olur")
        raise refusal(file, None, message, Text("Leave the model out.", "Modeli vermeyin."))
    model = model or (model_beside(Path(file)) if is_report(Path(file)) else None)
    companion = (read_bytes(os.fspath(model)), os.fspath(model)) if model else None
    return read(content, file, companion, own_keys=own_keys, meanings=meanings)


def read(
    content: bytes,
    file: str,
    model: tuple[bytes, str] | None = None,
    *,
    own_keys: OwnKeys = (),
    meanings: Meanings | None = None,
) -> Design:
    """As `load`, from a file's content. Its name picks the reader and labels the places, and is never opened."""
    suffix = Path(file).suffix.lower()
    reader = READERS.get(".xlsx" if suffix in OTHER_WORKBOOKS else suffix)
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
    more: list[object] = [model] if model else []
    more += [meanings] if meanings and reader == READERS[".csv"] else []
    with uncollected(), declaring(own_keys):
        reading: Reading = import_module(reader).read(content, file, *more)
        design = build(reading.data, file, _sha256(content), reading.problems, reading.notes, reading.validated)
    # Set in place, since a copy would work its floor out again.
    vars(design)["companions"] = tuple((name, _sha256(its)) for its, name in reading.companions)
    vars(design)["columns"] = tuple(reading.columns)
    return design


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
