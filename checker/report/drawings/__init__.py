"""Drawings of a report, as self-contained SVG that a page or a PDF can embed.

They show what the design states and what the checks found, and leave out whatever is unknown.
"""

from checker.base.text import Language
from checker.evaluate.results import SlabReport
from checker.report.drawings import palette
from checker.report.drawings.grid import grid_drawing
from checker.report.drawings.panel import panel_drawing
from checker.report.drawings.plan import floor_plans
from checker.report.drawings.punching import punching_drawing
from checker.report.drawings.rib import rib_drawings
from checker.report.drawings.sheet import Drawing
from checker.report.drawings.strips import strip_drawing

__all__ = ["Drawing", "floor_plans", "palette", "slab_drawings"]


def slab_drawings(slab_report: SlabReport, lang: Language) -> list[Drawing]:
    """The drawings that this slab has enough known values for."""
    drawings = (
        strip_drawing(slab_report, lang) or panel_drawing(slab_report, lang),
        *rib_drawings(slab_report, lang),
        grid_drawing(slab_report, lang),
        punching_drawing(slab_report, lang),
    )
    return [drawing for drawing in drawings if drawing]
