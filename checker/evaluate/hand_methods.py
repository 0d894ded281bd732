"""Whether the hand methods describe a slab. One that they do not is never passed as if they did."""

from collections.abc import Iterator

from checker.base.sides import ACROSS
from checker.base.text import Text
from checker.design import Floor, Panel
from checker.engine import OutOfRange
from checker.evaluate.scope import Scope, remembered
from checker.geometry import TOLERANCE

_FLIGHT = Text(
    "it is a flight, which spans together with its landings", "sahanlıklarıyla birlikte çalışan bir merdiven koludur"
)
_SHAPE = Text("it is not a rectangle along its bars", "donatısı doğrultusunda bir dikdörtgen değildir")
_JOINT = Text("it joins another slab with no beam between them", "başka bir döşemeye kirişsiz olarak bitişir")
_PART = Text("a side is supported along only a part of its length", "bir kenarının yalnız bir bölümü mesnetlidir")
_UNHELD = Text("no beam or wall holds any of its sides", "hiçbir kenarı kirişe ya da perdeye oturmaz")
_PROPPED = Text(
    "it rests on a column, or on a support inside its outline", "kolona ya da dış hattının içindeki bir mesnede oturur"
)
_NO_SPAN = Text("its supports leave no clear span", "mesnetleri arasında net açıklık kalmaz")
_HELD_AFTER_ALL = Text(
    "a moment is stated at an edge that nothing holds", "mesnetsiz bir kenarında moment belirtilmiştir"
)
_HOLES = Text("it has a hole", "boşluğu vardır")
_POINTS = Text("it carries a point load", "tekil yük taşır")
_SLOPING_RIBS = Text("its ribs slope", "dişleri eğimlidir")
_LEFT_OUT = Text(
    "it needs the plate analysis, which was left out", "plak çözümü gerekir; bu çözüm kapsam dışı bırakıldı"
)


@remembered
def obstacle(scope: Scope) -> Text | None:
    """The first thing in the slab's own shape, supports or loads that the hand methods have no place for."""
    slab = scope.slab
    if isinstance(slab, Panel):
        return next(_obstacles(slab, scope.run.floor), None)
    return _POINTS if slab.loads.point else None


def _obstacles(panel: Panel, floor: Floor) -> Iterator[Text]:
    edges, plot = floor.edges(panel.id), floor.shape(panel.id)
    if floor.is_received(panel):
        from checker.design.plan_faults import plan_faults  # which imports shapely

        stated = floor.stated[panel.id]
        assert isinstance(stated, Panel)
        yield from (fault.message for fault in plan_faults(stated, floor))
    if vars(panel).get("flight"):
        yield _FLIGHT
    if plot and panel.lx is None:
        yield _SHAPE
    if not all(edge.beam for edge in edges.values()):
        yield _JOINT
    if plot:
        sides = floor.sides(panel.id)
        if any(0 < (side.supported_length or 0) < (side.length or 0) for side in sides):
            yield _PART
        if floor.props(panel.id):
            yield _PROPPED
        if not any(side.supported_length for side in sides):
            yield _UNHELD
        for direction, ends in ACROSS.items():
            if sum(edges[side].width or 0.0 for side in ends) / 2 + TOLERANCE >= getattr(panel, f"l{direction}"):
                yield _NO_SPAN
        if any(edge.support == "free" and panel.moments.get(at) for at, edge in edges.items()):
            yield _HELD_AFTER_ALL
    if panel.holes:
        yield _HOLES
    if panel.loads.point:
        yield _POINTS
    if panel.is_inclined and panel.type != "solid":
        yield _SLOPING_RIBS


def needs_plate(scope: Scope) -> bool:
    return scope.system.name == "plate" or obstacle(scope) is not None


def declined(scope: Scope) -> OutOfRange:
    """The one reason that every check gives which needs a hand method for this slab."""
    return OutOfRange(
        Text(
            "no hand method describes this slab, and only a solid one is analysed as a plate: {why}",
            "bu döşemeyi hiçbir el yöntemi kapsamıyor; plak çözümü ise yalnız plak döşemeler için yapılır: {why}",
            why=obstacle(scope),
        )
    )


def no_plate(scope: Scope) -> float:
    raise declined(scope)


def refuse_without_plate(scope: Scope) -> None:
    if not scope.run.plate:
        raise OutOfRange(_LEFT_OUT)
