"""A plate on rigid supports, as both the elastic analysis and the bounds on its collapse load take it."""

from dataclasses import dataclass

Point = tuple[float, float]
Ring = tuple[Point, ...]
Line = tuple[Point, Point]


@dataclass(frozen=True)
class Region:
    """A part of one thickness. Regions that touch are one plate; where they overlap, the first holds."""

    outline: Ring
    thickness: float
    modulus: float = 30_000.0
    holes: tuple[Ring, ...] = ()


@dataclass(frozen=True)
class LineSupport:
    """Holds the plate up and down. A fixed one clamps the plate on each of its sides."""

    line: Line
    fixed: bool = False


@dataclass(frozen=True)
class Column:
    """A point that is held, or with a footprint, a rigid block that clamps the plate at its faces."""

    at: Point
    footprint: Ring = ()


@dataclass(frozen=True)
class AreaLoad:
    """A pressure on as much of the plate as lies within the outline: a whole panel, or a patch."""

    outline: Ring
    value: float
    case: int = 0


@dataclass(frozen=True)
class LineLoad:
    line: Line
    value: float
    case: int = 0


@dataclass(frozen=True)
class PointLoad:
    at: Point
    value: float
    case: int = 0


Load = AreaLoad | LineLoad | PointLoad


@dataclass(frozen=True)
class Plate:
    """Load cases are numbered from 0. No moment passes a hinge, but shear does; a fixed support overrides it."""

    regions: tuple[Region, ...]
    supports: tuple[LineSupport, ...] = ()
    columns: tuple[Column, ...] = ()
    loads: tuple[Load, ...] = ()
    hinges: tuple[Line, ...] = ()
    poisson: float = 0.2

    @property
    def cases(self) -> int:
        return 1 + max((load.case for load in self.loads), default=0)


def sides(ring: Ring) -> list[Line]:
    return list(zip(ring, (*ring[1:], *ring[:1]), strict=True))
