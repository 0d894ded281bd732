"""Drawings of a report, as self-contained SVG that a page or a PDF can embed.

They show what the design states and what the checks found, and leave out whatever is unknown.
"""

from checker.base.text import Language
from checker.design.types import SYSTEMS
from checker.evaluate.results import SlabReport
from checker.report.drawings import palette
from checker.report.drawings.plan import floor_plans
from checker.report.drawings.sheet import Drawing

__all__ = ["Drawing", "floor_plans", "palette", "slab_drawings"]


def slab_drawings(slab_report: SlabReport, lang: Language) -> list[Drawing]:
    """The drawings that this slab has enough known values for."""
    kind = SYSTEMS[slab_report.scope.system.name]
    found = (kind.part(name)(slab_report, lang) for name in kind.drawings)
    return [drawing for some in found for drawing in (some if isinstance(some, list) else [some]) if drawing]
