"""The parts of a design file around its slabs."""

from typing import Annotated, Any

from pydantic import Field

from checker.base.problems import Faults, Invalid, quoted
from checker.base.text import Text
from checker.design.building import Building
from checker.design.document import FORMAT
from checker.design.fields import Name, Notation, Prose, Schema, worded
from checker.design.keys import not_a_list
from checker.design.model import Model
from checker.design.storeys import Storey
from checker.design.words import Vocabulary

CODES = Vocabulary(Text("code", "yönetmelik"), {"ts500": (), "ts498": (), "tbdy2018": ("tbdy",), "ceb": (), "tr34": ()})


def read_format(value: object) -> int:
    if isinstance(value, bool) or value not in (FORMAT, str(FORMAT), f"{FORMAT}.0"):
        raise Invalid(
            Text("format {value} is not supported", "{value} dosya biçimi desteklenmiyor", value=quoted(value)),
            Text(
                "This version reads 'format: {n}'. A newer file needs a newer slabcheck.",
                "Bu sürüm 'format: {n}' okur. Daha yeni bir dosya için slabcheck'i güncelleyin.",
                n=FORMAT,
            ),
        )
    return FORMAT


def _read_codes(value: object) -> tuple[str, ...]:
    items = value.split(",") if isinstance(value, str) else value
    if not isinstance(items, list | tuple):
        raise not_a_list(value)
    if not items:
        raise Invalid(
            Text("no code is chosen", "hiçbir yönetmelik seçilmemiş"),
            Text(
                "Leave 'codes' out to check against all of them.", "Hepsine göre kontrol için 'codes' satırını silin."
            ),
        )
    codes, faults = [], []
    for index, item in enumerate(items):
        try:
            codes.append(CODES.read(item))
        except Invalid as fault:
            faults.append(fault.under(index))
    if faults:
        raise Faults(faults)
    return tuple(dict.fromkeys(codes))


def _codes_schema() -> Schema:
    return {"type": ["array", "string"], "items": worded(CODES).schema(), "minItems": 1}


class Heading(Model):
    """A design file for slabcheck."""

    format: Annotated[int, Notation(read_format, int, lambda: {"const": FORMAT})] = Field(
        FORMAT, description="The version of the file format."
    )
    editor_schema: Prose | None = Field(None, alias="$schema", description="For an editor; slabcheck ignores it.")
    name: Prose | None = Field(None, description="The title of the report.")
    codes: Annotated[tuple[str, ...], Notation(_read_codes, list, _codes_schema, CODES)] | None = Field(
        None, description="The codes to check against. Without it, all of them."
    )
    warnings: tuple[Prose, ...] = Field(
        (), description="What convert could not read in the original. Reports warn of each until it is deleted."
    )
    building: Building | None = Field(None, description="Facts about the whole building.")
    storeys: tuple[Storey, ...] = Field((), description="The storeys of a drawn floor, with what holds their slabs.")
    # These three are read entry by entry, so that one bad slab does not hide the faults of the others.
    defaults: Any = Field(None, description="Keys for every slab. A slab's own key replaces one of these whole.")
    slabs: Any = Field(None, description="The slabs to check.")
    waivers: Any = Field(None, description="Failures that are accepted, each with its reason.")


class StatedWaiver(Model):
    """A failure that is accepted."""

    rule: Name = Field(description="The id of the rule.")
    slab: Name = Field(description="The id of the slab.")
    at: Name | None = Field(None, description="One location. Without it, every location of the slab.")
    reason: Prose = Field(description="Why the failure is accepted. The report prints it.")
