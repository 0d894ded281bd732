"""Small drawn floors for tests, and the same floors moved, mirrored and turned."""

import math

import checker
from tests.floors import panel


def box(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def beam(id, start, end, **keys):
    return {"id": id, "beam": [list(start), list(end)], "width": "250 mm", "depth": "600 mm"} | keys


def frame(x0, y0, x1, y1, prefix="K"):
    """Four beams round a rectangle, named by their sides: KW, KE, KS and KN."""
    ends = {"W": (x0, y0, x0, y1), "E": (x1, y0, x1, y1), "S": (x0, y0, x1, y0), "N": (x0, y1, x1, y1)}
    return [beam(prefix + side, line[:2], line[2:]) for side, line in ends.items()]


def drawn(id="D1", outline=None, **keys):
    """The slab of `tests.floors.panel`, drawn."""
    slab = {key: value for key, value in panel(id, **keys).items() if key not in ("lx", "ly", "edges", "support_width")}
    return {"storey": "1", "outline": outline or box(0, 0, 4, 5)} | slab


def floor(supports, *slabs, **storey):
    return {"format": 1, "storeys": [{"id": "1", "supports": supports} | storey], "slabs": list(slabs)}


def sides(design, slab="D1"):
    (found,) = (s for s in checker.check(design, cures=False).to_dict()["slabs"] if s["id"] == slab)
    return {side["at"]: side for side in found["sides"]}


def transformed(design, move=(0, 0), degrees=0, mirror=False):
    """Mirrored west for east, then turned with its bars, then moved."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def point(at):
        x, y = -at[0] if mirror else at[0], at[1]
        return [round(x * cos - y * sin + move[0], 9), round(x * sin + y * cos + move[1], 9)]

    def support(entry):
        placed = {key: list(map(point, entry[key])) for key in ("beam", "wall") if key in entry}
        return entry | (placed or {"column": point(entry["column"]), "angle": degrees})

    def slab(entry):
        lines = [line | {end: point(line[end]) for end in ("from", "to")} for line in entry["loads"].get("line", ())]
        changes = {"outline": list(map(point, entry["outline"])), "loads": entry["loads"] | {"line": lines}}
        changes["holes"] = [list(map(point, hole)) for hole in entry.get("holes", ())]
        changes["top"] = {mirrored(at) if mirror else at: bars for at, bars in entry["top"].items()}
        return entry | changes | {"angle": degrees}

    storeys = [storey | {"supports": list(map(support, storey["supports"]))} for storey in design["storeys"]]
    return design | {"storeys": storeys, "slabs": list(map(slab, design["slabs"]))}


def mirrored(at):
    return at and at.replace("west", "?").replace("east", "west").replace("?", "east")
