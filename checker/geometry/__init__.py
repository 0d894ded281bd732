"""Shapes on plan, in millimetres, with y to the north. Here, only `polygons` imports shapely."""

Point = tuple[float, float]
Segment = tuple[Point, Point]

# Points closer than this are one point, members closer than this touch, and levels closer than this are one level.
TOLERANCE = 20.0
