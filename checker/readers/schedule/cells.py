"""A workbook's cell as the eye reads it: with what its number format adds, and what its fonts take away."""

import datetime
from typing import Any

from openpyxl.cell.rich_text import CellRichText

from checker.readers.schedule.number_formats import hides, shown
from checker.readers.schedule.sheet import Cell

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def read_cell(stored: Any, number_format: str | None = None) -> Cell | None:
    """The cell under its own format, or under another."""
    value = stored.value
    if value is None:
        return None
    if stored.data_type == "e":
        return Cell(str(value), "error")
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), "date")
    if isinstance(value, int | float):
        return shown(value, number_format or stored.number_format)
    text = "".join(map(_run_text, value)) if isinstance(value, CellRichText) else str(value)
    return shown(text.replace("_x000D_", " "), number_format or stored.number_format) if text.strip() else None


def is_hidden(stored: Any) -> bool:
    """Whether its format shows nothing of it."""
    return hides(stored.value if isinstance(stored.value, int | float) else "text", stored.number_format)


def is_struck(stored: Any) -> bool:
    """Whether a line runs through any of its text."""
    whole = bool(stored.has_style and stored.font.strike)
    if not isinstance(stored.value, CellRichText):
        return whole
    return any(whole if isinstance(run, str) else run.font.strike for run in stored.value if str(run).strip())


def _run_text(run: Any) -> str:
    """A raised digit stays raised, or the mark of a footnote would join the number before it."""
    return str(run) if isinstance(run, str) or run.font.vertAlign != "superscript" else str(run).translate(_RAISED)
