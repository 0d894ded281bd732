"""The words that head a column, in Turkish and English. A key's own are its `headings`, in the slab's model.

Headings are separated by commas. In one, `a/b` is either word, `[a]` may be left out, and the order of the words is
free. Letter case and Turkish marks do not count. `<way>` stands for x and y, and `<side>` or `<edge>` for each side.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.base.text import Text
from checker.design.declared import DeclaredKey, declared_keys
from checker.design.model import declaration
from checker.design.own_keys import model_in_force
from checker.design.types import TYPES

# Each word, then the words that stand for it.
SYNONYMS = (
    "doseme dosemesi dosemeler dosemeleri dos slab slabs panel",
    "no nosu numara numarasi nr number",
    "ad adi isim ismi name id kod kodu mark label etiket poz",
    "donati donatisi donatilar donatilari don demir demiri bars bar rebar reinforcement reinf",
    "kenar kenari kenarlar kenarlari edge edges side",
    "mesnet mesnedi mesneti mesnetler support supports",
    "aciklik acikligi acikliklar span spans",
    "kalinlik kalinligi thickness thk",
    "yukseklik yuksekligi derinlik derinligi depth height",
    "genislik genisligi eni width",
    "uzunluk uzunlugu boy boyu length",
    "boyut boyutu boyutlar boyutlari ebat ebadi olcu olcusu olculer olculeri size dimensions dimension",
    "yuk yuku yukler yukleri load loads loading",
    "sinif sinifi class grade kalite kalitesi",
    "tur turu tip tipi cins cinsi type kind",
    "yon yonu yonunde yonundeki dogrultu dogrultusu dogrultusunda direction dir",
    "kosul kosulu kosullari sart sarti sartlari durum durumu condition conditions",
    "moment momenti momentler momentleri moments",
    "aralik araligi spacing",
    "cap capi diameter dia",
    "sayi sayisi adet adedi count",
    "agirlik agirligi weight",
    "kuvvet kuvveti force",
    "dis disi disler nervur nervuru rib ribs joist",
    "kolon kolonu column",
    "kiris kirisi beam",
    "beton betonu concrete",
    "celik celigi steel",
    "malzeme malzemesi malzemeler material materials",
    "etriye etriyesi stirrup stirrups links",
    "ek ilave ilavesi extra additional",
    "duz straight",
    "pilye pilyesi pliye pil bent",
    "sol bati west left",
    "sag dogu east right",
    "guney south asagi",
    "kuzey north yukari",
    "alt bottom",
    "ust top",
    "tasarim hesap design factored",
    "deprem depremli seismic",
    "zimbalama punching",
    "faydali etkili effective",
    "kisa short shorter",
    "uzun long longer",
    "hasir hasiri mesh fabric",
    "komsu komsusu komsular neighbour neighbours neighbor",
)

# Words that only gather other headers under them, in the upper row of two.
GROUPS = "doseme malzeme yuk boyut aciklik geometri geometry donati secilen bilgileri ozellikleri kesit"

# Words that change the meaning of the headers under them.
QUALIFIERS = "ust mesnet ek montaj dagitma gerekli gereken required min minimum duvar wall"

NOT_READ = ("NUMBER", "HARMLESS", "WORKING", "RATIO")

_WAYS = {way: {"<way>": way} for way in "xy"}
_LENGTHWISE = {"short": {"<way>": "kisa"}, "long": {"<way>": "uzun"}}
# `Üst` and `top` name a face as well as a side, so they mean the face only beside an `<edge>`, which is beyond doubt.
_SIDES = {
    side: {"<side>": names, "<edge>": names.partition("/")[0]}
    for side, names in {"west": "sol", "east": "sag", "south": "guney/alt", "north": "kuzey/ust"}.items()
}


class Column(NamedTuple):
    """`key` is a path in a design file. One in capitals needs more than the cell to place it, and a part after `#` is
    one of several columns that make up one layer of bars."""

    key: str
    headings: str
    meaning: Text

    def shown(self) -> list[str]:
        """The English heading and the Turkish one, for x or for the west side."""
        pairs = zip(self.headings.split(", "), ("West", "Sol"), strict=False)
        return [re.sub(r"(?<=\w)<way>", "x", one).replace("<way>", "X").replace("<side>", side) for one, side in pairs]


_NOT_KEYS = (
    Column("NUMBER", "Row, Sıra No, no, sira, s no, sn", Text("Not read.", "Okunmaz.")),
    Column(
        "NOTES",
        "Notes, Açıklama, aciklamalar/not/notlar/note/remark/remarks/comment/comments/description, "
        "sonuc/result/kontrol/check/status/kosul",
        Text("Asked about if it says something structural.", "Taşıyıcı sistemle ilgili bir şey diyorsa sorulur."),
    ),
    Column(
        "HARMLESS",
        "Drawing, Pafta No, pafta/cizim/drawing/dwg/sheet/detay/detail/proje/project [no/ad], "
        "rev/revizyon/revision [no], "
        "tarih/date, cizen/hazirlayan/onaylayan/onay, kontrol eden, drawn/checked/approved by, "
        "aks/akslar/aksi/grid/axes, "
        "aks aralik, [doseme] alan/alani/area, [beton] hacim/hacmi/volume, [beton/kalip] metraj/metraji, kalip alani, "
        "mahal/oda/room no, basamak/riht sayi, [doseme] sayi",
        Text("Not read.", "Okunmaz."),
    ),
    Column(
        "RATIO",
        "Side ratio, m, kenar orani, m ly lx, [m] lu lk, [m] ll ls",
        Text("Not read: the spans give it.", "Okunmaz; açıklıklardan bulunur."),
    ),
    Column(
        "ROOM",
        "Room, Mahal, mahal/mekan/oda/room/hacim ad/tur, mekan, oda, fonksiyon, islev, function",
        Text("The use, where the table of live loads has it.", "Hareketli yük çizelgesinde varsa kullanım amacı."),
    ),
    Column(
        "ADDED",
        "Wall load, Duvar Yükü, [bolme] duvar/wall/walls/partition yuk/agirlik, duvar/wall/walls, "
        "dolgu/fill yuk, fill, "
        "siva/sap/tesviye/yalitim/izolasyon/tesisat/screed/plaster/services/insulation/ceiling [yuk/agirlik], "
        "asma tavan [yuk], tesviye beton, g duvar/dolgu/siva",
        Text("A load by area, added to the finishes.", "Kaplamaya eklenen yayılı yük."),
    ),
    Column(
        "OWN_WEIGHT",
        "Self weight, Zati Yük, zati/oz/self/own [yuk/agirlik] [g], selfweight",
        Text("The whole dead load, if it is more than the slab weighs.", "Döşemenin ağırlığından fazlaysa sabit yük."),
    ),
    Column(
        "SUNK",
        "Sunk by, Düşüklük, [doseme] dusukluk/dusuklugu/dusum/dusme [miktari], dusuk [doseme], "
        "sunken/recess/depression "
        "[yukseklik], set/step down, drop",
        Text("How far the slab lies below its storey.", "Döşemenin kat kotundan düşüklüğü."),
    ),
    Column(
        "ELEVATION",
        "Elevation, Kot, [doseme] [ust] kot/kotu, doseme level",
        Text("The level of the top face, in m.", "Üst yüzün kotu (m)."),
    ),
    Column("STEPS", "Riser-tread, Rıht-Basamak", Text("Both sizes of a step: `17/28`.", "İkisi birlikte: `17/28`.")),
    Column(
        "SUPPORTS",
        "Supports, Mesnet Durumu, mesnet/kenar/mesnetlenme/sinir/boundary kosul/tur/sekli [no], kenar, [mesnet] case",
        Text(
            "A word for all edges, or the case of TS 500's table.",
            "Bütün kenarların türü ya da TS 500 çizelgesindeki durum.",
        ),
    ),
    Column(
        "BEAM",
        "Beam size, Kiriş Boyutu, kiris [kesiti], kiris b h",
        Text("`25/50`, width first.", "`25/50`; önce genişlik."),
    ),
    Column(
        "BEAM.<side>",
        "<side> beam, <side> Kiriş, <side> kiris boyut/kesiti/no/ad, <side> kiris b h",
        Text("Its size, its name, or `none`.", "Boyutu, adı ya da `yok`."),
    ),
    Column(
        "BEAM_DEPTH", "Beam depth, Kiriş Yüksekliği, kiris h", Text("Of every beam.", "Bütün kirişlerin yüksekliği.")
    ),
    Column(
        "RIB_SIZE",
        "Rib size, Diş Boyutu, dis kesiti, dis b/bw h, bw h",
        Text("`10/32`: width and total depth.", "`10/32`: genişlik ve toplam yükseklik."),
    ),
    Column(
        "lshort",
        "Short span, Kısa Açıklık, lk/ls, l k/kisa, lkisa, kisa aciklik/kenar [uzunluk] [lk/ls], kisa yon aciklik",
        Text("Taken as Lx.", "Lx sayılır."),
    ),
    Column(
        "llong",
        "Long span, Uzun Açıklık, lu, l u/uzun, luzun, uzun aciklik/kenar [uzunluk] [lu/ll], uzun yon aciklik",
        Text("Taken as Ly.", "Ly sayılır."),
    ),
    Column(
        "CLEAR.<way>",
        "Clear span <way>, Net Açıklık <way>, l<way>n, ln<way>, l<way> net/temiz/clear",
        Text("Only compared with the span between axes.", "Yalnız aks açıklığıyla karşılaştırılır."),
    ),
    Column(
        "MESH",
        "Bottom mesh, Alt Hasır, [alt] [celik] hasir [donati/tur], alt donati [her] iki yon, "
        "alt [donati] both/each way/ways",
        Text("Serves both ways.", "İki doğrultuda da sayılır."),
    ),
    Column(
        "TOP",
        "Top mesh, Üst Hasır, ust [celik] hasir [donati/tur], ust donati, ust donati [her] iki yon, "
        "ust [donati] both/each way/ways",
        Text("Serves both ways.", "İki doğrultuda da sayılır."),
    ),
    Column(
        "OVER.<way>",
        "<way> support bars, <way> Mesnet Donatısı, <way> [yon] [ust] mesnet [ek] donati, <way> [yon] mesnet ek",
        Text("Extra top bars at both ends of that span.", "O açıklığın iki ucundaki ek üst donatı."),
    ),
    *(
        Column(key, headings, Text("In the direction of its row.", "Satırının doğrultusunda."))
        for key, headings in (
            ("lWAY", "Span, L, aciklik l/uzunluk"),
            ("bottom.WAY", "Bars, Donatı, secilen donati"),
            ("bottom.WAY#straight", "Straight, Düz, duz donati"),
            ("bottom.WAY#bent", "Bent, Pilye, pilye donati"),
            ("OVER.WAY", "Support bars, Mesnet Donatısı, mesnet ek [donati]"),
            ("moments.WAY", "Span moment, Açıklık Momenti, md"),
        )
    ),
    Column(
        "MATERIALS",
        "Materials, Malzeme, malzeme sinif, beton celik",
        Text("Both classes: `C25/S420`.", "İki sınıf birlikte: `C25/S420`."),
    ),
    Column(
        "SPANS",
        "Size, Boyut, doseme boyut, lx [x] ly",
        Text("Both spans: `400x520`.", "İki açıklık birlikte: `400x520`."),
    ),
    Column(
        "COLUMN",
        "Column size, Kolon Boyutu, kolon [kesiti], b h",
        Text("`40x60` (x first) or `Ø50`.", "`40x60` (önce x) ya da `Ø50`."),
    ),
    Column(
        "PLATE",
        "hf, Plak Kalınlığı, t, plak kalinlik hf/t/h, kalinlik hf/t",
        Text("The topping, or a solid thickness.", "Üst plak ya da plak döşeme kalınlığı."),
    ),
    Column(
        "WEB",
        "bw, bw",
        Text("The width of a rib; on a solid slab, of its supports.", "Dişin, plak döşemede mesnetlerin genişliği."),
    ),
    Column(
        "DEPTH",
        "d, Faydalı Yükseklik, faydali yukseklik d, yukseklik",
        Text("The mean effective depth, for punching.", "Zımbalama için ortalama faydalı yükseklik."),
    ),
    Column(
        "RIB_BOTTOM",
        "Rib bars, Diş Alt Donatısı, [dis] alt/aciklik donati",
        Text("Of one rib; needs the rib direction.", "Bir dişin donatısı; diş yönü gerekir."),
    ),
    Column(
        "RIB_SPACING",
        "Rib spacing, Diş Aralığı, dis aralik e",
        Text("Read as the clear gap, with a warning.", "Uyarıyla, net aralık olarak okunur."),
    ),
    *(
        Column(
            f"bottom.<way>#{part}",
            f"<way> {part}, <way> {word}, [alt] [donati] <way> [yon] {word}",
            Text("Span bars, in two columns.", "İki sütuna yazılmış açıklık donatısı."),
        )
        for part, word in (("straight", "Düz"), ("bent", "Pilye"), ("diameter", "Çap"), ("spacing", "Aralık"))
    ),
    Column(
        "bottom.<way>#count",
        "<way> bar count, <way> Adet",
        Text("The number of span bars.", "Açıklık donatısının adedi."),
    ),
    Column(
        "bottom.<way>#length",
        "<way> bar length, <way> Donatı Boyu, <way> kesim/cut/cubuk uzunluk",
        Text("Their cut length.", "Kesim boyu."),
    ),
)


_SHOWN = {
    "ADDED": "+ loads.finishes",
    "OWN_WEIGHT": "loads.dead",
    "ROOM": "loads.use",
    "SUNK": "-level",
    "ELEVATION": "level",
    "MATERIALS": "concrete, steel",
    "SPANS": "lx, ly",
    "PLATE": "thickness / ribs.topping",
    "WEB": "support_width / ribs.width",
    "SUPPORTS": "edges",
    "BEAM": "support_width, edges.*.depth",
    "BEAM_DEPTH": "edges.*.depth",
    "RIB_SIZE": "ribs.width, thickness",
    "RIB_BOTTOM": "bottom",
    "RIB_SPACING": "ribs.gap",
    "MESH": "bottom.x, bottom.y",
    "TOP": "top.x, top.y",
    "OVER.x": "top.west, top.east",
    "OVER.y": "top.south, top.north",
}


def shown_key(key: str) -> str:
    """A column's key as a report names it."""
    plain = key.replace("OVER.", "top.").replace("BEAM.", "edges.").lower().replace("way", "x/y").replace("#", " ")
    return _SHOWN.get(key, plain)


def columns_of(key: DeclaredKey) -> Iterator[Column]:
    """A row has room for the first item of a list."""
    declared = declaration(key.field)
    for inner, headings in declared.headings.items() if "*" not in key.path else ():
        yield Column(f"{key.path.replace('[]', '.1')}.{inner}".rstrip("."), headings, declared.meaning)


def columns() -> list[Column]:
    keys = (key for kind in TYPES.aliases for key in declared_keys(model_in_force(kind)).values())
    return list(dict.fromkeys([*(column for key in keys for column in columns_of(key)), *_NOT_KEYS]))


def spellings() -> Iterator[tuple[str, str]]:
    """Each key with its spellings, separated by commas."""
    for key, headings, _ in columns():
        ways = _WAYS | _LENGTHWISE if key.startswith(("bottom.", "top.", "OVER.", "moments.", "CLEAR.")) else _WAYS
        for place, names in (ways if "<way>" in key else _SIDES if "<side>" in key else {"": {}}).items():
            yield re.sub(r"<\w+>", place, key), re.sub(r"<\w+>", "{\\g<0>}", headings).format_map(names)
