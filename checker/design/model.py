"""The base of every part of a design: strict about keys, and reporting all its faults at once."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, ModelWrapValidatorHandler, ValidationError, model_validator
from pydantic.config import JsonDict
from pydantic.fields import FieldInfo

from checker.base.problems import Faults, Invalid
from checker.base.text import Text
from checker.design.keys import explain, not_a_mapping


@dataclass(frozen=True)
class Declaration:
    """What a key means. A field carries it in the one place where pydantic keeps an object of ours."""

    meaning: Text
    # By the path from the key to what the column holds, which is "" for the key itself.
    headings: Mapping[str, str]

    def __call__(self, schema: JsonDict) -> None:
        schema["description"] = self.meaning.en


def declare(en: str, tr: str, default: Any = None, *, headings: str | Mapping[str, str] = "", **options: Any) -> Any:
    """A key of the design file, with its meaning in both languages. A default of `...` makes it required.

    `headings` head its column in a schedule: the English, the Turkish, then any others, as `schedule.columns` says.
    """
    columns = ({"": headings} if headings else {}) if isinstance(headings, str) else headings
    return Field(default, json_schema_extra=Declaration(Text(en, tr), columns), **options)


def declaration(field: FieldInfo) -> Declaration:
    assert isinstance(field.json_schema_extra, Declaration), "a model's fields are made with `declare`"
    return field.json_schema_extra


class Model(BaseModel):
    # Only the types that a file uses are ever built, which keeps start-up short.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def faults(self) -> Iterator[Invalid]:
        """Contradictions between keys that are each valid alone. A subclass yields from `super()` too."""
        return iter(())

    def to_dict(self) -> dict[str, Any]:
        """As a design file states it."""
        return self.model_dump(mode="json", exclude_defaults=True, by_alias=True)

    @classmethod
    def file_keys(cls) -> list[str]:
        return [field.alias or name for name, field in cls.model_fields.items()]

    @classmethod
    def sound_part(cls, data: dict[str, Any], faults: list[Invalid]) -> dict[str, Any] | None:
        """`data` without what is at fault, if the rest is still worth searching for contradictions."""
        return None

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(data, dict):
            if isinstance(data, cls):
                return data
            raise not_a_mapping(data, cls.file_keys())
        if None in data.values():  # a key left empty states nothing
            known = cls.file_keys()
            data = {key: value for key, value in data.items() if value is not None or key not in known}
        try:
            model = handler(data)
        except ValidationError as error:
            raise cls._salvage(data, explain(error, cls.file_keys()), handler) from None
        if faults := list(model.faults()):
            raise Faults(map(Contradiction.of, faults), model)
        return model

    @classmethod
    def _salvage(cls, data: dict[str, Any], faults: list[Invalid], handler: ModelWrapValidatorHandler[Self]) -> Faults:
        sound = cls.sound_part(data, faults)
        if sound is None:
            return Faults(faults)
        try:
            remainder = handler(sound)
        except ValidationError:
            return Faults(faults)
        # A complaint that something is absent may only echo its removal.
        dropped = data.keys() - sound.keys()
        further = [fault for fault in remainder.faults() if fault.at and fault.at[0] not in dropped]
        return Faults([*faults, *map(Contradiction.of, further)], remainder)


class Contradiction(Invalid):
    """A fault that lies between the keys of a model, not in one of them."""

    @classmethod
    def of(cls, fault: Invalid) -> "Contradiction":
        return cls(fault.message, fault.hint, fault.at)
