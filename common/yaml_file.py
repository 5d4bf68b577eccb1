"""Hand-written YAML, validated by pydantic, with every fault traced to its line."""

from __future__ import annotations

import re
import typing
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml import YAML
from ruamel.yaml.cyaml import CBaseLoader
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from teplolint.common.errors import TOO_DEEP, Diagnostic, InputError
from teplolint.common.files import decode, is_built_in, read_bytes
from teplolint.common.i18n import Text, joined, text
from teplolint.common.memoize import disk_memoized
from teplolint.common.name_matching import fold, suggestion, unknown_choice
from teplolint.common.records import Record

ModelT = TypeVar("ModelT", bound=BaseModel)
KeyPath = tuple[str | int, ...]

MOST_BYTES = 2 * 1024**2
_MOST_NODES = 200_000
_DEEPEST = 30
_NULLS = ("", "~", "null", "Null", "NULL")
_DECIMAL_COMMA = r"[-−+]?\d+,\d+"


class Strict(BaseModel):
    """A part of a file in which an unknown key is a fault."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class InvalidValue(ValueError):
    """Raised by a validator that can say in both languages what is wrong."""

    def __init__(self, cause: Text) -> None:
        super().__init__(str(cause))
        self.cause = cause


class YamlFile(Record, frozen=True, dict=True):
    """A YAML file's data, with the line of each key.

    Scalars stay text until a schema gives them a type, so clause 5.10 and room 007 keep their spelling.
    """

    path: Path
    data: Any
    # The line of each key. For a built-in file they are looked up only when a fault has to be reported.
    lines: Mapping[KeyPath, int] | None = None

    @classmethod
    def read(cls, path: Path) -> YamlFile:
        """Parse a file. Raises InputError, with the line, if it is not valid YAML."""
        source = _read_text(path)
        if is_built_in(path):
            return cls(path, _parse_built_in(str(path), source))
        return cls(path, *_parse(path, source))

    def validated(self, model: type[ModelT]) -> ModelT:
        """Return the data as an instance of the schema. Raises InputError with every fault, in the order of the
        lines.
        """
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            diagnostics = [self.complaint(detail["loc"], _describe_fault(detail, model)) for detail in error.errors()]
            raise InputError(sorted(diagnostics, key=lambda diagnostic: diagnostic.line or 0)) from error

    def line(self, keys: Sequence[str | int]) -> int:
        """Return the line of the key at this path, or of the nearest key above it that the file has."""
        prefixes = (_fold_keys(keys[:length]) for length in range(len(keys), 0, -1))
        return next((self._folded_lines[prefix] for prefix in prefixes if prefix in self._folded_lines), 1)

    def complaint(self, keys: Sequence[str | int], cause: Text) -> Diagnostic:
        """Return a diagnostic that points at the key's line and begins with its path."""
        worded = joined([".".join(map(str, keys)), cause], ": ") if keys else cause
        return Diagnostic(worded, self.path, self.line(keys))

    @cached_property
    def _folded_lines(self) -> dict[KeyPath, int]:
        lines = _parse(self.path, _read_text(self.path))[1] if self.lines is None else self.lines
        return {_fold_keys(keys): line for keys, line in lines.items()}


def _read_text(path: Path) -> str:
    # Text pasted from a document has no-break spaces in its indents and after its colons.
    return decode(read_bytes(path, MOST_BYTES), path).replace("\u00a0", " ")


@disk_memoized
def _parse_built_in(path: str, source: str) -> Any:
    return _parse(Path(path), source)[0]


