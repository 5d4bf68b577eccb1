"""What `teplolint schema` prints: the JSON Schema of the project file, for editors."""

from __future__ import annotations

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from teplolint.checker.project.schema import ProjectEntries
from teplolint.reports.writers.data_files import dumps

_LIMIT_KEYWORDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


def render() -> str:
    """Return the JSON Schema of teplolint.yaml."""
    schema = _rename_limits(ProjectEntries.model_json_schema(schema_generator=_LenientSchemaGenerator))
    return dumps({"$schema": _LenientSchemaGenerator.schema_dialect, **schema, "title": "teplolint.yaml"})


class _LenientSchemaGenerator(GenerateJsonSchema):
    """Generates a schema that allows whatever the project file's reader does, so that an editor does not mark it."""

    def float_schema(self, schema: Any) -> JsonSchemaValue:
        """Allow a number that is typed with a decimal comma or with spaces, which YAML reads as a string."""
        return super().float_schema(schema) | {"type": ["number", "string"], "pattern": r"^[-−+]?[0-9 ]*[.,]?[0-9]+$"}

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        """Allow a name that YAML reads as a number."""
        return {"type": ["string", "number"]}

    def bool_schema(self, schema: Any) -> JsonSchemaValue:
        """Allow да and нет."""
        return {"enum": [True, False, "да", "нет"]}

    def model_schema(self, schema: Any) -> JsonSchemaValue:
        """Allow an entry to be left empty."""
        return super().model_schema(schema) | {"type": ["object", "null"]}

    def dict_schema(self, schema: Any) -> JsonSchemaValue:
        """Allow a section of named entries to be left empty."""
        return super().dict_schema(schema) | {"type": ["object", "null"]}

    def nullable_schema(self, schema: Any) -> JsonSchemaValue:
        """Add null to an optional key's choices or types, in place of pydantic's `anyOf`."""
        value_schema = self.generate_inner(schema["schema"])
        if "enum" in value_schema:
            return {"enum": [*value_schema["enum"], None]}
        types = value_schema.get("type")
        if not types:
            return value_schema
        if isinstance(types, str):
            types = [types]
        return value_schema | {"type": list(dict.fromkeys([*types, "null"]))}

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        """Leave default values out of the schema."""
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        """Leave out the titles, which would only repeat the keys."""
        return False


def _rename_limits(node: Any) -> Any:
    """Return the schema with JSON Schema's names for limits. pydantic leaves `ge` and the like on a validated number."""
    if isinstance(node, dict):
        return {_LIMIT_KEYWORDS.get(key, key): _rename_limits(value) for key, value in node.items()}
    if isinstance(node, list):
        return [_rename_limits(child) for child in node]
    return node
