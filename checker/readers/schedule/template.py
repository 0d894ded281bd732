"""The schedule that `slabcheck init` writes: a sheet for each of solid slabs, joists and punching."""

import csv
import io
from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from checker.base.text import Language, Text, number
from checker.design.words import CONCRETES, STEELS, SUPPORTS, USES
from checker.readers.schedule.headers import read_header
from checker.readers.schedule.sheet import letters

Value = Text | str | float | None
Column = tuple[Text, Sequence[Value]]

_PREPARED_ROWS = 500
_SIMPLE, _FREE = Text("simple", "süreksiz"), Text("free", "serbest")
_DWELLING, _BALCONY = Text("dwelling", "konut"), Text("balcony", "balkon")


def _both(header: str) -> Text:
    return Text(header, header)


def _half_bent(bars: str) -> Text:
    return Text("{bars} + {bars} bent", "{bars} düz + {bars} pilye", bars=bars)


_SOLID: list[Column] = [
    (Text("Slab", "Döşeme No"), ("D101", "D102", "BD101")),
    (Text("Storey", "Kat"), ("1", "1", "1")),
    (_both("Lx (m)"), (4.5, 4, 1.4)),
    (_both("Ly (m)"), (5, 5, 5)),
    (_both("h (cm)"), (15, 15, 15)),
    (Text("Concrete", "Beton"), ("C30",) * 3),
    (Text("Steel", "Çelik"), ("B420C",) * 3),
    (Text("Cover (cm)", "Paspayı (cm)"), (2, 2, 2)),
    (Text("Support width (cm)", "Kiriş Genişliği (cm)"), (25, 25, 25)),
    (Text("Finishes (kN/m²)", "Kaplama (kN/m²)"), (1.5, 1.5, 1.5)),
    (Text("Live load (kN/m²)", "Hareketli Yük (kN/m²)"), (2, 2, 5)),
    (Text("Use", "Kullanım"), (_DWELLING, _DWELLING, _BALCONY)),
    (Text("West edge", "Sol Kenar"), (_SIMPLE, "D101", "D102")),
    (Text("East edge", "Sağ Kenar"), ("D102", "BD101", _FREE)),
    (Text("South edge", "Alt Kenar"), (_SIMPLE, _SIMPLE, _FREE)),
    (Text("North edge", "Üst Kenar"), (_SIMPLE, _SIMPLE, _FREE)),
    (Text("Bottom x", "X Donatısı"), (_half_bent("Ø8/30"), _half_bent("Ø8/30"), None)),
    (Text("Bottom y", "Y Donatısı"), (_half_bent("Ø8/34"), _half_bent("Ø8/34"), None)),
    (Text("West extra", "Sol Ek"), ("-", None, "Ø10/15")),
    (Text("East extra", "Sağ Ek"), ("Ø8/33", None, None)),
    (Text("South extra", "Alt Ek"), ("-", "-", None)),
    (Text("North extra", "Üst Ek"), ("-", "-", None)),
    (Text("Top x", "Üst Donatı X"), (None, None, None)),
    (Text("Top y", "Üst Donatı Y"), (None, None, "Ø8/25")),
    (Text("Line load (kN/m)", "Çizgisel Yük (kN/m)"), (None, None, 2)),
    (Text("From tip (cm)", "Uçtan Uzaklık (cm)"), (None, None, 5)),
    (Text("Notes", "Açıklama"), (Text("Replace the example rows.", "Örnek satırları değiştirin."), None, None)),
]
_JOISTS: list[Column] = [
    (Text("Slab", "Döşeme No"), ("N201", "N202")),
    (Text("Storey", "Kat"), ("2", "2")),
    (_both("Lx (m)"), (5, 5)),
    (_both("Ly (m)"), (6, 6)),
    (Text("Rib direction", "Diş Yönü"), ("x", "x")),
    (_both("h (cm)"), (32, 32)),
    (Text("Rib width (cm)", "Diş Genişliği (cm)"), (12, 12)),
    (Text("Rib gap (cm)", "Net Diş Aralığı (cm)"), (40, 40)),
    (Text("Topping (cm)", "Plak Kalınlığı (cm)"), (7, 7)),
    (Text("Infill (kN/m³)", "Dolgu (kN/m³)"), (4, 4)),
    (Text("Cross ribs", "Enine Diş Sayısı"), (1, 1)),
    *((header, cells[:2]) for header, cells in _SOLID[5:12]),
    (Text("West edge", "Sol Kenar"), (_SIMPLE, "N201")),
    (Text("East edge", "Sağ Kenar"), ("N202", _SIMPLE)),
    *((header, cells[:2]) for header, cells in _SOLID[14:16]),
    (Text("Rib bottom bars", "Diş Alt Donatısı"), ("2Ø12", "2Ø12")),
    (Text("West extra", "Sol Ek"), ("2Ø10", None)),
    (Text("East extra", "Sağ Ek"), ("2Ø12", "2Ø10")),
    (Text("Stirrups", "Etriye"), ("Ø8/14", "Ø8/14")),
    (Text("Topping bars", "Dağıtma Donatısı"), ("Q131", "Q131")),
    (Text("Notes", "Açıklama"), (None, None)),
]
_PUNCHING: list[Column] = [
    (Text("Connection", "Kolon No"), ("S301", "S302")),
    (Text("Storey", "Kat"), ("3", "3")),
    (Text("Column x (cm)", "Kolon X (cm)"), (50, 40)),
    (Text("Column y (cm)", "Kolon Y (cm)"), (50, 60)),
    (Text("Column diameter (cm)", "Kolon Çapı (cm)"), (None, None)),
    (_both("h (cm)"), (26, 26)),
    (_both("d (cm)"), (22, 22)),
    *((header, cells[:2]) for header, cells in _SOLID[5:7]),
    (_both("pd (kN/m²)"), (14, 14)),
    (_both("Vd (kN)"), (560, 310)),
    (_both("Mx (kNm)"), (30, 85)),
    (_both("My (kNm)"), (20, 10)),
    (Text("Seismic Vd (kN)", "Deprem Vd (kN)"), (390, 220)),
    (Text("Seismic Mx (kNm)", "Deprem Mx (kNm)"), (140, 100)),
    (Text("Seismic My (kNm)", "Deprem My (kNm)"), (40, 30)),
    (Text("West free edge (cm)", "Sol Serbest Kenar (cm)"), (None, 20)),
    (Text("East free edge (cm)", "Sağ Serbest Kenar (cm)"), (None, None)),
    (Text("South free edge (cm)", "Alt Serbest Kenar (cm)"), (None, None)),
    (Text("North free edge (cm)", "Üst Serbest Kenar (cm)"), (None, None)),
    (Text("Notes", "Açıklama"), (None, None)),
]
_SHEETS = (
    (Text("Slabs", "Döşemeler"), _SOLID),
    (Text("Joists", "Dişli Döşemeler"), _JOISTS),
    (Text("Punching", "Zımbalama"), _PUNCHING),
)
# A drop-down list of over 255 characters would need a sheet of its own, so the rarer uses are typed.
_USES = "dwelling office classroom dormitory hospital-room balcony stair-dwelling corridor-public garage store attic"


