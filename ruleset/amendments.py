"""Completes the rules and tables that say `amends`, and so give only what differs from an inherited one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from msgspec.structs import replace

from teplolint.common.errors import InputError
from teplolint.common.name_matching import unknown_choice
from teplolint.common.yaml_file import YamlFile


def complete_rule(file: YamlFile, inherited_files: Mapping[str, YamlFile]) -> YamlFile:
    """Return a rule's file with the keys that it leaves out taken from the rule that it amends, if it amends one."""
    if not isinstance(file.data, dict) or "amends" not in file.data:
        return file
    changes = dict(file.data)
    rule_id = str(changes.pop("amends"))
    if rule_id not in inherited_files:
        raise InputError([file.complaint(("amends",), unknown_choice(rule_id, list(inherited_files)))])
    return replace(file, data=inherited_files[rule_id].data | changes)


def complete_tables(file: YamlFile, inherited_data: Mapping[str, Any], suggested_names: Sequence[str]) -> YamlFile:
    """Return a file of tables in which each amendment has the keys and rows that it leaves out.

    `inherited_data` holds each inherited table as it was written. A malformed file is returned as it is, for the
    schema to report.
    """
    written_tables = file.data.get("tables") if isinstance(file.data, dict) else None
    if not isinstance(written_tables, dict):
        return file
    tables = dict(written_tables)
    for name, table in written_tables.items():
        if not isinstance(table, dict) or "amends" not in table:
            continue
        changes = dict(table)
        amended_name = str(changes.pop("amends"))
        inherited = inherited_data.get(amended_name)
        if inherited is None:
            cause = unknown_choice(amended_name, suggested_names)
            raise InputError([file.complaint(("tables", name, "amends"), cause)])
        if isinstance(changes.get("values"), dict) and isinstance(inherited["values"], dict):
            changes["values"] = inherited["values"] | changes["values"]
        tables[name] = inherited | changes
    return replace(file, data=file.data | {"tables": tables})
