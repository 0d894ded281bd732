"""The conditions of the two-way coefficients. The coefficients and their formulas are in the rule files."""

from checker.base.text import Text
from checker.engine import OutOfRange
from checker.evaluate.scope import Scope
from checker.slabs.panels.restraint import counted


def panel_load(scope: Scope) -> float:
    """The design load, provided that the panel is one that the table describes."""
    if scope["kind"] != "two-way":
        raise OutOfRange(
            Text(
                "the moment coefficients do not cover a panel with a free edge",
                "moment katsayıları serbest kenarlı döşemeyi kapsamaz",
            )
        )
    if scope.slab.loads.line:
        raise OutOfRange(
            Text("the moment coefficients do not cover a line load", "moment katsayıları çizgisel yükü kapsamaz")
        )
    if getattr(scope.slab, "method", "coefficients") in ("strip", "yield-line"):
        raise OutOfRange(Text("the design uses limit analysis", "tasarım limit analiz kullanıyor"))
    return float(scope["design_load"])


def moment(scope: Scope) -> float:
    """The panel's own moment. An edge that is restrained along only a part is taken both ways, and the worse holds."""
    own = float(scope["panel_moment"])
    simple = scope["simple_edges"]
    if not simple.partly:
        return own
    restrained = counted(scope, [side for side in simple.sides if side not in simple.partly])
    return max(own, float(scope.supposing({"simple_edges": restrained})["panel_moment"]))
