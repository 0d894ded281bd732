"""The reference of the design file's keys, read from the models, with what the rules do when one is left out."""

import re
from collections.abc import Iterator, Mapping

from checker.base.text import Language, Text, number
from checker.design.declared import DeclaredKey, declared_keys
from checker.design.fields import Notation
from checker.design.heading import Heading, StatedWaiver
from checker.design.model import Model, declaration
from checker.design.own_keys import declaring, model_in_force
from checker.design.slab import Slab
from checker.design.types import SYSTEMS, TYPES, model_of
from checker.design.units import Measure
from checker.design.words import CONCRETES, STEELS, USES
from checker.readers.schedule.columns import columns_of
from checker.report.links import page_name
from checker.rulebook import Quantity, Rulebook
from checker.site.markdown import escaped, link, table
from checker.site.pieces import joined

TITLE = Text("Keys of the design file", "Proje dosyasının anahtarları")
_INTRODUCTION = Text(
    "Every key that a design file may hold. [The design file](manual/design-file.md) explains edges, loads and bar "
    "notation. A dot stands for nesting, so `loads.live` is written `loads: {live: 2 kN/m2}`; `[]` stands for each "
    "item of a list, and `*` for a name of yours. A number without a unit is in the default unit. Where no default "
    "is shown, the slab has no such part, or else the checks that need the value are unknown.",
    "Bir proje dosyasında bulunabilecek bütün anahtarlar. Kenarlar, yükler ve donatı gösterimi "
    "[The design file](manual/design-file.md) sayfasında (İngilizce) anlatılır. Nokta iç içe yazımı gösterir: "
    "`loads.live`, `loads: {live: 2 kN/m2}` diye yazılır. `[]` bir listenin her öğesi, `*` sizin verdiğiniz bir ad "
    "demektir. Birimsiz sayı varsayılan birimde okunur. Varsayılanı olmayan bir anahtar yazılmazsa ya döşemede o "
    "parça yoktur ya da o değeri gerektiren denetimler belirsiz kalır.",
)
_COLUMNS = (
    Text("Key", "Anahtar"),
    Text("Type", "Tür"),
    Text("Default unit", "Varsayılan birim"),
    Text("Default", "Varsayılan"),
    Text("Meaning", "Anlamı"),
)
_LIST = Text("list", "liste")
_REQUIRED = Text("**required**", "**zorunlu**")
_TABLES = {CONCRETES: "concrete", STEELS: "steel", USES: "live_loads"}
# The models leave these keys untyped, because they are read before a model is chosen.
_READ_APART = {
    "format": Text("whole number", "tam sayı"),
    "defaults": Text("keys of any slab", "döşeme anahtarları"),
    "slabs": _LIST,
    "waivers": _LIST,
    "type": Text("{words}", "{words}", words=[f"`{word}`" for word in TYPES.aliases]),
}


def page(rulebook: Rulebook, lang: Language) -> str:
    parts = [f"# {TITLE.render(lang)}", _INTRODUCTION.render(lang)]
    parts += _section(Text("Top level", "En üst düzey").render(lang), Heading, {}, lang)
    parts += _section(Text("A waiver", "Muafiyet").render(lang), StatedWaiver, {}, lang)
    for kind, turkish in TYPES.aliases.items():
        title = f"`type: {kind}`" + (f" ({', '.join(turkish)})" if lang == "tr" and turkish else "")
        with declaring(rulebook.own_keys):
            model = model_in_force(kind)
        parts += _section(title, model, _readers(rulebook, kind), lang)
    return joined(parts)


def keys(model: type[Model]) -> Iterator[tuple[DeclaredKey, str | None]]:
    """The keys to list. A group that is like an earlier one comes with that one's path, and without its own keys."""
    listed: dict[type, str] = {}
    repeated: tuple[str, ...] = ()
    for key in declared_keys(model).values():
        if not key.path.startswith(repeated):
            like = listed.get(key.holds) if key.is_group else None
            yield key, like
            repeated += (f"{key.item}.",) if like else ()
            listed.setdefault(key.holds, key.item)


