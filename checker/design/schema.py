"""The JSON Schema of the design file, for completion and checking in an editor.

It describes the file as it is written, with units and defaults. Plausibility and agreement between slabs are
beyond a schema, so a file that it accepts may still be refused when it is loaded.
"""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from checker.base.yaml_lines import MOST_ENTRIES
from checker.design.fields import Schema
from checker.design.heading import Heading, StatedWaiver
from checker.design.model import Model
from checker.design.own_keys import model_in_force
from checker.design.slab import Slab
from checker.design.types import TYPES


class _AsWritten(GenerateJsonSchema):
    """Leaves out what belongs to the models and not to the file: defaults in N and mm, nulls and made-up titles."""

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema() -> dict[str, Any]:
    models = {kind: model_in_force(kind) for kind in TYPES.aliases}
    everything: list[type[Model]] = [Heading, StatedWaiver, *models.values()]
    references, schema = models_json_schema(
        [(model, "validation") for model in everything], schema_generator=_AsWritten
    )
    parts: dict[str, Schema] = schema["$defs"]

    def name(model: Any) -> str:
        return str(references[model, "validation"]["$ref"]).rpartition("/")[2]

    shared: dict[str, list[Schema]] = {}
    for kind, model in models.items():
        properties = _describe_slab(parts[name(model)], kind, model)
        for key in properties.keys() - {"id"}:
            if properties[key] not in shared.setdefault(key, []):
                shared[key].append(properties[key])

    file = parts.pop(name(Heading))
    keys = file["properties"]
    keys["defaults"] |= _object({key: _any_of(shared[key]) for key in sorted(shared)})
    slab = _any_of([references[model, "validation"] for model in models.values()])
    keys["slabs"] |= {"type": "array", "items": slab, "minItems": 1, "maxItems": MOST_ENTRIES}
    keys["waivers"] |= {"type": "array", "items": references[StatedWaiver, "validation"]}
    heading = {"$schema": GenerateJsonSchema.schema_dialect, "title": "slabcheck design file", "required": ["slabs"]}
    return heading | file | heading | {"$defs": parts}


def _describe_slab(schema: Schema, kind: str, model: type[Slab]) -> dict[str, Schema]:
    properties: dict[str, Schema] = schema["properties"]
    schema |= {"description": model.MEANING.en, "required": ["id"]}  # any other key may come from `defaults`
    properties["type"] = {"description": properties["type"]["description"], "enum": [kind, *TYPES.aliases[kind]]}
    for key, locations in model.LOCATIONS.items():
        value = properties.get(key, {}).get("additionalProperties")
        if isinstance(value, dict):
            properties[key] |= _by_location(locations, value)
            if key == "top" and "outline" in properties:  # on a drawn slab it also takes a support's id
                schema |= {"if": {"required": ["outline"]}, "else": {"properties": {key: dict(properties[key])}}}
                properties[key]["additionalProperties"] = value
    return properties


def _by_location(locations: tuple[str, ...], value: Schema) -> Schema:
    """A location such as `y.middle` may be written with its dot, or nested."""
    schema = _keyed(locations, value)
    for head in dict.fromkeys(location.partition(".")[0] for location in locations if "." in location):
        parts = tuple(location.partition(".")[2] for location in locations if location.startswith(f"{head}."))
        nested = _keyed(parts, value)
        schema["properties"][head] = _any_of([value, nested] if head in locations else [nested])
    return schema


def _keyed(names: tuple[str, ...], value: Schema) -> Schema:
    schema = _object({name: value for name in names if "*" not in name})
    patterns = [name.replace(".", r"\.").replace("*", ".+") for name in names if "*" in name]
    return schema | {"patternProperties": {f"^{pattern}$": value for pattern in patterns}} if patterns else schema


def _object(properties: dict[str, Schema]) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _any_of(options: list[Schema]) -> Schema:
    return options[0] if len(options) == 1 else {"anyOf": options}
