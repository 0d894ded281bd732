"""What formulas cannot say about a ground-bearing floor: the range of each method, and which one gave a result."""

import math
from itertools import pairwise
from typing import Any

from checker.base.tables import table
from checker.base.text import Text
from checker.engine import OutOfRange, ground, ground_losberg
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope

_LARGE = Text(
    "No size is stated, so the slab is taken to be large beside the reach of its loads.",
    "Boyut verilmediğinden döşemenin, yüklerin etki alanına göre büyük olduğu kabul edildi.",
)
_PLAIN = Text(
    "Neither mesh nor fibres are stated, so the concrete is taken as plain: it has no sagging capacity once cracked.",
    "Hasır ya da lif verilmediğinden beton donatısız kabul edildi: çatladıktan sonra pozitif moment taşımaz.",
)
_UNSTATED = Text(
    "Neither mesh nor fibres are stated, so the stated sagging capacity is taken without a check.",
    "Hasır ya da lif verilmediğinden, verilen pozitif moment kapasitesi denetlenmeden kabul edildi.",
)
_POSITIONS = {
    "interior": Text("interior", "iç bölgede"),
    "edge": Text("at an edge", "kenarda"),
    "corner": Text("at a corner", "köşede"),
}
_GROUPS = {1: Text("single load", "tek yük"), 2: Text("twin loads", "ikiz yük"), 4: Text("four loads", "dörtlü yük")}


def reinforcement(scope: Scope) -> str:
    """`unstated` where a sagging capacity shows that there is some, without saying what."""
    slab = scope.slab
    if slab.mesh or slab.fibres:
        return "both" if slab.mesh and slab.fibres else "mesh" if slab.mesh else "fibres"
    if slab.mesh is None:
        if slab.capacity and slab.capacity.sagging:
            scope.assume(_UNSTATED)
            return "unstated"
        scope.assume(_PLAIN)
    return "plain"


def welded_area(scope: Scope) -> float:
    mesh = scope.slab.mesh
    return min(mesh.mesh_area, mesh.cross.area) if mesh else 0.0


def loose_area(scope: Scope) -> float:
    mesh = scope.slab.mesh
    return math.fsum(bars.area for bars in mesh.sets if not bars.mesh) if mesh else 0.0


def wire_diameter(scope: Scope) -> float:
    return scope.slab.mesh.diameter if scope.slab.mesh else 0.0


def _fit(scope: Scope, x: float, y: float) -> None:
    """Declines a slab that is smaller than the method assumes."""
    size = scope.slab.size
    if size is None:
        scope.assume(_LARGE)
    elif size.x < x or size.y < y:
        raise OutOfRange(
            Text(
                "the slab is smaller than the {x} × {y} m that the method assumes",
                "döşeme, yöntemin varsaydığı {x} × {y} m boyutundan küçük",
                x=round(x / 1000, 2),
                y=round(y / 1000, 2),
            )
        )


def _ratio(scope: Scope, greatest: float) -> float:
    radius: float = scope.need("stiffness_radius")
    ratio: float = scope.need("load_radius") / radius
    if ratio > greatest:
        raise OutOfRange(
            Text(
                "the loaded area is too large for the formula: a/l = {ratio}, over {greatest}",
                "yük alanı bağıntı için çok büyük: a/l = {ratio}, sınır {greatest}",
                ratio=round(ratio, 3),
                greatest=greatest,
            )
        )
    around = 2 * (scope.need("foot_radius") + radius)
    _fit(scope, around + scope["spacing_x"], around + scope["spacing_y"])
    return ratio


def meyerhof_ratio(scope: Scope) -> float:
    return _ratio(scope, scope.need("meyerhof_range"))


def elastic_ratio(scope: Scope) -> float:
    return _ratio(scope, scope.need("elastic_range"))


