"""A plate's results over the plan: moments, the use of its bars, its deflected shape, and how it collapses.

Each slab shows its own part of the elastic plate, so a plate that several share is drawn once. A mechanism is whole.
"""

from collections.abc import Sequence

import numpy as np
import shapely

from checker.base.text import Language, Text
from checker.engine.limit.bernstein import QUADRATIC, values
from checker.engine.limit.strength import ABSENT, as_triples, strength_at
from checker.engine.limit.upper import Mechanism
from checker.engine.plate.equilibrium import product
from checker.engine.plate.problem import Plate
from checker.engine.plate.triangulation import Floats
from checker.evaluate.scope import Scope
from checker.geometry.polygons import Shape
from checker.report.drawings import palette
from checker.report.drawings.canvas import Canvas
from checker.report.drawings.contours import NODES, Grid, colour_bar, round_step
from checker.report.drawings.labels import heart
from checker.report.drawings.sheet import Box, Drawing, Pen
from checker.report.drawings.symbols import EDGES, THIN, Key, legend
from checker.slabs.plate import bounds
from checker.slabs.plate.forces import effects
from checker.slabs.plate.surroundings import alone

# In pixels: the room for a field and for a mechanism, and the spacing of the points that each is read at.
_FIELD, _MECHANISM = (270, 210), (520, 340)
_FINE, _STROKES = 3.5, 7
_NO_LINE = Pen("none", 0)
_SAGGING = Pen(palette.INK), Text("yield line, bottom bars", "kırılma çizgisi, alt donatı")
_HOGGING = Pen(palette.ORANGES[4], 1, "5 2"), Text("yield line, top bars", "kırılma çizgisi, üst donatı")
_USE = (0.25, 0.5, 0.75, 1.0, 1.5), (*palette.BLUES[:4], palette.ORANGES[2], palette.ORANGES[4])
_BARE = "#b9bfc7", Text("tension, and no bars", "çekme var, donatı yok")
# Tension where there are no bars is shown from this share of the slab's greatest yield moment.
_NOTICEABLE = 0.1


def fields(scope: Scope, lang: Language) -> list[Drawing]:
    """Under the full design load."""
    elastic, own = effects(scope).elastic, alone(scope)
    shape = shapely.transform(own.shapes[scope.slab.id], lambda points: points - own.origin)
    grid = Grid(elastic.mesh, shape, _FINE / _canvas(shape, _FIELD, lang).scale)
    if not grid.inside.any():
        return []
    turn = np.radians(scope.slab.angle or 0.0)
    x, y = np.array([np.cos(turn), np.sin(turn)]), np.array([-np.sin(turn), np.cos(turn)])
    to_bars = np.column_stack([product(x, x), product(y, y), product(x, y)])
    moments = grid.sample(elastic.moments(NODES).sum(axis=-1)) @ to_bars
    drawings = []

    def add(canvas: Canvas, title: Text, *keys: Key) -> None:
        legend(canvas.sheet, keys)
        drawings.append(canvas.sheet.drawing(title.render(lang)))

    def pane(field: Floats, levels: Sequence[float], fills: Sequence[str]) -> Canvas:
        canvas = _canvas(shape, _FIELD, lang)
        _bands(canvas, grid, field, levels, fills)
        return canvas

    for axis, name in enumerate(("mx", "my")):
        field = moments[..., axis] / 1e3
        # The scale leaves out the peaks at points, which have no finite height.
        low, high = np.quantile(field[grid.inside], (0.005, 0.995))
        scale = _signed(field, max(-low, high / 2), max(high, -low / 4))
        title = Text("Elastic {name}, kNm/m, sagging +", "Elastik {name}, kNm/m, altta çekme +", name=name)
        add(_finished(pane(field, *scale), elastic.mesh.plate, shape, *scale), title)
    zones = next(bounds.cases(scope)).proof.patterns[0].model.zones
    faces = strength_at(grid.places.reshape(-1, 2), zones)
    capacities = [(as_triples(face) @ to_bars[:, :2]).reshape(*grid.inside.shape, 2) for face in faces]
    used, bare = _use(moments, np.concatenate(capacities, axis=-1), max(face.max() for face in faces))
    canvas = pane(used, *_USE)
    unreinforced = grid.above(np.minimum(bare / _NOTICEABLE - 1, 1 - used), 0)
    canvas.draw(unreinforced.buffer(0).simplify(0.4 / canvas.scale), _NO_LINE, *_BARE)
    keys = list(canvas.keys.values())
    title = Text(
        "Elastic moment / capacity; over 1 must redistribute", "Elastik moment / kapasite; 1'in üstü dağıtılmalı"
    )
    add(_finished(canvas, elastic.mesh.plate, shape, *_USE), title, *keys)
    sag = grid.sample(elastic.deflections(NODES).sum(axis=-1))
    sag *= 100 / np.abs(sag).max()
    title = Text("Deflected shape, % of the greatest, down +", "Sehim biçimi, en büyüğün %'si, aşağı +")
    add(_finished(pane(sag, *_signed(sag)), elastic.mesh.plate, shape, *_signed(sag)), title)
    return drawings


