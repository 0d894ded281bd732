"""The slab types. Each is a module of this package with a `MODEL`, imported when a file first uses it."""

from functools import cache
from importlib import import_module
from pathlib import Path

from checker.base.text import Text
from checker.design.slab import Slab
from checker.design.words import Aliases, Vocabulary

_TURKISH = {
    "solid": ("plak", "kirişli"),
    "joist": ("dişli", "nervürlü", "asmolen"),
    "waffle": ("kaset",),
    "flat": ("kirişsiz", "mantar"),
    "elements": ("ileri şerit",),
    "punching": ("zımbalama",),
    "ground": ("zemine oturan", "saha betonu"),
}


def _installed() -> Aliases:
    names = sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py"))
    return {name: _TURKISH.get(name, ()) for name in sorted(names, key=lambda name: name != "solid")}


TYPES = Vocabulary(Text("slab type", "döşeme türü"), _installed)


@cache
def model_of(name: str) -> type[Slab]:
    model: type[Slab] = import_module(f"{__name__}.{name}").MODEL
    return model
