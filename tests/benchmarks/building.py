"""Design files of any size. Every storey and every bay has its own spans, so that no result can be reused.

A storey has 20 linked balconies, two-way panels and one-way slabs, of which a few fail. The flat slab has unequal bays,
drops and seismic punching.
"""

import random

HEAD = """format: 1
name: Benchmark building
defaults: {concrete: C30, steel: B420C, cover: 15 mm, support_width: 250 mm}
slabs:
"""
COLUMNS = 5
# From south to north: balconies, two rows of two-way panels, and a run of one-way slabs.
ROWS = ((1.2, 1.5), (3.6, 5.0), (3.6, 5.0), (9.5, 11.0))
STOREY = COLUMNS * len(ROWS)


def slab(rng, storey, column, row, lx, ly):
    def name(column, row):
        return f"D{storey}-{row}{column}"

    north = name(column, row + 1) if row + 1 < len(ROWS) else "simple"
    text = f"  - id: {name(column, row)}\n    lx: {lx:.2f} m\n    ly: {ly:.2f} m\n"
    text += f"    thickness: {rng.choice([150, 160, 170])} mm\n"
    use, live = ("balcony", 5.0) if row == 0 else ("dwelling", 2.0)
    text += f"    loads: {{finishes: {rng.uniform(1, 2):.2f} kN/m2, use: {use}, live: {live} kN/m2}}\n"
    if row == 0:
        text += f"    edges: {{west: free, east: free, south: free, north: {north}}}\n"
        return text + "    top: {north: Ø12/150, x: Ø8/250}\n"
    west = name(column - 1, row) if column else "simple"
    east = name(column + 1, row) if column + 1 < COLUMNS else "simple"
    text += f"    edges: {{west: {west}, east: {east}, south: {name(column, row - 1)}, north: {north}}}\n"
    gap = rng.choice([240, 260, 300])
    text += f"    bottom: {{x: Ø10/{gap} + Ø10/{gap} bent, y: Ø10/{rng.choice([150, 180, 200])}}}\n"
    return text + "    top: {east: Ø10/250, north: Ø10/150}\n"


def building(size):
    rng, parts = random.Random(size), [HEAD]
    for storey in range(size // STOREY):
        widths, heights = [rng.uniform(3.0, 4.5) for _ in range(COLUMNS)], [rng.uniform(*row) for row in ROWS]
        parts += [slab(rng, storey, i, j, lx, ly) for j, ly in enumerate(heights) for i, lx in enumerate(widths)]
    return "".join(parts)


def flat_slab(bays):
    rng = random.Random(bays)
    x, y = (", ".join(f"{rng.uniform(5.4, 6.0):.2f} m" for _ in range(bays)) for _ in "xy")
    return f"""format: 1
slabs:
  - id: F1
    type: flat
    concrete: C30
    steel: B420C
    cover: 20 mm
    thickness: 240 mm
    spans: {{x: [{x}], y: [{y}]}}
    column: {{x: 500 mm, y: 500 mm}}
    drop: {{x: 2.4 m, y: 2.4 m, depth: 120 mm}}
    free_edges: {{west: 300 mm, east: 300 mm, south: 300 mm, north: 300 mm}}
    storey_height: 3.2 m
    outer_layer: x
    exposure: indoor
    partitions: none
    loads: {{finishes: 2 kN/m2, live: 3.5 kN/m2, use: office}}
    bottom: {{x: Ø12/200, y: Ø12/200, x.column: Ø10/400, y.column: Ø10/400}}
    top: {{x: {{column: Ø16/150, middle: Ø12/200}}, y: {{column: Ø16/150, middle: Ø12/200}}}}
    columns:
      inner: {{seismic: {{force: 420 kN, moments: {{x: 160 kNm, y: 50 kNm}}}}}}
      edge: {{seismic: {{force: 230 kN, moments: {{x: 110 kNm, y: 110 kNm}}}}}}
      corner: {{seismic: {{force: 130 kN, moments: {{x: 70 kNm, y: 70 kNm}}}}}}
"""
