"""The slab tables of invented STA4CAD reports."""

import random
from dataclasses import dataclass, replace

BARS = "ø10/36(düz)+ø10/36(pil)"
RULE = "ÃÄÄÄÄÄÄÅÄÄÄÄÄÅÄÄÄÄÄÄÄÄ´"
INFORMATION = ("Döşeme", "Sol", "Sag", "Üst", "Alt", "yön", "d, dmin", "bo", "bt", "g", "q", "gx", "gy", "qx", "qy")
ANALYSIS = ("Döşeme", "yön", "L", "sol mesnet   (tm)", "", "sağ mesnet   (tm)", "sehim < fmax  mm", "Wk")
DESIGN = ("Döşeme", "Msol", "As", "Maç", "As", "Msağ", "As", "Donatı")


@dataclass(frozen=True)
class Panel:
    """`axes` are left, right, upper, lower. `mx` and `my` are as the design table prints them: left, span, right."""

    name: str = "DZ-01"
    axes: str = "1X 2X 1Y 2Y"
    spans: tuple[float, float] | None = (4.0, 5.0)
    mx: tuple = (0, 1.0, 0)
    my: tuple = (0, 0.7, 0)
    x: str = BARS
    y: str = BARS
    kind: str = "PLAK"
    share: float = 0.7
    thickness: int = 15
    material: str = "E1"
    # Early revisions start the design table's Y row from the north, as the analysis table does.
    from_north: bool = False
    # Only a model has these, in cm. `tilt` is the code of a slope's side, and that side's level.
    level: int = 0
    tilt: tuple[int, int] | None = None


def row(*cells):
    return "¡" + "¡".join(f"{cell:8.2f}" if isinstance(cell, int | float) else f"{cell:<6}" for cell in cells) + "¡"


SECOND_MATERIAL = row("Plak/Nervür      E2", "C40", "345500", "138200", "400", "5000", "4200", "2.50")


def _information(p):
    loads = (0.55, 0.2, 0.55 * p.share, 0.55 * (1 - p.share), 0.2 * p.share, 0.2 * (1 - p.share))
    return [row(p.name, *p.axes.split(), p.kind, f"  {p.thickness}È 12", "", "", *(f"{load:7.3f}" for load in loads))]


def _analysis(p):
    rows = ((p.name, "X", p.mx), (f"  {p.material}", "Y", p.my if p.from_north else p.my[::-1]))
    return [
        row(name, way, span, *[left] * 3, middle, *[right] * 3, "1.10 < 12.22 ò", "0.21")
        for span, (name, way, (left, middle, right)) in zip(p.spans or (), rows, strict=False)
    ]


def _design(p):
    rows = ((f"{p.name:<7}X", p.mx, p.x), (f"d={p.thickness}cm Y", p.my, p.y))
    return [*(row(name, m[0], 0, m[1], 0, m[2], 0, f" {bars[:44]:<44}") for name, m, bars in rows), RULE]


