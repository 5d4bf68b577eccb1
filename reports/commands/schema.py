"""The JSON Schema of the project file, for editors."""

from __future__ import annotations

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from teplolint.checker.project.schema import ProjectEntries
from teplolint.reports.writers.data_files import dumps


class _AsPeopleType(GenerateJsonSchema):
    """The reader takes a decimal comma, да and нет, and an empty entry, so the editor must not mark them."""

    def float_schema(self, schema: Any) -> JsonSchemaValue:
        return super().float_schema(schema) | {"type": ["number", "string"], "pattern": r"^[-−+]?[0-9 ]*[.,]?[0-9]+$"}

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": ["string", "number"]}

    def bool_schema(self, schema: Any) -> JsonSchemaValue:
        return {"enum": [True, False, "да", "нет"]}

    def model_schema(self, schema: Any) -> JsonSchemaValue:
        return super().model_schema(schema) | {"type": ["object", "null"]}

    def dict_schema(self, schema: Any) -> JsonSchemaValue:
        return super().dict_schema(schema) | {"type": ["object", "null"]}

    def nullable_schema(self, schema: Any) -> JsonSchemaValue:
        inner = self.generate_inner(schema["schema"])
        if "enum" in inner:
            return {"enum": [*inner["enum"], None]}
        kinds = inner.get("type")
        return (
            inner | {"type": list(dict.fromkeys([*([kinds] if isinstance(kinds, str) else kinds), "null"]))}
            if kinds
            else inner
        )

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


_LIMITS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


def _with_standard_limits(node: Any) -> Any:
    """pydantic keeps its own names for the limits of a number that has a validator."""
    if isinstance(node, dict):
        return {_LIMITS.get(key, key): _with_standard_limits(value) for key, value in node.items()}
    return list(map(_with_standard_limits, node)) if isinstance(node, list) else node


def render() -> str:
    schema = _with_standard_limits(ProjectEntries.model_json_schema(schema_generator=_AsPeopleType))
    return dumps({"$schema": _AsPeopleType.schema_dialect} | schema | {"title": "teplolint.yaml"})
