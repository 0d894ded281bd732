"""The advanced strip method on one slab: its moments, its reactions and the lengths of its elements."""

import math
from itertools import product
from typing import Any

from checker.base.text import Text
from checker.engine import OutOfRange, elements
from checker.engine.elements import Field
from checker.engine.elements_plan import Line, Plan, beyond, line_at, node_at
from checker.evaluate.doubts import OUR_CHOICE
from checker.evaluate.quantities import Found
from checker.evaluate.scope import Scope, remembered
from checker.rulebook.unknown import UnknownUsed
from checker.slabs.columns.model_elements import Section, line_name


def plan(scope: Scope) -> Plan:
    found: Plan | None = scope.slab.plan
    if found is None:
        raise UnknownUsed(scope.missing("spans"))
    return found


def section(scope: Scope) -> Section:
    plan(scope)
    found: Section = scope.fact("section")
    return found


@remembered
def _proposed(scope: Scope) -> Field:
    slab, floor = scope.slab, plan(scope)
    if slab.loads.line:
        raise OutOfRange(
            Text(
                "the advanced strip method takes uniform load only", "ileri şerit yöntemi yalnız düzgün yayılı yük alır"
            )
        )
    walls = {line_at(*at): slab.wall_key(*at) for at in product(sorted(floor.cells), (0, 1), (0, 1)) if floor.wall(*at)}
    if missing := dict.fromkeys(f"walls.{key}" for key in walls.values() if key not in slab.walls):
        raise UnknownUsed(scope.missing(*missing))
    fixed = {line for line, key in walls.items() if slab.walls[key] == "fixed"}
    load = scope.need("design_load")
    return elements.solve(floor, load, elements.proposed_supports(floor, fixed, load, scope.need("wall_moment_ratio")))


@remembered
def _stated(scope: Scope) -> Field:
    proposed, stated = _proposed(scope), scope.slab.moments
    chosen = {line: stated.get(line_name(line), moment) for line, moment in proposed.supports.items()}
    return proposed if chosen == proposed.supports else elements.solve(proposed.plan, proposed.load, chosen)


def field(scope: Scope) -> Field:
    return (_proposed if scope.run.recompute else _stated)(scope.whole)


def _span_moment(moments: Field, at: Section) -> float:
    if at.strip == "main":
        return moments.span(at.cell, at.way)
    sides = [side for side in (0, 1) if moments.plan.wall(at.cell, 1 - at.way, side)]
    return max(moments.edge_span(at.cell, at.way, side) for side in sides)


def _support_moment(scope: Scope, line: Line) -> float:
    """The bars are checked for all of a stated moment, even where equilibrium has use for less."""
    used = field(scope).supports.get(line, 0.0)
    return float(used if scope.run.recompute else scope.slab.moments.get(line_name(line), used))


def is_ours(scope: Scope) -> bool:
    """Whether any support moment is one that we chose."""
    lines = _proposed(scope).supports
    return any(moment and line_name(line) not in scope.slab.moments for line, moment in lines.items())


@remembered
def _at_best(scope: Scope) -> Field:
    """Each support whose moment is not stated holds as much as its strongest bars."""
    stated = _stated(scope)
    most: dict[Line, float] = {}
    for place in scope.each("section"):
        at = section(place)
        if at.end is not None and line_name(line := line_at(at.cell, at.way, at.end)) not in scope.slab.moments:
            most[line] = max(most.get(line, 0.0), float(place["moment_capacity"]))
    return elements.solve(stated.plan, stated.load, {line: most.get(line, m) for line, m in stated.supports.items()})


def _shared_out(scope: Scope, mean: float) -> float:
    """A section's part of the mean moment along its support."""
    at = section(scope)
    if at.strip == "wall":
        return mean / 3 if at.label.endswith(".edge") else mean
    column, middle = elements.concentrate(mean, scope.need("concentration"))
    return column if at.strip == "column" else middle


def moment(scope: Scope) -> Any:
    at, hopeful = section(scope), scope.run.at_best and scope["layout_is_ours"]
    if at.end is None:
        return _span_moment(_at_best(scope.whole) if hopeful else field(scope), at)
    line = line_at(at.cell, at.way, at.end)
    if scope.fact("mean"):
        return _proposed(scope.whole).supports[line]
    if hopeful and line_name(line) not in scope.slab.moments:
        return 0.0
    return _shared_out(scope, _support_moment(scope, line))


def service_moment(scope: Scope) -> float:
    """Under the elastic support moments, whatever the design has made of them."""
    at, moments = section(scope), _proposed(scope.whole)
    if at.end is None:
        return _span_moment(moments, at)
    return _shared_out(scope, moments.supports.get(line_at(at.cell, at.way, at.end), 0.0))


