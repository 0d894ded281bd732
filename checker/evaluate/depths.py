"""What a stated effective depth is measured against."""

from typing import Any

from checker.base.text import Text
from checker.engine import OutOfRange
from checker.evaluate.quantities import stated
from checker.evaluate.scope import Scope
from checker.rulebook.unknown import Unknown, combined


def _insets(scope: Scope) -> list[Any]:
    """The distance from the cover to the bars' centre at each location that takes this stated depth."""
    paths = scope.system.quantities["effective_depth"].inputs

    def key_used(place: Scope) -> str | None:
        return next((key for value, key in (stated(place, path) for path in paths) if value is not None), None)

    insets = [place["bar_inset"] for place in scope.each("bars") if key_used(place) == f"depth.{scope.at}"]
    if not insets:
        raise OutOfRange(Text("no section takes this depth", "bu faydalı yüksekliği kullanan kesit yok"))
    return insets


def deepest_inset(scope: Scope) -> Any:
    insets = _insets(scope)
    unknown = combined(insets)
    return max(insets) if unknown is None else unknown


def deepest_known_inset(scope: Scope) -> float:
    return max((inset for inset in _insets(scope) if not isinstance(inset, Unknown)), default=0.0)


def stated_share(scope: Scope) -> float:
    if not scope.slab.depth:
        return 1.0
    return float(scope["effective_depth"] / (scope["thickness"] - scope["cover"] - scope["bar_inset"]))


def inner_capacity(scope: Scope) -> float:
    """The capacity of span bars that lie on the main ones, if it is the main ones that have the stated cover."""
    depth = scope["thickness"] - scope["cover_to_centre"] - scope["inner_rise"]
    return float(scope.supposing({"effective_depth": depth})["moment_capacity"])
