"""STA4CAD reports (.GPR). A panel that cannot be read becomes unknown, with a note, and never stops the rest."""

import re
from collections.abc import Iterator
from typing import Any

from pydantic import ValidationError

from checker.base.places import Place, PlacedDict, PlacedList, locate
from checker.base.problems import Invalid, Problem, printable
from checker.base.sides import ACROSS
from checker.base.source import refusal
from checker.base.text import Text, fold
from checker.design.floor import Floor
from checker.design.keys import explain
from checker.design.layout import Names, layout_faults
from checker.readers.reading import Reading
from checker.readers.sta4cad.lines import lines_of
from checker.readers.sta4cad.panels import Panel
from checker.readers.sta4cad.plan import Plan
from checker.readers.sta4cad.slabs import Slabs, named
from checker.readers.sta4cad.tables import Tables, read_tables
from checker.slabs.panels.model import SolidSlab

_MOST_TITLES = 12
# The program prints one page of walls, and leaves out the rest.
_MOST_WALLS = 70
_OF_SLABS = re.compile("doseme|mantar|nervur|kaset|merdiven|zimbalama|duvar")
_ADD = Text(
    "`slabcheck convert` writes the report as a design file, where you can add what is missing.",
    "`slabcheck convert` raporu proje dosyasına çevirir; eksikleri orada tamamlayabilirsiniz.",
)


class _Notes:
    """One note for each cause, naming every panel that it concerns."""

    def __init__(self) -> None:
        self._causes: dict[Text, tuple[int | None, list[str]]] = {}

    def add(self, message: Text, line: int | None, panel: str | None = None) -> None:
        names = self._causes.setdefault(message, (line, []))[1]
        names += [panel] if panel and panel not in names else []

    def problems(self, file: str) -> Iterator[Problem]:
        for message, (line, names) in self._causes.items():
            yield Problem(message, Place(file, line), ", ".join(names) or None, None if names else _ADD)


def read(content: bytes, file: str) -> Reading:
    tables = read_tables(lines_of(content))
    if not tables.panels:
        raise refusal(
            file,
            None,
            Text("no slab tables of a STA4CAD report were found", "STA4CAD raporunun döşeme tabloları bulunamadı"),
            Text(
                "Print the report with DÖŞEME BİLGİLERİ and the slabs' analysis and design results.",
                "Raporu DÖŞEME BİLGİLERİ ile döşeme statik ve betonarme hesap sonuçlarını seçerek alın.",
            ),
        )
    notes = _Notes()
    panels = [Panel(printed) for printed in tables.panels.values()]
    usable = [panel for panel in panels if not panel.unreadable()]
    slabs = Slabs(tables, Plan(usable, tables.strips, list(tables.panels)))
    entries = PlacedList(panels[0].printed.line)
    for panel in panels:
        entries.put(named(panel) if panel.unreadable() else slabs.slab(panel), panel.printed.line)
        for message, line in _panel_notes(panel, slabs):
            notes.add(message, line, panel.name)
    models = _leave_out_faults(entries, {panel.name for panel in usable if panel.unsettled and panel.spans}, notes)
    for message, place in _report_notes(tables):
        notes.add(message, place)
    data = PlacedDict(1)
    data.put("slabs", entries, panels[0].printed.line)
    return Reading(data, (), list(notes.problems(file)), models)


def _panel_notes(panel: Panel, slabs: Slabs) -> Iterator[tuple[Text, int]]:
    line = panel.printed.line
    if why := panel.unreadable():
        yield Text("not read: {why}", "okunmadı: {why}", why=why), line
        return
    if why := panel.unsettled:
        yield Text("only sections are checked: {why}", "yalnız kesitler kontrol edildi: {why}", why=why), line
    if panel in slabs.walled:
        message = Text(
            "its dead load is unknown: it carries a wall besides g = {g} t/m²",
            "sabit yükü bilinmiyor: g = {g} t/m² dışında duvar yükü de var",
            g=panel.information.number("g") or "?",
        )
        yield message, slabs.walled[panel]
    if len(panel.thicknesses) > 1:
        yield Text("the tables give different thicknesses", "tablolardaki kalınlıklar birbirinden farklı"), line
    if slabs.material(panel) is None:
        yield Text("the material table does not settle its material", "malzemesi tablodan belirlenemedi"), line
    for way in ACROSS:
        if panel.row(way).text("donati") and panel.bars(way).unread:
            yield Text("some of its bars could not be read", "donatısının bir bölümü okunamadı"), panel.row(way).line