def column_strip_width(scope: Scope) -> Any:
    """To one side of the column's axis: half the widest element on this line."""
    at, moments = section(scope), field(scope)
    if at.strip != "column":
        raise OutOfRange(Text("this is no column strip", "burası kolon şeridi değil"))
    sides = [side for side in (0, 1) if moments.plan.props(node_at(at.cell, at.way, 1, side))]
    cells = at.cell, beyond(at.cell, at.way, 1)
    return max(moments.reach(cell, 1 - at.way, side) for cell in cells for side in sides) / 2


def balancing_moment(scope: Scope) -> float:
    """The span moment that the stated support moments leave, whether or not the run recomputes."""
    return _span_moment(_stated(scope.whole), section(scope))


def greater_support_moment(scope: Scope) -> float:
    at, floor = section(scope), plan(scope)
    lines = [line_at(at.cell, at.way, end) for end in (0, 1)]
    if scope.run.at_best and not any(line_name(line) in scope.slab.moments for line in lines):
        raise OutOfRange(OUR_CHOICE)
    return float(
        max(
            _support_moment(scope, line_at(at.cell, at.way, end))
            * (1 if floor.wall(at.cell, at.way, end) else scope.need("concentration"))
            for end in (0, 1)
        )
    )


def on_corners(scope: Scope) -> bool:
    at, floor = section(scope), plan(scope)
    return any(floor.props(node_at(at.cell, 0, i, j)) for i, j in product((0, 1), repeat=2))


def _element(scope: Scope) -> tuple[float, float, float]:
    """Length, hogging moment and sagging moment. On a wall it is the element in front of the section."""
    at, moments = section(scope), field(scope)
    if at.strip != "wall":
        cell, end, side = scope.fact("element")
        length, sagging = moments.corner(cell, at.way, end, side)
        return length, moments.support(cell, at.way, end), sagging
    assert at.end is not None
    length, hogging = moments.reach(at.cell, at.way, at.end), moments.support(at.cell, at.way, at.end)
    kind = 2 if moments.plan.corridor(at.cell, at.way) else 1
    return length, hogging, max(0.0, elements.moment_sum(kind, moments.load, length) - hogging)


def element_length(scope: Scope) -> float:
    return _element(scope)[0]


def element_hogging(scope: Scope) -> float:
    return _element(scope)[1]


def element_sagging(scope: Scope) -> float:
    return _element(scope)[2]


def shear(scope: Scope) -> float:
    return field(scope).shear


@remembered
def _reactions(scope: Scope) -> dict[Any, float]:
    return field(scope).reactions


def carried_load(scope: Scope) -> float:
    return sum(_reactions(scope.whole).values())


def plan_area(scope: Scope) -> float:
    return plan(scope).area


def hogging_length(scope: Scope) -> float:
    length, hogging, sagging = _element(scope)
    if sagging <= 0:
        return length
    return elements.hogging_length(length, max(hogging / sagging, scope.need("element_ratio_limit")))


def column_force(scope: Scope) -> Found:
    """The load of the elements that rest here, unless the design states more."""
    if not math.isclose(scope.need("carried_load"), scope.need("whole_load"), rel_tol=1e-6):
        raise OutOfRange(Text("the reactions do not add up to the load", "tepkilerin toplamı yükü vermiyor"))
    force = _reactions(scope.whole)[scope.fact("node")]
    stated = scope.fact("connection").force
    if stated is not None and stated > force and not scope.run.recompute:
        return Found(stated, origin="given")
    return Found(force, Text("the load of its corner-supported elements", "köşeden mesnetli elemanlarının yükü"))


def has_columns(scope: Scope) -> bool:
    floor = plan(scope)
    return any(len(floor.around(node)) == 4 for node in floor.points)


def clear_span(scope: Scope) -> float:
    """A support of unstated size takes nothing off."""
    slab, (_, _, cell, way, _), floor = scope.slab, section(scope), plan(scope)
    length = floor.length(cell, way)
    for end in (0, 1):
        if floor.wall(cell, way, end):
            length -= (slab.support_width or 0.0) / 2
        else:
            nodes = [node for side in (0, 1) if floor.props(node := node_at(cell, way, end, side))]
            shapes = [slab.connection(node).column for node in nodes]
            length -= min(shape.outline[way] if shape else 0.0 for shape in shapes) / 2
    return length


def span_kind(scope: Scope) -> str:
    """A leg of the slab, between two walls, is taken to span one way."""
    at = section(scope)
    return "one-way" if plan(scope).corridor(at.cell, 1 - at.way) else "two-way"


def span_support(scope: Scope) -> str:
    slab, at, floor = scope.slab, section(scope), plan(scope)
    ends = [(at.cell, at.way, end) for end in (0, 1)]
    held = sum(not floor.wall(*end) or slab.walls.get(slab.wall_key(*end)) == "fixed" for end in ends)
    return ("simple", "end", "inner")[held]


def deflection(scope: Scope) -> float:
    raise OutOfRange(
        Text(
            "the advanced strip method gives no deflection; it needs a plate analysis",
            "ileri şerit yöntemi sehim vermez; plak çözümü gerekir",
        )
    )