def _parse(path: Path, source: str) -> tuple[Any, Mapping[KeyPath, int]]:
    """Return the file's data, and the line of each key."""
    try:
        # The C parser is many times as fast, but deep nesting overflows its stack, so it reads only our own data.
        root = (
            CBaseLoader(source).get_single_node() if is_built_in(path) else YAML(typ="base", pure=True).compose(source)
        )
        converter = _NodeConverter(path)
        data = None if root is None else converter.convert(root, ())
    except MarkedYAMLError as error:
        raise _syntax_error(path, source, error) from error
    except RecursionError as error:
        raise InputError.at(path, TOO_DEEP) from error
    except YAMLError as error:
        cause = text("это не YAML: {cause}", "this is not YAML: {cause}", cause=str(error).partition("\n")[0])
        raise InputError.at(path, cause) from error
    return {} if data is None else data, converter.lines


def _fold_keys(keys: Sequence[str | int]) -> KeyPath:
    return tuple(fold(str(key)) for key in keys)


class _NodeConverter:
    """Turns YAML nodes into plain data, noting the line of each key."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lines: dict[KeyPath, int] = {}
        self.visited = 0

    def convert(self, node: Node, keys: KeyPath) -> Any:
        self.visited += 1
        if self.visited > _MOST_NODES:
            raise self._error(node, text("ссылки YAML разворачиваются без конца", "YAML aliases expand without end"))
        if len(keys) > _DEEPEST:
            raise self._error(node, TOO_DEEP)
        if isinstance(node, MappingNode):
            return self._mapping(node, keys)
        if isinstance(node, SequenceNode):
            items = _items_with_decimal_commas(node.value)
            self.lines.update({(*keys, index): item.start_mark.line + 1 for index, item in enumerate(items)})
            return [self.convert(item, (*keys, index)) for index, item in enumerate(items)]
        return None if node.value in _NULLS and isinstance(node, ScalarNode) and not node.style else node.value

    def _mapping(self, node: MappingNode, keys: KeyPath) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        stated: dict[str, Any] = {}
        first_lines: dict[str, int] = {}
        for key_node, value_node in _pairs_with_decimal_commas(node):
            if not isinstance(key_node, ScalarNode):
                raise self._error(key_node, text("возьмите имя в кавычки", "put the name in quotes"))
            key = key_node.value.strip()
            if key == "<<":
                sources = value_node.value if isinstance(value_node, SequenceNode) else [value_node]
                for source in reversed(sources):
                    if not isinstance(source, MappingNode):
                        raise self._error(key_node, text("после << нужен набор ключей", "<< takes a set of keys"))
                    merged.update(self.convert(source, keys))
                continue
            if fold(key) in first_lines:
                cause = text(
                    "ключ «{key}» уже задан в строке {line}",
                    "the key “{key}” is already given on line {line}",
                    key=key,
                    line=first_lines[fold(key)],
                )
                raise self._error(key_node, cause)
            first_lines[fold(key)] = self.lines[(*keys, key)] = key_node.start_mark.line + 1
            stated[key] = self.convert(value_node, (*keys, key))
        return merged | stated

    def _error(self, node: Node, cause: Text) -> InputError:
        return InputError.at(self.path, cause, node.start_mark.line + 1)


def _pairs_with_decimal_commas(node: MappingNode) -> Iterator[tuple[Node, Node]]:
    """Return a mapping's pairs with numbers such as `0,064` joined again.

    YAML reads `{conductivity: 0,064}` as two entries; whoever typed it meant one number.
    """
    pairs: list[tuple[Node, Node]] = []
    for key, value in node.value:
        if (
            value.value == ""
            and pairs
            and isinstance(before := pairs[-1][1], ScalarNode)
            and isinstance(key, ScalarNode)
            and key.start_mark.index == before.end_mark.index + 1
            and re.fullmatch(_DECIMAL_COMMA, number := f"{before.value},{key.value}")
        ):
            pairs[-1] = (pairs[-1][0], ScalarNode(before.tag, number, before.start_mark, key.end_mark))
        else:
            pairs.append((key, value))
    return iter(pairs)


def _items_with_decimal_commas(items: list[Node]) -> list[Node]:
    """Return a list's items with numbers such as `-10,2` joined again.

    In `[-10,2, -9,2]` a comma with no space after it is a decimal one; in `[1,2,3]` none is.
    """
    touching = [after.start_mark.index == before.end_mark.index + 1 for before, after in pairwise(items)]
    if all(touching) or not any(touching):
        return items
    merged = items[:1]
    for item, touches in zip(items[1:], touching, strict=True):
        if touches and re.fullmatch(_DECIMAL_COMMA, number := f"{merged[-1].value},{item.value}"):
            merged[-1] = ScalarNode(item.tag, number, merged[-1].start_mark, item.end_mark)
        else:
            merged.append(item)
    return merged


def _syntax_error(path: Path, source: str, error: MarkedYAMLError) -> InputError:
    """Return the parser's error at the line where the mistake was most likely made, with a hint."""
    unclosed = error.context_mark is not None and any(
        word in (error.context or "") for word in ("flow", "quoted", "simple key")
    )
    mark = error.context_mark if unclosed else error.problem_mark or error.context_mark
    line = min(mark.line, source.rstrip().count("\n")) + 1 if mark else 1
    content = "".join(source.split("\n")[line - 1 : line])
    if "\t" in content:
        hint = text("замените табуляцию пробелами", "replace the tab with spaces")
    else:
        hint = text(
            "проверьте отступы и скобки; имя со знаками * : # [ возьмите в кавычки",
            "check the indents and brackets; put a name with * : # [ in quotes",
        )
    cause = text(
        "ошибка YAML ({cause}); {hint}", "invalid YAML ({cause}); {hint}", cause=error.problem or "", hint=hint
    )
    return InputError.at(path, cause, line)