def _report_notes(tables: Tables) -> Iterator[tuple[Text, int | None]]:
    if len(tables.covers) != 1:
        message = Text(
            "`Plaklarda paspayı` is missing or has several values, so effective depths are unknown",
            "`Plaklarda paspayı` yok ya da birden çok değeri var; faydalı yükseklikler bilinmiyor",
        )
        yield message, None
    if tables.stray_rows:
        message = Text(
            "rows in the slab tables that belong to no panel were not read: {n}, from this line on",
            "döşeme tablolarında hiçbir döşemeye bağlanamayan satırlar okunmadı: bu satırdan başlayarak {n} adet",
            n=len(tables.stray_rows),
        )
        yield message, tables.stray_rows[0]
    if len(tables.walls) == _MOST_WALLS:
        message = Text(
            "the table of walls fills its page and may be cut short, so other panels may carry walls too",
            "duvar tablosu sayfayı dolduruyor ve kesilmiş olabilir; başka döşemelerde de duvar bulunabilir",
        )
        yield message, tables.walls[-1][0]
    titles = sorted(map(printable, tables.other_titles), key=lambda title: not _OF_SLABS.search(fold(title)))
    message = Text(
        "only the slabs' materials, cover, loads, spans, design moments and bars were read; "
        "not their deflections, crack widths, wall loads or punching, nor any other part{parts}",
        "yalnız döşemelerin malzemesi, paspayı, yükleri, açıklıkları, tasarım momentleri ve donatısı okundu; "
        "sehim, çatlak genişliği, duvar yükleri, zımbalama ve diğer bölümler okunmadı{parts}",
        parts=f" ({'; '.join(titles[:_MOST_TITLES])}{'; ...' * (len(titles) > _MOST_TITLES)})" if titles else "",
    )
    yield message, None


def _leave_out_faults(entries: list[PlacedDict], unsettled: set[str], notes: _Notes) -> dict[str, SolidSlab]:
    """Takes out whatever would make the design invalid, and returns the slabs that remain. A slab that loses a value
    loses its edges too, so that no computed moment stands in for a printed one."""

    def note(entry: PlacedDict, fault: Invalid) -> None:
        why = Text("left out: {why}", "dikkate alınmadı: {why}", why=fault.problem(None).message)
        notes.add(why, locate(None, entry, fault.at).line, entry["id"])

    models, detached = {}, set()
    for entry in entries:
        while entry["id"] not in models:
            try:
                models[entry["id"]] = SolidSlab.model_validate(entry)
            except ValidationError as error:
                fault = explain(error, SolidSlab.file_keys())[0]
                note(entry, fault)
                detached.add(entry["id"])
                _drop(entry, fault)
    # The neighbours of a panel that is not settled must not settle it by naming it on all four sides.
    detached |= {name for name in unsettled if not models[name].edges}
    by_name = {entry["id"]: entry for entry in entries}
    for _ in entries:
        for entry in entries if detached else ():
            if _detach(entry, detached):
                models[entry["id"]] = SolidSlab.model_validate(entry)
        faults = list(layout_faults(Floor(models.values()), Names(models)))
        if not faults:
            break
        for slab, fault in faults:
            note(by_name[slab.id], fault)
            detached.add(slab.id)
            if not slab.edges and _drop(by_name[slab.id], fault):
                models[slab.id] = SolidSlab.model_validate(by_name[slab.id])
    return models


def _drop(entry: PlacedDict, fault: Invalid) -> bool:
    key = str(fault.at[0]) if fault.at else "id"
    keys = [key] if key in entry and key != "id" else [key for key in entry if key != "id"]
    # The concrete's strength is not known without its factor, nor one face's bars without the other's.
    keys += {"concrete_factor": ["concrete"], "top": ["bottom"], "bottom": ["top"]}.get(key, [])
    for gone in keys:
        entry.pop(gone, None)
    return bool(keys)


def _detach(entry: PlacedDict, detached: set[str]) -> bool:
    """Unknown edges for the detached slabs, and for their neighbours an edge whose bars are not all known."""
    edges: dict[str, Any] = entry.get("edges", {})
    lost = [side for side, edge in edges.items() if entry["id"] in detached or detached.intersection(edge)]
    for side in lost:
        del edges[side]
        if "doubts" in entry and f"top.{side}" not in entry["doubts"]["bars"]:
            entry["doubts"]["bars"].append(f"top.{side}")
    return bool(lost)