def long_characteristic(scope: Scope) -> float:
    """λ, where the slab is long enough to act as an endless beam, and holds the strips one way or the other."""
    characteristic: float = scope.need("characteristic")
    least = math.pi / characteristic
    across = max(least, 2 * scope["strip_width"] + scope["aisle_width"]) if scope["in_strips"] else least
    size = scope.slab.size
    _fit(scope, *((least, across) if size and size.y > size.x else (across, least)))
    return characteristic


def _interior_only(scope: Scope) -> None:
    if scope.need("position") != "interior" and scope.need("load_units") > 1:
        raise OutOfRange(
            Text(
                "there is no elastic formula for separate loads at an edge or a corner",
                "kenarda ya da köşede ayrık yükler için elastik bağıntı yok",
            )
        )


def neighbours_moment(scope: Scope) -> float:
    _interior_only(scope)
    return ground.neighbours_moment(*map(scope.need, ("apart_x", "apart_y", "stiffness_radius", "poisson")))


def neighbours_deflection(scope: Scope) -> float:
    _interior_only(scope)
    return ground.neighbours_deflection(*map(scope.need, ("apart_x", "apart_y", "stiffness_radius")))


def _between(points: list[tuple[float, Any]], at: float) -> list[tuple[float, Any]]:
    """The entries of a table on either side of a key, each with its weight."""
    for (low, below), (high, above) in pairwise(points):
        if low <= at <= high:
            share = (at - low) / (high - low)
            return [(weight, entry) for weight, entry in ((1 - share, below), (share, above)) if weight]
    raise OutOfRange(
        Text(
            "outside Losberg's table: {at} is not between {low} and {high}",
            "Losberg tablosunun dışında: {at}, {low} ile {high} arasında değil",
            at=round(at, 3),
            low=points[0][0],
            high=points[-1][0],
        )
    )


def pressure_cone(radius: float, spacing: float = 0.0) -> tuple[float, float]:
    """Losberg's γ and t/l for a/l and, for twin loads, their spacing over l."""
    groups: dict[float, list[tuple[float, Any]]] = {}
    for row in table("losberg_twin" if spacing else "losberg_single").rows:
        groups.setdefault(float(row.get("spacing", 0)), []).append((float(row["radius"]), row))
    blocks = _between(list(groups.items()), spacing) if spacing else [(1.0, groups[0.0])]
    rows = [(outer * inner, row) for outer, block in blocks for inner, row in _between(block, radius)]
    peak, base = (sum(weight * float(row[column]) for weight, row in rows) for column in ("peak", "base"))
    return peak, base


def losberg_share(scope: Scope) -> float:
    if not scope.need("losberg_covers"):
        raise OutOfRange(
            Text(
                "Losberg's method is here for single and twin interior loads only",
                "Losberg yöntemi burada yalnız iç bölgedeki tek ve ikiz yükler içindir",
            )
        )
    ratio = _ratio(scope, math.inf)
    alone = ground_losberg.single(ratio, *pressure_cone(ratio)).moment
    spacing = (scope.need("apart_x") + scope.need("apart_y")) / scope["stiffness_radius"]
    if not spacing:
        return alone
    # Twin loads never carry more than two single ones.
    return max(alone / 2, ground_losberg.twin(ratio, spacing, *pressure_cone(ratio, spacing)).moment)


def collapse_load(scope: Scope) -> Found:
    """The load of the method that holds here, with its name."""
    position, units = scope.need("position"), int(scope.need("load_units"))
    if position == "corner" and units > 1:
        raise OutOfRange(
            Text("there is no formula for separate loads at a corner", "köşede ayrık yükler için bağıntı yok")
        )
    by_losberg = scope["ground_method"] == "losberg" and scope["losberg_covers"]
    group = _GROUPS[units]
    if units < scope["foot_count"]:
        group = Text("{group} (close loads merged)", "{group} (yakın yükler birleştirildi)", group=group)
    note = Text(
        "{method}: {group}, {position}",
        "{method}: {group}, {position}",
        method="Losberg" if by_losberg else "Meyerhof, TR34 (2000)",
        group=group,
        position=_POSITIONS[position],
    )
    return Found(scope.need("losberg_load" if by_losberg else "meyerhof_load"), note)
