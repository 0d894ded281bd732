"""The list of slab types. It is the one way to a family's folder, whose modules load when a file first needs them."""

from functools import cache
from importlib import import_module
from typing import Any, NamedTuple

from checker.base.text import Language, Text
from checker.design.slab import Slab
from checker.design.words import Vocabulary


class SlabType(NamedTuple):
    """A way of carrying load, which rule files call a system. Its parts are `module.name` in the family's folder."""

    family: str
    title: Text
    locations: str
    # Each takes a slab's report and a language, and returns a drawing, several, or None.
    drawings: tuple[str, ...] = ()
    # A type that a design can state has a model and Turkish names. Any other is given some slabs of `stated_as`,
    # by that type's `route`.
    model: str | None = None
    aliases: tuple[str, ...] = ()
    stated_as: str | None = None
    route: str | None = None
    suspended: bool = True
    # The keys under which `fill` chooses bars, and the `Sizing` of a family that does not list them as a panel does.
    bars: tuple[tuple[str, ...], ...] = ()
    sizing: str | None = None
    # Whether its checks carry its loads. A connection's stated force holds them already.
    loaded: bool = True

    def part(self, dotted: str) -> Any:
        """`family.module.name` is a part of another family."""
        module, _, name = dotted.rpartition(".")
        folder = "" if "." in module else f"{self.family}."
        return getattr(import_module(f"checker.slabs.{folder}{module}"), name)


_MECHANISM = "plate.drawing_results.mechanism_drawing"
_FACES = (("bottom",), ("top",))
_RIB_BARS = (*_FACES, ("ribs", "stirrups"), ("ribs", "topping_bars"))
SYSTEMS = {
    "solid": SlabType(
        "panels",
        Text("solid slab", "plak döşeme"),
        "solid.locations",
        ("drawing.panel_drawing", _MECHANISM),
        "model.SolidSlab",
        ("plak", "kirişli"),
        route="solid.system_for",
        bars=_FACES,
    ),
    "strip": SlabType(
        "strips",
        Text("strip method", "şerit yöntemi"),
        "locations.locations",
        ("drawing.drawings", _MECHANISM),
        stated_as="solid",
        bars=_FACES,
        sizing="sizing.Strips",
    ),
    "plate": SlabType(
        "plate",
        Text("slab of any shape", "herhangi biçimde plak"),
        "locations.locations",
        ("drawing.plate_drawing", "drawing_results.elastic_drawings", _MECHANISM),
        stated_as="solid",
        bars=_FACES,
        sizing="sizing.Plates",
    ),
    "joist": SlabType(
        "ribbed",
        Text("joist slab", "dişli döşeme"),
        "locations.joist",
        ("drawing.drawings",),
        "model_joist.JoistSlab",
        ("dişli", "nervürlü", "asmolen"),
        bars=_RIB_BARS,
        sizing="sizing.Ribs",
    ),
    "waffle": SlabType(
        "ribbed",
        Text("waffle slab", "kaset döşeme"),
        "locations.waffle",
        ("drawing.drawings",),
        "model_waffle.WaffleSlab",
        ("kaset",),
        bars=_RIB_BARS,
        sizing="sizing.Ribs",
    ),
    "flat": SlabType(
        "columns",
        Text("flat slab", "kirişsiz döşeme"),
        "locations_flat.locations",
        ("drawing_grid.grid_drawing", "drawing_punching.punching_drawing"),
        "model_flat.FlatSlab",
        ("kirişsiz", "mantar"),
        bars=_FACES,
        sizing="sizing.Flat",
    ),
    "elements": SlabType(
        "columns",
        Text("advanced strip method", "ileri şerit yöntemi"),
        "locations_elements.locations",
        ("drawing_grid.grid_drawing", "drawing_punching.punching_drawing"),
        "model_elements.ElementSlab",
        ("ileri şerit",),
        bars=_FACES,
        sizing="sizing.Elements",
    ),
    "punching": SlabType(
        "columns",
        Text("punching", "zımbalama"),
        "locations_punching.locations",
        ("drawing_punching.punching_drawing",),
        "model_punching.PunchingSlab",
        ("zımbalama",),
        suspended=False,
        loaded=False,
    ),
    "ground": SlabType(
        "ground",
        Text("slab on ground", "zemine oturan döşeme"),
        "locations.locations",
        (),
        "model.GroundSlab",
        ("zemine oturan", "saha betonu"),
        suspended=False,
    ),
}
TYPES = Vocabulary(
    Text("slab type", "döşeme türü"), {name: system.aliases for name, system in SYSTEMS.items() if system.model}
)


def short_name(name: str, lang: Language) -> str:
    """A system's name as a file writes it, or its Turkish."""
    system = SYSTEMS[name]
    return name if lang == "en" else next(iter(system.aliases), system.title.tr)


@cache
def model_of(name: str) -> type[Slab]:
    """The model of the slabs that a system checks."""
    system = SYSTEMS[SYSTEMS[name].stated_as or name]
    model: type[Slab] = system.part(system.model or "")
    return model