def texts(panels, strips=(), page=60, before=(), after=()):
    """`before` and `after` are further tables, each a title, its headings and its rows."""
    lines = [
        "FİRMA : ÖRNEK MÜHENDİSLİK",
        "Plaklarda paspayı.................................cm.= 2.5",
        " BETON ve ÇELİK MALZEME BİLGİLERİ           (kg/cm²)",
        row("Kiriş\\Kolon      E1", "C35", "332000", "132800", "350", "4200", "4200", "2.50"),
        row("Plak/Nervür      E1", "C25", "302500", "121000", "250", "4200", "4200", "2.50"),
        *([SECOND_MATERIAL] if any(panel.material == "E2" for panel in panels) else []),
        row("TAŞIMA GÜCÜ MALZEME KATSAYILARI", "BETON", "ÇELİK"),
        row("", 1.5, 1.15),
        row("TAŞIMA GÜCÜ YÜK KATSAYILARI", "SABİT YÜK", "HAREKETLİ YÜK"),
        row("", 1.4, 1.6),
    ]
    others = [line for panel in panels[:2] for line in _design(replace(panel, mx=(9, 9, 9)))]
    tables = (
        *before,
        ("DÖŞEME ŞERİT BİLGİLERİ", ("YÖN", "DÖŞEME  ŞERİTİ"), [row(*strip.split()) for strip in strips]),
        ("DÖŞEME BİLGİLERİ", INFORMATION, [line for panel in panels for line in _information(panel)]),
        ("DÖŞEME STATİK HESAP SONUÇLARI", ANALYSIS, [line for panel in panels for line in _analysis(panel)]),
        ("DÖŞEME BETONARME HESAP SONUÇLARI", DESIGN, [line for panel in panels for line in _design(panel)]),
        *after,
        ("MANTAR DÖŞEME ZIMBALAMA HESABI", ("Kolon", "Vd", "Vp"), [row("SZ-01", 41.2, 66.0)]),
        # The same columns and names as the slabs' own table.
        ("RADYE DÖŞEME BETONARME HESAP SONUÇLARI", DESIGN, others),
    )
    for title, heading, rows in tables:
        for start in range(0, len(rows), page):
            lines += ["FİRMA : ÖRNEK MÜHENDİSLİK", f"SAYFA: {len(lines) // 20 + 1}", "PROJE : TEMEL İŞ MERKEZİ"]
            lines += ["(TEMEL.ST4)", "@^#¯¡ ¡D101¡¬", f"  {title}"]
            lines += [row(*heading), row("no", *[""] * (len(heading) - 1)), RULE] if heading else []
            lines += rows[start : start + page]
    return lines


def encoded(lines, encoding="cp1254", picture=0, end=False):
    drawn = [f"100,{30 * (index % 90)},0,0,8,1\r\n{line}\r\n" for index, line in enumerate(lines)]
    content = ("1,11,55\r\n" + "".join(drawn) + "0,0,0\r\n" * end).encode(encoding, "replace")
    if not picture:
        return content
    # Besides noise, the picture holds what would pass for a table.
    decoy = encoded(texts([Panel("DZ-99")]), encoding)
    noise = random.Random(1).randbytes(picture)
    middle = content.index(b"\r\n100,", len(content) // 2) + 2
    return content[:middle] + b"//GifPicture//\r\n" + noise + decoy + b"\r\n//EndOffGifPicture//\r\n" + content[middle:]


def report(*panels, strips=(), page=60, encoding="cp1254", picture=0):
    return encoded(texts(panels, strips, page), encoding, picture)


def grid(storey, columns, rows):
    """Equal panels, continuous wherever they meet, with the extra bars of each support under one of the two."""
    return [
        Panel(
            f"{storey}-{j * columns + i + 1:02}",
            f"{i + 1}X {i + 2}X {j + 1}Y {j + 2}Y",
            mx=(1.5 * (i > 0), 1.0, 1.5 * (i < columns - 1)),
            my=(1.2 * (j < rows - 1), 0.7, 1.2 * (j > 0)),
            x=BARS + "+ø8/30(sağ ila)" * (i < columns - 1),
        )
        for j in range(rows)
        for i in range(columns)
    ]


# An extract with the slab tables alone. Its stairs are short of steel.
EXTRACT = [
    *grid("DZ", 2, 2),
    Panel("DZ-05", "4X 5X 1Y 2Y", (1.2, 4.0), (0, 0.2, 0), (0, 0, 0), share=1),
    Panel("DZ-06", "6X 7X 1Y 2Y", (3.6, 2.6), (0, 2.2, 0), (0, 0, 0), kind="MERDIVEN-X", share=1, thickness=16),
    Panel("D1-01", spans=None, mx=(2.1, 1.4, 2.1), my=(1.9, 1.2, 1.9), thickness=22),
]
EXTRACT_STRIPS = ["X -D101-D102-", "X -D103-D104-", "Y -D101-D103-"]
