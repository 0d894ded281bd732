"""Flat plates under the coefficient method: every strip's moment, the thickness, and punching at every column."""

import random
from itertools import product

from tests.reference import punching, steel
from tests.reference.checks import Sheet
from tests.reference.panels import ACROSS, ENDS, Panel, area, diameter, parse_bars, read

AXES = {"x": "ABCDEF", "y": "123456"}


def spans(p, way):
    return [span * 1000 for span in p.data["spans"][way]]


def sides(p, way, line):
    """The spans on either side of a line of columns that runs one way, and the rim beyond an outer line."""
    beside = spans(p, ACROSS[way])[max(0, line - 1) : line + 1]
    return beside, p.data["column"][ACROSS[way]] / 2 * (len(beside) == 1)


def width(p, way, line):
    beside, rim = sides(p, way, line)
    return sum(beside) / 2 + rim


def clear(p, way):
    return [max(span - p.data["column"][way], 0.65 * span) for span in spans(p, way)]


def span_moments(p, way):
    """(first support, span, second support) of each span, per unit width."""
    lengths = clear(p, way)
    shares = [(0.3, 0.5, 0.7), *[(0.65, 0.35, 0.65)] * (len(lengths) - 2), (0.7, 0.5, 0.3)]
    return [[share * p.pd * ln**2 / 8 for share in three] for three, ln in zip(shares, lengths, strict=True)]


def sections(p, way):
    """(name, face, the column strip's share, [(span, moment per unit width)]) along a line."""
    names, lengths, moments = AXES[way], spans(p, way), span_moments(p, way)
    for i, length in enumerate(lengths):
        yield f"{names[i]}-{names[i + 1]}", "bottom", 0.6, [(length, moments[i][1])]
    for i in range(len(lengths) + 1):
        meeting = [(lengths[j], moments[j][2 if j < i else 0]) for j in (i - 1, i) if 0 <= j < len(lengths)]
        yield names[i], "top", 0.75 if len(meeting) == 2 else 1, meeting


def strip_moment(p, way, line, strip, share, meeting):
    """A support takes its larger side, on the narrower of the strips that meet there."""
    beside, rim = sides(p, way, line)
    columns = [rim + sum(min(length, other) / 4 for other in beside) for length, _ in meeting]
    whole = max(moment for _, moment in meeting) * width(p, way, line)
    return (
        whole * share / min(columns)
        if strip == "column"
        else whole * (1 - share) / (width(p, way, line) - max(columns))
    )


def bars(p, face, way):
    return parse_bars(p.data[face][way], p.fyk)


def depth(p, face, way):
    outer = p.data["outer_layer"]
    return p.h - p.get("cover") - diameter(bars(p, face, way)) / 2 - (way != outer) * diameter(bars(p, face, outer))


def strips(sheet, p, way):
    last = len(spans(p, ACROSS[way]))
    for (name, face, share, meeting), strip, line in product(sections(p, way), ("column", "middle"), range(last + 1)):
        at = f"{way}.{name}.{strip}" + (f".{AXES[ACROSS[way]][line]}" if line in (0, last) else "")
        found, d = bars(p, face, way), depth(p, face, way)
        if moment := strip_moment(p, way, line, strip, share, meeting):
            sheet.put("ts500.flexure.strength", at, steel.capacity(p, found, d) / 1000, ">=", moment / 1000)
        if face == "bottom":
            sheet.put("ts500.two-way.min-ratio", at, area(found) / d, ">=", 0.0015)


def continuity(p, way, node):
    """What each span's own end moments add to a reaction, per unit width; the column takes up their difference."""
    shifts = [(second - first) / ln for (first, _, second), ln in zip(span_moments(p, way), clear(p, way), strict=True)]
    return [0, *shifts][node] - [*shifts, 0][node]


def transfer(p, way, node):
    """The moment into a column, per unit width."""
    lengths = clear(p, way)[max(0, node - 1) : node + 1]
    if len(lengths) == 1:
        return 0.3 * p.pd * lengths[0] ** 2 / 8
    return 0.07 * ((1.4 * p.g + 0.8 * p.q) * max(lengths) ** 2 - 1.4 * p.g * min(lengths) ** 2)


def column(sheet, p, nodes):
    widths = {way: width(p, way, nodes[ACROSS[way]]) for way in ENDS}
    force = p.pd * widths["x"] * widths["y"] + sum(max(0, continuity(p, w, nodes[w])) * widths[w] for w in ENDS)
    edges = {ENDS[way][nodes[way] > 0]: 0 for way in ENDS if nodes[way] in (0, len(spans(p, way)))}
    moments = {way: transfer(p, way, nodes[way]) * widths[way] / 1e6 for way in ENDS}
    alone, d = Sheet(p), sum(depth(p, "top", way) for way in ENDS) / 2
    connection = Panel(p.data | {"free_edges": edges, "force": force / 1000, "moments": moments})
    punching.check_perimeter(alone, connection, "column", d)
    for (rule, _), row in alone.rows.items():
        sheet.keep(rule, AXES["x"][nodes["x"]] + AXES["y"][nodes["y"]], row)


def calculate(design):
    (p,) = read(design)
    sheet = Sheet(p)
    for way in ENDS:
        strips(sheet, p, way)
        sheet.put("ts500.flat.thickness", None, p.h, ">=", max(180, max(clear(p, way)) / 30))
        sheet.put("ts500.flat.thickness-approximate", None, p.h, ">=", max(200, max(spans(p, way)) / 30))
    for nodes in product(*(range(len(spans(p, way)) + 1) for way in ENDS)):
        column(sheet, p, dict(zip(ENDS, nodes, strict=True)))
    return sheet.in_codes(design)


def random_design(seed):
    rng = random.Random(seed)
    slab = {
        "id": "F1",
        "type": "flat",
        "method": "coefficients",
        "concrete": rng.choice(["C25", "C35"]),
        "steel": "B420C",
        "cover": 20,
    }
    slab |= {"thickness": rng.choice([190, 220, 260, 320]), "outer_layer": rng.choice("xy"), "spans": {}}
    for way in ENDS:
        base, spread = rng.randrange(45, 70, 5), rng.choice([1, 16])
        slab["spans"][way] = [(base + rng.randrange(spread)) / 10 for _ in range(rng.randint(3, 4))]
    slab["column"] = {way: rng.choice([350, 500, 800]) for way in ENDS}
    slab["loads"] = {"finishes": rng.choice([1.5, 2.5]), "live": rng.choice([2, 3.5, 5])}
    for face, sizes in (("bottom", [10, 12, 14]), ("top", [14, 16, 20])):
        slab[face] = {way: f"Ø{rng.choice(sizes)}/{rng.choice([100, 150, 200])}" for way in ENDS}
    return {"format": 1, "codes": ["ts500"], "slabs": [slab]}
