"""The functions that programs call."""

from collections.abc import Callable, Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from checker import readers
from checker.base.problems import InputError
from checker.design import Design
from checker.design.own_keys import declaring
from checker.evaluate.audit import evaluate
from checker.evaluate.results import Input, Report, merged
from checker.evaluate.selection import Options
from checker.readers.folders import Found, read_files
from checker.rulebook import Rulebook, load_rulebook


def check(
    design: Design | Mapping[str, Any] | str | PathLike[str],
    *,
    codes: Iterable[str] | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    rules: Iterable[str | Path] = (),
    recompute: bool = False,
    cures: bool = True,
) -> Report:
    """Check a design, given as a file's path, a `Design`, or the data of a design file.

    The keywords are the options of `slabcheck check`; `rules` names folders of further rule packs.
    `cures=False` saves the search for changes that would make the findings pass.
    Bad input raises `InputError` with every problem found.
    """
    options = _options(codes, select, ignore, recompute)
    rulebook = load_rulebook(_several(rules))
    report = evaluate(_as_design(design, rulebook), rulebook, options)
    return with_cures(report, options) if cures else report


def fill(
    design: Design | Mapping[str, Any] | str | PathLike[str],
    *,
    codes: Iterable[str] | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    rules: Iterable[str | Path] = (),
    recompute: bool = False,
    strict: bool = False,
) -> Design:
    """A new design with the thicknesses and bars that this one leaves out. It passes `check` with the same keywords.

    Where none is found, an `InputError` is raised whose `problems` name the clauses that block it, and whose
    `report` is the check of the nearest miss.
    """
    from checker.sizing.completion import CannotFill, complete  # which `check` never needs

    options = _options(codes, select, ignore, recompute)
    rulebook = load_rulebook(_several(rules))
    completion = complete(_as_design(design, rulebook), rulebook, options, strict=strict)
    if completion.obstacles:
        raise CannotFill(completion.obstacles, completion.report)
    return completion.design


def load(
    path: str | PathLike[str], model: str | PathLike[str] | None = None, *, rules: Iterable[str | Path] = ()
) -> Design:
    """The design in a file, which may state the keys of the packs in `rules`. Bad input raises `InputError`.

    A STA4CAD report is read with its `model`, which by default is the one beside it.
    """
    return readers.load(path, model, own_keys=load_rulebook(_several(rules)).own_keys)


def check_files(
    found: Found,
    rulebook: Rulebook,
    options: Options,
    jobs: int = 1,
    progress: Callable[[Iterable[Any], int], Iterable[Any]] | None = None,
) -> Report:
    """One file that cannot be read does not stop the others. `progress` is given the work and its count."""
    reports = [Report(problems=found.problems)] if found.problems else []
    designs = zip(found.files, read_files(found.files, jobs, found.models, rulebook.own_keys), strict=True)
    for file, design in progress(designs, len(found.files)) if progress else designs:
        reports.append(_check_file(file, design, rulebook, options))
    report = with_cures(merged(reports), options)
    report.passed_over = [str(file) for file in found.passed_over]
    return report


def _check_file(file: Path, design: Design | InputError, rulebook: Rulebook, options: Options) -> Report:
    """Some faults of a file show only once its slabs' methods are known."""
    try:
        if isinstance(design, InputError):
            raise design
        return evaluate(design, rulebook, options)
    except InputError as error:
        return Report([Input(str(file), None)], problems=error.problems)


def with_cures(report: Report, options: Options) -> Report:
    """The report, with a tried cure named in the failed and unknown checks that have one."""
    if report.verdict in ("fail", "unknown"):
        from checker.sizing.cures import add_cures  # which a design that complies never needs

        add_cures(report, options)
    return report


def _options(codes: Iterable[str] | None, select: Iterable[str], ignore: Iterable[str], recompute: bool) -> Options:
    return Options(None if codes is None else _several(codes), _several(select), _several(ignore), recompute)


def _as_design(design: Design | Mapping[str, Any] | str | PathLike[str], rulebook: Rulebook) -> Design:
    if isinstance(design, Design):
        return design
    if not isinstance(design, Mapping):
        return readers.load(Path(design), own_keys=rulebook.own_keys)
    with declaring(rulebook.own_keys):
        return Design.from_dict(dict(design))


def _several(names: Any) -> tuple[Any, ...]:
    return (names,) if isinstance(names, str | Path) else tuple(names)
