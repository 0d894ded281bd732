"""Finding rule files, and reading each only when a slab needs it."""

import os
import re
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from checker.base import yaml_lines
from checker.base.places import Place
from checker.base.problems import InputError
from checker.base.source import decode, read_bytes
from checker.base.tables import Table, parse_table
from checker.design.types import SYSTEMS
from checker.rulebook.entries import listed
from checker.rulebook.model import PACKS, SYSTEM_GROUPS

_SYSTEMS_LINE = re.compile(rb"^systems: *(.*)$", re.MULTILINE)


def expand_systems(names: Any) -> tuple[str, ...]:
    """The systems that a `systems` key names, with `all` and `suspended` spelled out."""
    named = {system for name in listed(names) for system in SYSTEM_GROUPS.get(name, (name,))}
    return tuple(system for system in SYSTEMS if system in named)


class RuleFile:
    def __init__(self, path: Path, *, built_in: bool) -> None:
        self.path, self.built_in = path, built_in

    @cached_property
    def content(self) -> bytes:
        return read_bytes(str(self.path))

    @cached_property
    def document(self) -> Any:
        """The file's mappings, lists and raw text; each mapping knows the lines of its keys, as `marks`."""
        reading = yaml_lines.read(self.content, str(self.path))
        if reading.problems:
            raise InputError(list(reading.problems))
        return reading.data

    @cached_property
    def systems(self) -> tuple[str, ...]:
        # Built-in files keep this key on one line, so that the files of other systems need not be parsed.
        line = _SYSTEMS_LINE.search(self.content) if self.built_in else None
        if line:
            return expand_systems(re.findall(r"\w+", line[1].decode()))
        return expand_systems(self.document.get("systems", "suspended"))

    def place(self, line: int | None = None) -> Place:
        return Place(str(self.path), line)

    def entries(self, section: str, system: str) -> Iterator[tuple[str, Any, Place]]:
        """The `quantities` or `rules` of this file that hold for a system."""
        entries: Any = self.document.get(section) or {}
        for name, entry in entries.items():
            if system in (expand_systems(entry["systems"]) if "systems" in entry else self.systems):
                yield name, entry, self.place(entries.marks[name])


def rule_files(folder: Path, *, built_in: bool) -> list[RuleFile]:
    """The rule files under a folder, in the order that reports list their rules."""

    def order(path: Path) -> tuple[int, str]:
        pack = path.parent.name
        return PACKS.index(pack) if pack in PACKS else len(PACKS), path.as_posix()

    return [RuleFile(path, built_in=built_in) for path in sorted(files_under(folder, ".yaml", ".yml"), key=order)]


def files_under(folder: Path, *suffixes: str) -> list[Path]:
    """Hidden files and folders are left out, so that a pack can be a repository with its own CI files."""
    found: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += (Path(parent, name) for name in names if name.lower().endswith(suffixes) and not name.startswith("."))
    return sorted(found)


def own_table(path: Path) -> Table:
    """An office's table, in any encoding that a design file may have."""
    return parse_table(path, decode(read_bytes(str(path)), str(path)))
