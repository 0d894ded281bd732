"""slabcheck: check reinforced-concrete slabs against TS 500, TS 498 and TBDY 2018."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.version import __version__

if TYPE_CHECKING:
    from checker import engine
    from checker.api import check, fill, load
    from checker.base.problems import InputError
    from checker.design import Design
    from checker.evaluate.results import Report

__all__ = ["Design", "InputError", "Report", "__version__", "check", "engine", "fill", "load"]

# Imported on first use, so that `checker.engine` and `slabcheck --help` do not pay for the rest.
_HOMES = {
    "check": "api",
    "fill": "api",
    "load": "api",
    "Design": "design",
    "InputError": "base.problems",
    "Report": "evaluate.results",
}


def __getattr__(name: str) -> Any:
    if name == "engine":
        return import_module("checker.engine")
    if name in _HOMES:
        return getattr(import_module(f"checker.{_HOMES[name]}"), name)
    raise AttributeError(f"module 'checker' has no attribute {name!r}")
