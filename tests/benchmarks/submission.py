"""An invented STA4CAD report and model with what makes a real pair hard to check. No storey repeats another.

Its plans have shafts, panels two bays wide, a skew side, stairs, balconies, joints and walls. Its bars follow its
moments, but some fall short, some panels are too thin, and long bar cells are cut. Beam tables and a picture make up
the 4 MB. 6 % of its spans have 30 % less steel than their moment needs, or else the minimum, and 4 % of its panels are
only 10 cm thick; badly designed, those shares are 50 % and 30 %.
"""

import math
import random
from dataclasses import replace
from itertools import accumulate

from tests.readers.sta4cad.buildings import Beam, Building, Column, Wall
from tests.readers.sta4cad.reports import RULE, Panel, encoded, row

STOREYS = ("DB", "DZ", "D1", "D2", "D3", "D4", "D5")
COLUMNS, ROWS, PANELS = 7, 6, 38
LOAD = 1.4 * 0.55 + 1.6 * 0.2  # t/m², from the g and q that `texts` prints
COVER, FYD, LEVER = 2.5, 3.65, 0.9  # cm, t/cm², and the lever arm's share of the depth


def _plan(rng):
    """Panels as (first column, last column, row). Row 0 holds the balconies."""
    cells = [(i, i, j) for j in range(1, ROWS + 1) for i in range(COLUMNS)]
    balconies = [(i, i, 0) for i in sorted(rng.sample(range(COLUMNS), 4))]
    for j in rng.sample(range(1, ROWS + 1), 4):
        i = rng.randrange(COLUMNS - 1)
        cells[cells.index((i, i, j))] = (i, i + 1, j)
        cells.remove((i + 1, i + 1, j))
    while len(balconies) + len(cells) > PANELS:
        cells.remove(rng.choice([cell for cell in cells if cell[2] > 1]))
    return balconies + cells


def _spacing(diameter, area, widest):
    return min(widest, math.floor(100 * math.pi * (diameter / 20) ** 2 / area))


def _bars(rng, moments, thickness, lists_left, weak):
    """Straight and bent bars for the span, then extra bars where the bent bars of two slabs would not do."""
    depth = thickness - COVER
    left, span, right = (100 * moment / (FYD * LEVER * depth) for moment in moments)
    span = span * 0.7 if rng.random() < weak else span
    span = max(span, 0.2 * depth)
    diameter = 8 if span < 3.5 else 10 if span < 6 else 12
    gap = _spacing(diameter, span / 2, min(40, 3 * thickness))
    sets = [f"ø{diameter}/{gap}(düz)", f"ø{diameter}/{gap}(pil)"]
    for tag, needed in (("sol ila", left * lists_left), ("sağ ila", right)):
        if needed > span:
            sets.append(f"ø{diameter}/{_spacing(diameter, needed - span, 33)}({tag})")
    return "+".join(sets + ["ø8/30(Mon.)"] * (rng.random() < 0.1))


def _span_moments(lx, ly):
    share = ly**4 / (lx**4 + ly**4)
    share = round(share) if max(lx, ly) > 2 * min(lx, ly) else share
    return share, share * LOAD * lx**2 / 14, (1 - share) * LOAD * ly**2 / 14


def _panels(rng, storey, plan, widths, heights, axis, weak, thin):
    spans = {cell: (round(sum(widths[cell[0] : cell[1] + 1]), 2), heights[cell[2]]) for cell in plan}
    sagging = {cell: _span_moments(*spans[cell]) for cell in plan}
    owner = {(i, cell[2]): cell for cell in plan for i in range(cell[0], cell[1] + 1)}
    root = LOAD * heights[0] ** 2 / 2

    def hogging(cell, place, way):
        other = owner.get(place)
        return 0 if other is None else root if other[2] == 0 else 1.3 * max(sagging[cell][way], sagging[other][way])

    stairs = rng.choice([cell for cell in plan if cell[2] > 1 and cell[0] == cell[1]])
    for number, cell in enumerate(plan, 1):
        (first, last, j), (share, x, y) = cell, sagging[cell]
        mx = hogging(cell, (first - 1, j), 1), x, hogging(cell, (last + 1, j), 1)
        my = hogging(cell, (first, j + 1), 2), y, hogging(cell, (first, j - 1), 2)
        axes = " ".join((axis("X", first), axis("X", last + 1), axis("Y", j), axis("Y", j + 1)))
        thickness = max(12, math.ceil(100 * min(spans[cell]) / 30)) + rng.choice([0, 0, 1, 3])
        thickness = 10 if rng.random() < thin else thickness
        panel = Panel(f"{storey}-{number:02}", axes, spans[cell], mx, my, share=share, thickness=thickness)
        if j == 0:
            panel = replace(panel, mx=(0, 0, 0), my=(root, 0, 0), share=0, thickness=15)
        elif cell == stairs:
            panel = replace(panel, kind="MERDIVEN-X", share=1, mx=(0, LOAD * spans[cell][0] ** 2 / 8, 0), my=(0, 0, 0))
        x, y = (_bars(rng, moments, panel.thickness, rng.random() < 0.3, weak) for moments in (panel.mx, panel.my))
        yield replace(panel, x=x, y=y)


