"""Points, lines, levels and angles, as a design file writes them."""

import math
from collections.abc import Callable
from typing import Annotated

from checker.base.problems import Invalid, quoted
from checker.base.text import Text
from checker.design import units
from checker.design.fields import Notation, Schema, measured
from checker.design.units import Measure
from checker.geometry import TOLERANCE, Point, Segment

MOST_CORNERS = 200
_COORDINATE = Measure(units.LENGTH, "m", -10_000, 10_000, typical=5)
_DEGREES = {"deg": 1.0, "°": 1.0, "derece": 1.0}
_SLOPE = Measure(_DEGREES, "deg", 0, 60, typical=30)
_GRADIENT = Measure({"%": 0.01}, "%", 0, 170, typical=15)


def _read_point(value: object) -> Point:
    if isinstance(value, list | tuple) and len(value) == 2 and not any(isinstance(v, list | tuple) for v in value):
        return _COORDINATE.read(value[0]), _COORDINATE.read(value[1])
    raise Invalid(
        Text("expected a point, found {value}", "nokta bekleniyordu, bulunan: {value}", value=quoted(value)),
        Text(
            "Write x and y in metres, with a dot for the decimals, like [2, 4.5].",
            "x ile y'yi metre olarak, ondalığı noktayla yazın, örneğin [2, 4.5].",
        ),
    )


def _read_points(value: object, least: int, most: int, hint: Text) -> tuple[Point, ...]:
    if not (isinstance(value, list | tuple) and least <= len(value) <= most):
        count = str(least) if least == most else f"{least}-{most}"
        raise Invalid(Text("expected a list of {n} points", "{n} noktalı bir liste bekleniyordu", n=count), hint)
    points = []
    for index, item in enumerate(value):
        try:
            points.append(_read_point(item))
        except Invalid as fault:
            raise fault.under(index) from None
    return tuple(points)


def _read_segment(value: object) -> Segment:
    hint = Text("Write its two ends, like [[0, 0], [5, 0]].", "İki ucunu yazın, örneğin [[0, 0], [5, 0]].")
    start, end = _read_points(value, 2, 2, hint)
    if math.dist(start, end) <= TOLERANCE:
        raise Invalid(Text("the two ends are one point", "iki uç aynı nokta"), hint)
    return start, end


def _read_outline(value: object) -> tuple[Point, ...]:
    hint = Text(
        "List the corners in order, like [[0, 0], [5, 0], [5, 4], [0, 4]].",
        "Köşeleri sırayla yazın, örneğin [[0, 0], [5, 0], [5, 4], [0, 4]].",
    )
    return _read_points(value, 3, MOST_CORNERS, hint)


def _read_slope(value: object) -> float:
    if isinstance(value, str) and "%" in value:
        return units.rounded(math.degrees(math.atan(_GRADIENT.read(value))))
    if not isinstance(value, str) or value.strip()[-1:].isdigit():
        if _SLOPE.read(value) == 0:
            return 0.0
        raise Invalid(
            Text("{value} could be degrees or per cent", "{value} derece de olabilir yüzde de", value=quoted(value)),
            Text("Write its unit, like 30 deg or 15 %.", "Birimini yazın, örneğin 30 deg ya da %15."),
        )
    return _SLOPE.read(value)


def in_metres(point: Point) -> list[float]:
    return [units.rounded(value / 1000) for value in point]


def _write_points(points: tuple[Point, ...]) -> list[list[float]]:
    return list(map(in_metres, points))


def _point_schema() -> Schema:
    return {"type": "array", "items": measured(_COORDINATE).schema(), "minItems": 2, "maxItems": 2}


def _points(read: Callable[[object], object], least: int, most: int, what: Text) -> Notation:
    schema = {"type": "array", "minItems": least, "maxItems": most}
    return Notation(read, _write_points, lambda: schema | {"items": _point_schema()}, _COORDINATE, what)


Position = Annotated[Point, Notation(_read_point, in_metres, _point_schema, _COORDINATE, Text("`[x, y]`", "`[x, y]`"))]
Ends = Annotated[Segment, _points(_read_segment, 2, 2, Text("two points `[x, y]`", "iki `[x, y]` noktası"))]
Outline = Annotated[
    tuple[Point, ...], _points(_read_outline, 3, MOST_CORNERS, Text("corners `[x, y]`", "`[x, y]` köşeleri"))
]
Level = Annotated[float, measured(Measure(units.LENGTH, "mm", -20_000, 20_000, typical=300))]
Elevation = Annotated[float, measured(Measure(units.LENGTH, "m", -200, 1000, typical=6))]
# Both in degrees.
Angle = Annotated[float, measured(Measure(_DEGREES, "deg", -360, 360, typical=30))]
_WITH_UNIT = Text("number with `deg` or `%`", "`deg` ya da `%` ile sayı")
Slope = Annotated[float, Notation(_read_slope, _SLOPE.write, measured(_SLOPE).schema, what=_WITH_UNIT)]