def _use(moments: Floats, capacities: Floats, largest: float) -> tuple[Floats, Floats]:
    """Wood and Armer's moments over the capacity of each layer, and over the greatest where a layer is absent."""
    twist, needs = np.abs(moments[..., 2:]), []
    for direct in (moments[..., :2], -moments[..., :2]):
        other = direct[..., ::-1]
        relieved = np.divide(twist**2, -other, out=np.repeat(twist, 2, axis=-1), where=other < -twist)
        needs.append(np.maximum(direct + relieved, 0))
    need, present = np.concatenate(needs, axis=-1), capacities > 2 * ABSENT * largest
    return (need / capacities * present).max(axis=-1), (need / capacities.max() * ~present).max(axis=-1)


def mechanism(scope: Scope, lang: Language, below: float = 1) -> Drawing | None:
    bound, own = bounds.upper(scope), alone(scope)
    if not (bound.mechanism and (bound.factor or 0.0) < below):
        return None
    found, plate = bound.mechanism, bound.mechanism.mesh.plate
    shape = shapely.union_all([shapely.make_valid(shapely.Polygon(one.outline, one.holes)) for one in plate.regions])
    canvas = _canvas(shape, _MECHANISM, lang)
    grid = Grid(found.mesh, shape, _FINE / canvas.scale)
    fall = grid.sample(found.deflections(NODES))
    greatest = float(np.abs(fall).max())
    levels, fills = _signed(100 * fall / greatest)
    # Paler by one, so that the yield lines stand out.
    paler = dict(zip(palette.BLUES, (palette.PAPER, *palette.BLUES), strict=False))
    fills = [paler.get(fill, fill) for fill in fills]
    _bands(canvas, grid, 100 * fall / greatest, levels, fills)
    _supports(canvas, plate, shape)
    _yield_lines(canvas, found, Grid(found.mesh, shape, _STROKES / canvas.scale))
    for name in own.group if len(own.group) > 1 else ():
        x, y = own.point(heart(own.shapes[name]))
        canvas.sheet.text(canvas.point((x, y)), name, 10, bold=name == scope.slab.id)
    colour_bar(canvas.sheet, levels, fills, lang)
    fills_are = Text("shading: movement, % of the greatest", "renkler: yer değiştirme, en büyüğün %'si")
    legend(canvas.sheet, [Key(fills_are.render(lang)), *canvas.keys.values()])
    title = Text(
        "Mechanism at {factor} times the design load ({pattern})",
        "Tasarım yükünün {factor} katında göçme mekanizması ({pattern})",
        factor=bound.factor,
        pattern=bound.pattern,
    )
    return canvas.sheet.drawing(title.render(lang))


