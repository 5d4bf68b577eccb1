"""What is known of materials apart from any model."""

from __future__ import annotations

from functools import cache

from teplolint.ruleset.files import DATA
from teplolint.ruleset.schema import Table, Tables
from teplolint.ruleset.yaml_file import YamlFile


@cache
def conductivity_range() -> Table:
    return YamlFile.read(DATA / "materials" / "limits.yaml").validated(Tables).tables["conductivity"]