def _frame(rng, storey, plan, axis):
    """A beam under each side of each room, mostly off its axis, but for two joints."""
    rooms = [cell for cell in plan if cell[2]]
    bays = {("X", i, j) for first, last, j in rooms for i in (first, last + 1)}
    bays |= {("Y", row, i) for first, last, j in rooms for i in range(first, last + 1) for row in (j, j + 1)}
    bays |= {("Y", 1, first) for first, _, j in plan if not j}
    inner = sorted(("X", first, j) for first, _, j in rooms if any(cell[1:] == (first - 1, j) for cell in rooms))
    for number, (family, on, start) in enumerate(sorted(bays - set(rng.sample(inner, 2))), 1):
        other = "Y" if family == "X" else "X"
        axes = f"{axis(family, on)} {axis(other, start)} {axis(other, start + 1)}"
        yield Beam(f"K{storey[1:]}-{number:02}", axes, offset=(-1, 0, 1, 1)[on % 4])


def _beams(rng):
    lines = ["  KİRİŞ BETONARME HESAP SONUÇLARI"]
    for number in range(15):
        lines += [f"K{101 + number} kirişi, b/h = 25/50, L = {rng.uniform(2, 6):.2f} m"]
        lines += [row("Mesnet", *(rng.uniform(0, 20) for _ in range(9)), "3ø14(düz)+2ø16(pil)") for _ in range(2)]
        lines += [RULE]
    return lines


def submission(weak=0.06, thin=0.04):
    """`weak` is the share of spans whose steel is cut by 30 %, and `thin` that of panels only 10 cm thick."""
    rng, x, y, panels, beams, walls = random.Random(266), [], [], [], [], []
    for level, storey in enumerate(STOREYS, 1):
        plan, known = _plan(rng), {"X": len(x), "Y": len(y)}
        widths = [round(rng.uniform(2.2, 5.2), 2) for _ in range(COLUMNS)]
        heights = [round(rng.uniform(*ends), 2) for ends in [(1.2, 1.8), *[(2.4, 5.8)] * ROWS]]
        *square, last = (round(offset, 2) for offset in accumulate(widths, initial=0))
        x += [*square, (0.02, last)]
        y += [round(offset, 2) for offset in accumulate(heights, initial=0)]

        def axis(family, index, known=known):
            return f"{known[family] + index + 1}{family}"

        panels += _panels(rng, storey, plan, widths, heights, axis, weak, thin)
        beams += _frame(rng, storey, plan, axis)
        parapets = [f"{axis('Y', 0)} {axis('X', i)} {axis('X', i + 1)}" for i, _, j in plan if not j]
        walls += [Wall(axes, load=0.19, offset=-1, storey=level) for axes in parapets]
    columns = [Column(f"{i + 1}X {j + 2}Y") for i in range(COLUMNS + 1) for j in range(0, ROWS + 1, 2)]
    building = Building(x, y, panels, beams, columns, walls, tuple(storey[1:] for storey in STOREYS))
    filling = [line for _ in range(530) for line in _beams(rng)]
    return encoded(building.lines() + filling, picture=700_000, end=True), building.model()


def write_submission(report, **faults):
    for path, content in zip((report, report.with_suffix(".ST4")), submission(**faults), strict=True):
        path.write_bytes(content)
