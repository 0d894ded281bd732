"""The data files behind the verification page, the coverage page and the glossary."""

from functools import cache
from typing import TypeVar, cast

from pydantic import BaseModel, ConfigDict

from checker.base import yaml_lines
from checker.base.resources import DOCS
from checker.base.text import Language
from checker.rulebook import Quantity, Rulebook
from checker.site.markdown import escaped, link


class Shape(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Words(Shape):
    """A text that has both languages."""

    en: str
    tr: str

    def render(self, lang: Language) -> str:
        return self.tr if lang == "tr" else self.en

    def markdown(self, lang: Language) -> str:
        return escaped(self.render(lang))


Data = TypeVar("Data", bound=Shape)


def page_data(name: str, shape: type[Data]) -> Data:
    return cast(Data, _read(name, shape))


@cache
def _read(name: str, shape: type[Shape]) -> Shape:
    path = DOCS / "data" / f"{name}.yaml"
    return shape.model_validate(yaml_lines.read(path.read_bytes(), str(path)).data)


def quantity(name: str, rulebook: Rulebook) -> Quantity:
    """A quantity as it stands in the first system that has it."""
    for system in rulebook.systems:
        if name in system.quantities:
            return system.quantities[name]
    raise LookupError(f"docs/data names the quantity {name}, which the rulebook does not have")


def quantity_link(name: str, rulebook: Rulebook, lang: Language) -> str:
    return link(quantity(name, rulebook).title.render(lang), f"quantities/{name}.md")