_EXPECTED = {
    "float": text("нужно число", "a number is needed"),
    "finite": text("нужно число", "a number is needed"),
    "int": text("нужно целое число", "a whole number is needed"),
    "bool": text("нужно true или false", "true or false is needed"),
    "string": text("нужен текст", "text is needed"),
    "list": text("нужен список", "a list is needed"),
    "tuple": text("нужен список", "a list is needed"),
    "dict": text("нужны пары «ключ: значение»", "“key: value” pairs are needed"),
    "model": text("нужны пары «ключ: значение»", "“key: value” pairs are needed"),
}
_COMPARISONS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


def _describe_fault(detail: ErrorDetails, model: type[BaseModel]) -> Text:
    """Return one of pydantic's faults in a user's words."""
    kind, context, given = detail["type"], detail.get("ctx", {}), detail["input"]
    if isinstance(invalid_value := context.get("error"), InvalidValue):
        return invalid_value.cause
    if kind == "extra_forbidden":
        hint = suggestion(str(detail["loc"][-1]), _valid_keys(model, detail["loc"][:-1]))
        return text("неизвестный ключ{hint}", "unknown key{hint}", hint=hint)
    if kind == "missing":
        return text("этот ключ обязателен", "this key is required")
    if kind in ("literal_error", "enum"):
        return unknown_choice(str(given), re.findall(r"'([^']*)'", context["expected"]))
    expected = _EXPECTED.get(kind.partition("_")[0], text("{cause}", "{cause}", cause=detail["msg"]))
    for name, sign in _COMPARISONS.items():
        if name in context:
            expected = text(
                "нужно число {sign} {limit}", "a number {sign} {limit} is needed", sign=sign, limit=context[name]
            )
    if given is None:
        return text("{expected}, а значения нет", "{expected}, and there is no value", expected=expected)
    return text("{expected}, а задано «{given}»", "{expected}, not “{given}”", expected=expected, given=str(given)[:60])


def _valid_keys(annotation: Any, keys: KeyPath) -> list[str]:
    """Return the field names of the schema that stands at the path `keys`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if not keys:
            return list(annotation.model_fields)
        field = annotation.model_fields.get(str(keys[0]))
        return _valid_keys(field.annotation, keys[1:]) if field else []
    rest = keys[1:] if typing.get_origin(annotation) in (dict, list, tuple) else keys
    return [key for argument in typing.get_args(annotation) for key in _valid_keys(argument, rest)]
