"""The commented design that `slabcheck init` writes: two panels and a balcony that pass every rule."""

from checker.base.text import Language, Text

_COMMENT_COLUMN = 28
_BLANK = ("", None)

_LINES: tuple[tuple[str, Text | None], ...] = (
    ("", Text("Check this file with: slabcheck check FILE", "Kontrol için: slabcheck check DOSYA --lang tr")),
    ("", Text("x runs west to east, y south to north.", "x planda soldan sağa, y alttan üste.")),
    ("#", None),
    ("#        north", None),
    ("#      +----+----+", None),
    ("# west | D1 | D2 | east", None),
    ("#      +----+----+", None),
    ("#           | B1 |", None),
    ("#           +----+", None),
    ("format: 1", None),
    ("name: {name}", None),
    (
        "# codes: [ts500, ts498]",
        Text("without this line, every code applies", "bu satır yoksa tüm yönetmelikler uygulanır"),
    ),
    _BLANK,
    (
        "defaults:",
        Text("a slab's own key replaces one of these whole", "döşemede yazılan anahtar buradakinin yerini alır"),
    ),
    ("  concrete: C25", None),
    ("  steel: B420C", None),
    ("  thickness: 150 mm", Text("or 15 cm; a bare number is in mm", "veya 15 cm; birimsiz sayı mm sayılır")),
    ("  cover: 20 mm", Text("clear cover", "net paspayı")),
    ("  support_width: 250 mm", Text("width of the beams", "kiriş genişliği")),
    ("  partitions: none", Text("or insensitive, sensitive", "bölme duvar: none, insensitive, sensitive")),
    (
        "  exposure: indoor",
        Text("or damp, outdoor, damp-outdoor, aggressive", "veya damp, outdoor, damp-outdoor, aggressive"),
    ),
    ("  loads:", None),
    ("    finishes: 1.5 kN/m2", Text("dead load besides the self-weight", "kaplama ve sıva; öz ağırlık hariç")),
    ("    live: 2.0 kN/m2", Text("or 0.2 t/m2", "hareketli yük; 0.2 t/m2 de yazılabilir")),
    ("    use: dwelling", Text("sets the least live load", "kullanım; konut, büro, sınıf da yazılabilir")),
    _BLANK,
    ("slabs:", None),
    ("  - id: D1", None),
    ("    lx: 4.50 m", Text("spans between support axes", "akstan aksa açıklıklar")),
    ("    ly: 5.00 m", None),
    (
        "    ",
        Text(
            "An edge is simple, continuous, fixed, free, or a neighbour's id.",
            "Kenar: simple (basit), continuous (sürekli), fixed, free veya komşunun adı.",
        ),
    ),
    ("    edges: {west: simple, east: D2, south: simple, north: simple}", None),
    (
        "    ",
        Text(
            "Span bars, by the way they run. Bent bars also count over both supports.",
            "Açıklık donatısı. Pilyeler (bent) iki mesnette üst donatı olarak da sayılır.",
        ),
    ),
    ("    bottom: {x: Ø8/300 + Ø8/300 bent, y: Ø8/340 + Ø8/340 bent}", None),
    (
        "    top: {east: Ø8/330}",
        Text("extra bars; list them under one slab only", "mesnet ek donatısı; tek döşemede yazmak yeter"),
    ),
    _BLANK,
    ("  - id: D2", None),
    ("    lx: 4.00 m", None),
    ("    ly: 5.00 m", None),
    ("    edges: {west: D1, east: simple, south: B1, north: simple}", None),
    ("    bottom: {x: Ø8/300 + Ø8/300 bent, y: Ø8/340 + Ø8/340 bent}", None),
    _BLANK,
    ("  - id: B1", Text("one supported edge makes a cantilever", "tek kenarı mesnetli döşeme konsoldur")),
    ("    lx: 4.00 m", None),
    ("    ly: 1.40 m", Text("from the support's axis to the tip", "mesnet aksından uca kadar")),
    ("    edges: {west: free, east: free, south: free, north: D2}", None),
    ("    exposure: outdoor", None),
    ("    loads:", None),
    ("      finishes: 1.5 kN/m2", None),
    ("      live: 5.0 kN/m2", None),
    ("      use: balcony", None),
    ("      line:", Text("the parapet", "parapet")),
    ("        - {dead: 2.0 kN/m, from_tip: 50 mm}", None),
    (
        "    ",
        Text(
            "A cantilever's main bars are on top, with distribution bars across them.",
            "Konsolun ana donatısı üsttedir; dağıtma donatısı ona diktir.",
        ),
    ),
    ("    top: {y: Ø10/150, x: Ø8/250}", None),
    _BLANK,
    (
        "",
        Text(
            "To accept a failure, name it and give the reason:", "Bir uygunsuzluğu kabul etmek için gerekçesiyle yazın:"
        ),
    ),
    ("# waivers:", None),
    ("#   - {rule: ts500.two-way.spacing, slab: D1, at: y, reason: ...}", None),
)


def starter(lang: Language = "en") -> str:
    name = Text("My first floor", "İlk kat planım").render(lang)
    lines = []
    for code, comment in _LINES:
        start = code.ljust(_COMMENT_COLUMN) if comment and code.strip() else code
        lines.append(f"{start}# {comment.render(lang)}" if comment else code.replace("{name}", name))
    return "\n".join(lines) + "\n"