def _readers(rulebook: Rulebook, kind: str) -> dict[str, list[Quantity]]:
    """For each key of a slab type, the quantities that take their value from it."""
    found: dict[str, dict[str, Quantity]] = {}
    for system in (name for name, other in SYSTEMS.items() if kind in (name, other.stated_as)):
        for quantity in rulebook.system(system).quantities.values():
            for path in quantity.inputs:
                found.setdefault(path.partition("[")[0], {}).setdefault(quantity.name, quantity)
    return {path: list(quantities.values()) for path, quantities in found.items()}


def _section(title: str, model: type[Model], readers: Mapping[str, list[Quantity]], lang: Language) -> list[str]:
    locations = getattr(model, "LOCATIONS", {})
    rows = []
    for key, like in keys(model):
        takes = key.notation.takes if key.notation else None
        meaning = escaped(declaration(key.field).meaning.render(lang))
        if key.container is dict and key.path in locations:
            places = [f"`{place}`" for place in locations[key.path]]
            meaning += Text(" Locations: {places}.", " Konumlar: {places}.", places=places).render(lang)
        if headings := [f"`{column.shown()[lang == 'tr']}`" for column in columns_of(key)]:
            meaning += Text(" In a schedule: {names}.", " Tabloda: {names}.", names=headings).render(lang)
        unit = takes.unit if isinstance(takes, Measure) else ""
        default = _default(key, readers.get(key.path, []), lang)
        if key.path == "type" and not issubclass(model, model_of("solid")):
            default = _REQUIRED.render(lang)
        rows.append([f"`{key.path}`", _type(key, like, lang).render(lang), unit, default, meaning])
    summary = [escaped(model.MEANING.render(lang))] if issubclass(model, Slab) else []
    return [f"## {title}", *summary, table([column.render(lang) for column in _COLUMNS], rows)]


def _type(key: DeclaredKey, like: str | None, lang: Language) -> Text:
    if key.path in _READ_APART:
        return _READ_APART[key.path]
    if like:
        item = Text("the keys of `{path}`", "`{path}` ile aynı anahtarlar", path=like)
    elif key.notation:
        item = _notation(key.notation, lang)
    else:
        item = Text("the keys below", "aşağıdaki anahtarlar")
    if key.container is None:
        return item
    containers: dict[type, Text] = {
        list: _LIST,
        dict: Text("by location", "konuma göre"),
        tuple: Text("`[from, to]`", "`[başlangıç, bitiş]`"),
    }
    return Text("{container}: {item}", "{container}: {item}", container=containers[key.container], item=item)


def _notation(notation: Notation, lang: Language) -> Text:
    takes = notation.takes
    if notation.what:
        return notation.what
    if isinstance(takes, Measure):
        low, high = number(takes.low, lang), number(takes.high, lang)
        zero = Text("0 or ", "0 ya da ") if takes.zero else ""
        return Text(
            "number, {zero}{low} to {high}", "sayı, {zero}{low} ile {high} arası", zero=zero, low=low, high=high
        )
    assert takes, "a notation says what it is, or what it takes"
    if takes in _TABLES:
        return Text("[{what}](tables/{stem}.md)", "[{what}](tables/{stem}.md)", what=takes.what, stem=_TABLES[takes])
    english = [f"`{word}`" for word in takes.aliases]
    turkish = [f"`{word}` ({others[0]})" if others else f"`{word}`" for word, others in takes.aliases.items()]
    return Text(", ".join(english), ", ".join(turkish))


def _default(key: DeclaredKey, readers: list[Quantity], lang: Language) -> str:
    if key.field.is_required() or key.path == "slabs":
        return _REQUIRED.render(lang)
    if isinstance(stated := key.field.default, str | int | float):
        return f"`{str(stated).lower()}`"
    return " ".join(filter(None, (_fallback(quantity, lang) for quantity in readers)))


def _fallback(quantity: Quantity, lang: Language) -> str:
    """What the rules take for a quantity that the design does not state."""
    if quantity.assumption:
        return escaped(quantity.assumption.render(lang))
    if re.fullmatch(r'[0-9.]+|"[a-z-]+"', quantity.definition):
        return "`{}`".format(quantity.definition.strip('"'))
    if quantity.source:
        return link(
            Text("Derived, if it can be.", "Türetilebiliyorsa türetilir.").render(lang),
            f"quantities/{page_name(quantity.name)}.md",
        )
    return ""
