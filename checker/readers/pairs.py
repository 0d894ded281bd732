"""Which STA4CAD model goes with which report, by their names."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.base.text import fold

_HEAD_BYTES = 2**16
_NAMED = re.compile(rb"^[ \t]*\((.*\.st4)\)\s*$", re.IGNORECASE | re.MULTILINE)


def is_model(file: Path) -> bool:
    return file.suffix.lower() == ".st4"


def is_report(file: Path) -> bool:
    return file.suffix.lower() == ".gpr"


def named_model(report: Path, models: Iterable[Path]) -> Path | None:
    """The one model with the report's own name, or else with the name in its page header."""
    models = list(models)
    for name in _model_names(report) if models else ():
        if len(same := [model for model in models if fold(model.name) == fold(name)]) == 1:
            return same[0]
    return None


def model_beside(report: Path) -> Path | None:
    try:
        return named_model(report, (file for file in report.parent.iterdir() if is_model(file) and file.is_file()))
    except OSError:
        return None


def _model_names(report: Path) -> Iterator[str]:
    yield f"{report.stem}.st4"
    try:
        with report.open("rb") as stream:
            found = _NAMED.search(stream.read(_HEAD_BYTES))
    except OSError:
        return
    if found:
        yield from (re.split(r"[\\/]", found[1].decode(code, "replace"))[-1] for code in ("utf-8", "cp1254"))


def pair(files: list[Path], given: set[Path]) -> dict[Path, Path]:
    """Each report's model among `files`. Those that were `given` by name may be anywhere, under any name."""
    reports, models = list(filter(is_report, files)), list(filter(is_model, files))
    pairs = {r: m for r in reports if (m := named_model(r, (m for m in models if m.parent == r.parent)))}
    spare = [model for model in models if model not in pairs.values()]
    pairs |= {r: m for r in reports if r not in pairs and (m := named_model(r, spare))}
    taken = set(pairs.values())
    left = [file for file in (*reports, *models) if file not in pairs and file not in taken]
    for folder in (None, *dict.fromkeys(file.parent for file in left)):
        group = [file for file in left if (file in given if folder is None else file.parent == folder)]
        if len(group) == 2 and is_report(group[0]) and is_model(group[1]) and group[1] not in pairs.values():
            pairs.setdefault(group[0], group[1])
    return pairs | {r: m for r in reports if r not in pairs and (m := model_beside(r))}
