"""A STA4CAD report (.GPR)."""

import re
from typing import NamedTuple

from checker.base.source import refusal
from checker.base.text import Text
from checker.readers.sta4cad.notes import CUT, Notes, damaged
from checker.readers.sta4cad.report.column_strips import Sections, read_strips
from checker.readers.sta4cad.report.lines import CELL, lines_of
from checker.readers.sta4cad.report.members import read_structure
from checker.readers.sta4cad.report.panels import Printed, read_panels
from checker.readers.sta4cad.report.settings import Settings
from checker.readers.sta4cad.report.tables import Tables
from checker.readers.sta4cad.structure import Structure

_END = re.compile(rb"[\r\n]\s*0,0,0[\s\x1a]*\Z")


class Report(NamedTuple):
    """`slab_strips` is the text of DÖŞEME ŞERİT BİLGİLERİ, a row to a line."""

    structure: Structure
    panels: dict[str, Printed]
    settings: Settings
    column_strips: dict[str, list[Sections]]
    slab_strips: str


def read_report(content: bytes, file: str, notes: Notes) -> Report:
    tables = Tables(lines_of(content), file)
    panels = read_panels(tables, notes)
    if not _END.search(content[-200:].replace(b"\0", b"")) and _is_cut(tables, panels):
        raise damaged(tables.end, CUT)
    if not panels:
        raise refusal(
            file,
            None,
            Text("no slab tables of a STA4CAD report were found", "STA4CAD raporunun döşeme tabloları bulunamadı"),
            Text(
                "Print the report with DÖŞEME BİLGİLERİ and the slabs' analysis and design results.",
                "Raporu DÖŞEME BİLGİLERİ ile döşeme statik ve betonarme hesap sonuçlarını seçerek alın.",
            ),
        )
    structure = read_structure(tables, {name: printed.panel() for name, printed in panels.items()})
    strips = "\n".join("".join(cells[-1].split()) for _, cells in tables.cells("strips"))
    return Report(structure, panels, Settings(tables), read_strips(tables, structure.members, notes), strips)


def _is_cut(tables: Tables, panels: dict[str, Printed]) -> bool:
    """Of a file without the program's last line. An extract of the slab tables has none, and may still be whole."""
    if "axes" in tables.titles or not panels:
        return "axes" in tables.titles or any(tables.settings("KAT ADED"))
    rows = tables.lines["design"]
    return not (rows and rows[-1][1].rstrip().endswith(CELL) and "y" in list(panels.values())[-1].design)