def _yield_lines(canvas: Canvas, found: Mechanism, grid: Grid) -> None:
    """The kinks along edges, and a short stroke across each principal curvature. Both are as bold as they turn."""
    spacing, mesh = _STROKES / canvas.scale, found.mesh
    at = grid.inside
    curvatures = np.einsum("pc,pcij->pij", values(QUADRATIC, grid.shares[at]), found.curvatures[grid.triangles[at]])
    sizes, ways = np.linalg.eigh(curvatures)
    # Each eigenvector lies along the yield line of the other curvature.
    half = 0.55 * spacing * ways.swapaxes(1, 2)[:, ::-1]
    strokes = grid.points[at][:, None, None] + np.stack([-half, half], axis=2)
    ends = np.concatenate([mesh.points[mesh.edges[found.lines.edges]], strokes.reshape(-1, 2, 2)])
    turns = np.concatenate([found.rotations.mean(axis=1), spacing * sizes.ravel()])
    # Against the slope of the whole mechanism, which no refinement changes.
    slope = np.abs(found.control).max() / np.sqrt(grid.shape.area)
    weights = np.digitize(np.abs(turns) / min(slope, np.abs(turns).max() / 3), (0.12, 0.4, 1.2))
    for sign, (pen, name) in ((-1, _HOGGING), (1, _SAGGING)):
        for weight, width in enumerate((0.4, 1.0, 2.2), 1):
            lines = shapely.multilinestrings(shapely.linestrings(ends[(weights == weight) & (sign * turns > 0)]))
            runs = [[canvas.point(end) for end in line.coords] for line in shapely.get_parts(shapely.line_merge(lines))]
            canvas.sheet.lines(runs, pen._replace(width=width))
            if runs:
                canvas.key(name, Key("", pen=pen._replace(width=1.6)))


def _canvas(shape: Shape, room: tuple[int, int], lang: Language) -> Canvas:
    west, south, east, north = shape.bounds
    scale = min(room[0] / (east - west), room[1] / (north - south))
    rim = 3 / scale
    return Canvas(Box(west - rim, south - rim, east - west + 2 * rim, north - south + 2 * rim), scale, lang)


def _signed(field: Floats, below: float = 100, above: float = 100) -> tuple[list[float], list[str]]:
    """Round levels, and the fills around them. Each side of zero has its own scale, shown as far as the field goes."""
    most = len(palette.BLUES)
    fall, rise = round_step(below, most), round_step(above, most)
    # Less than a tenth of a step is the mesh's noise at an edge that turns freely.
    down, up = (int(np.clip(np.ceil(steps - 0.1), 0, most)) for steps in (-field.min() / fall, field.max() / rise))
    fills = [*palette.ORANGES[:down][::-1], *palette.BLUES[: max(up, 1)]]
    return [count * (fall if count < 0 else rise) for count in range(1 - down, max(up, 1))], fills


def _bands(canvas: Canvas, grid: Grid, field: Floats, levels: Sequence[float], fills: Sequence[str]) -> None:
    canvas.draw(grid.shape, _NO_LINE, fills[0])
    for level, fill in zip(levels, fills[1:], strict=True):
        canvas.draw(grid.above(field, level).buffer(0).simplify(0.4 / canvas.scale), _NO_LINE, fill)


def _supports(canvas: Canvas, plate: Plate, shape: Shape) -> None:
    canvas.draw(shape, THIN)
    near = shape.buffer(1 / canvas.scale, join_style="mitre")
    for fixed, name in ((False, Text("support", "mesnet")), (True, EDGES["fixed"][1])):
        lines = shapely.MultiLineString([one.line for one in plate.supports if one.fixed == fixed])
        pen = Pen(_BARE[0], 7) if fixed else Pen(palette.MUTED, 2.2)
        canvas.draw(shapely.line_merge(lines).intersection(near), pen, None, name)
    columns = shapely.MultiPoint([column.at for column in plate.columns]).intersection(near)
    canvas.draw(columns.buffer(3 / canvas.scale, cap_style="square"), THIN, palette.INK, Text("column", "kolon"))
    canvas.sheet.cover((0, 0), canvas.size)


def _finished(canvas: Canvas, plate: Plate, shape: Shape, levels: Sequence[float], fills: Sequence[str]) -> Canvas:
    _supports(canvas, plate, shape)
    colour_bar(canvas.sheet, levels, fills, canvas.lang)
    return canvas