def _rows(columns: list[Column], lang: Language) -> list[list[str | float | None]]:
    rows = zip(*((header, *cells) for header, cells in columns), strict=True)
    return [[value.render(lang) if isinstance(value, Text) else value for value in row] for row in rows]


def delimited(lang: Language, tabs: bool) -> bytes:
    """The solid slabs, as Excel saves them in that language. The byte-order mark tells Excel that it is UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t" if tabs else ";" if lang == "tr" else ",")
    for row in _rows(_SOLID, lang):
        writer.writerow(number(value, lang) if isinstance(value, float) else value for value in row)
    return text.getvalue().encode("utf-8-sig")


def workbook(lang: Language) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for name, columns in _SHEETS:
        page = book.create_sheet(name.render(lang))
        rows = _rows(columns, lang)
        for row in rows:
            page.append(row)
        for index, cells in enumerate(zip(*rows, strict=True), 1):
            _dress(page, letters(index), cells, lang)
        page.row_dimensions[1].height = 48
        page.freeze_panes = "B2"
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _dress(page: Worksheet, column: str, cells: Sequence[str | float | None], lang: Language) -> None:
    header = read_header(str(cells[0]))
    top = page[f"{column}1"]
    top.font, top.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1F3864")
    top.alignment = Alignment(horizontal="center", vertical="center", wrap_text=True)
    longest = max(len(str(text or "")) for text in (*header.text.split(), *cells[1:]))
    page.column_dimensions[column].width = max(longest + 3, 9)
    if not header.unit and header.key != "ribs.cross":  # as text, 8/20 does not turn into a date
        page.column_dimensions[column].number_format = "@"
        for row in range(2, len(cells) + 1):
            page[f"{column}{row}"].number_format = "@"
    if choices := _choices(header.key or "", lang):
        # The list offers; it forbids nothing, since an edge may name a neighbour and words have other spellings.
        offer = DataValidation(type="list", formula1=f'"{",".join(choices)}"', allow_blank=True, showErrorMessage=False)
        offer.add(f"{column}2:{column}{_PREPARED_ROWS}")
        page.add_data_validation(offer)


def _choices(key: str, lang: Language) -> list[str]:
    if key.startswith("edges."):
        return ["süreksiz", "sürekli", "ankastre", "serbest"] if lang == "tr" else list(SUPPORTS.aliases)
    if key == "loads.use":
        return [USES.aliases[use][0] if lang == "tr" else use for use in _USES.split()]
    return {"concrete": list(CONCRETES.aliases), "steel": list(STEELS.aliases), "span": ["x", "y"]}.get(key, [])
