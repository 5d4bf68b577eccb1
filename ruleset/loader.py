"""Loads a ruleset folder, built in or the user's own, on top of the one it extends."""

from __future__ import annotations

from functools import cache, lru_cache, reduce
from pathlib import Path
from typing import Any

from msgspec import field
from msgspec.structs import replace

from teplolint.common.errors import InputError
from teplolint.common.files import DATA
from teplolint.common.i18n import Text, text
from teplolint.common.name_matching import fold, suggestion, unknown_choice
from teplolint.common.records import Record
from teplolint.common.yaml_file import YamlFile
from teplolint.ruleset.schema import (
    BuildingTotal,
    Definition,
    Manifest,
    ModelRule,
    ModelRules,
    Passport,
    PassportSection,
    Review,
    Reviews,
    Route,
    Rule,
    SharedDefinitions,
    Table,
    Tables,
)
from teplolint.ruleset.table_names import TableName

DEFAULT_RULESET = "sp-50-2024"
_METHODS = DATA / "methods"
_MANIFEST = "ruleset.yaml"
_PASSPORT = "passport.yaml"
_REVIEWS = "reviews.yaml"
_CASES_SUFFIX = ".cases.yaml"


class Ruleset(Record, frozen=True, eq=False):
    id: str = ""
    title: Text = Text("", "")
    scope: Text | None = None
    climate: str | None = None
    cities: tuple[str, ...] = ()
    folder: Path = DATA
    base: Ruleset | None = None
    routes: dict[str, Route] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    reviews: dict[str, Review] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    let: dict[str, Definition] = field(default_factory=dict)
    figures: dict[str, BuildingTotal] = field(default_factory=dict)
    passport: tuple[PassportSection, ...] = ()
    passport_file: YamlFile | None = None
    terms: dict[str, Text] = field(default_factory=dict)
    symbols: dict[str, str] = field(default_factory=dict)
    rule_files: dict[str, YamlFile] = field(default_factory=dict)
    let_files: dict[str, YamlFile] = field(default_factory=dict)
    # Each table as it was written, for a ruleset that amends it.
    table_data: dict[str, Any] = field(default_factory=dict)

    def has_table(self, name: TableName) -> bool:
        return name in self.tables

    def table(self, name: TableName) -> Table:
        """Return a table. Raises InputError if the ruleset lacks it."""
        if name not in self.tables:
            cause = text(
                "в наборе правил {id} нет таблицы {name}", "ruleset {id} has no table {name}", id=self.id, name=name
            )
            raise InputError.at(None, cause)
        return self.tables[name]

    def term(self, key: str) -> Text:
        return self.terms.get(key, Text(key, key))

    def cases_path(self, rule_id: str) -> Path:
        return self.rule_files[rule_id].path.with_suffix(_CASES_SUFFIX)

    @property
    def documented(self) -> dict[str, Rule | Review | ModelRule]:
        return {**self.rules, **self.reviews, **model_rules()}


def builtin_rulesets() -> list[str]:
    return sorted(manifest.parent.name for manifest in DATA.glob(f"*/{_MANIFEST}"))


def methods() -> list[str]:
    """Sets of rules that belong to no one edition."""
    return sorted(folder.parent.name for folder in _METHODS.glob("*/rules"))


@lru_cache(maxsize=8)
def with_advisories(ruleset: Ruleset, names: tuple[str, ...]) -> Ruleset:
    """With the rules of these `methods` outside the verdict. Nothing that the ruleset has is replaced."""
    if not names:
        return ruleset
    added = reduce(_overlaid, (_METHODS / name for name in names), ruleset)
    added = replace(
        added, rules={name: rule.model_copy(update={"advisory": True}) for name, rule in added.rules.items()}
    )
    parts = ("rules", "reviews", "rule_files", "tables", "let", "let_files", "terms")
    return replace(ruleset, **{part: getattr(added, part) | getattr(ruleset, part) for part in parts})


def locate_ruleset(name: str, base: Path) -> Path | None:
    """The folder of a built-in id, or a folder named relative to `base`."""
    folder = DATA / fold(name) if fold(name) in builtin_rulesets() else base / name
    return folder.resolve() if (folder / _MANIFEST).is_file() else None


def unknown_ruleset(name: str) -> Text:
    return text(
        "«{name}» не встроенный набор правил и не папка с ruleset.yaml{hint}",
        "“{name}” is neither a built-in ruleset nor a folder with ruleset.yaml{hint}",
        name=name,
        hint=suggestion(name, builtin_rulesets()),
    )


def load_ruleset(name: str | Path = DEFAULT_RULESET) -> Ruleset:
    folder = locate_ruleset(str(name), Path())
    if folder is None:
        raise InputError.at(None, unknown_ruleset(str(name)))
    return _load_builtin(folder) if folder.parent == DATA.resolve() else _load(folder, ())


@cache
def every_rule_id() -> frozenset[str]:
    """Of all the built-in rulesets."""
    return frozenset(rule for name in builtin_rulesets() for rule in load_ruleset(name).documented)


@cache
def model_rules() -> dict[str, ModelRule]:
    return {rule.id: rule for rule in YamlFile.read(DATA / "model" / "rules.yaml").validated(ModelRules).rules}


@cache
def _load_builtin(folder: Path) -> Ruleset:
    return _load(folder, ())


def _load(folder: Path, extended_by: tuple[Path, ...]) -> Ruleset:
    file = YamlFile.read(folder / _MANIFEST)
    manifest = file.validated(Manifest)
    base = _without(_base(file, manifest, (*extended_by, folder)), manifest, file)
    own = replace(base, let=base.let | manifest.let, let_files=base.let_files | dict.fromkeys(manifest.let, file))
    for name in manifest.includes:
        if name not in methods():
            raise InputError([file.complaint(("includes",), unknown_choice(name, methods()))])
        own = _overlaid(own, _METHODS / name)
    own = _overlaid(own, folder)
    passport_file = YamlFile.read(folder / _PASSPORT) if (folder / _PASSPORT).is_file() else base.passport_file
    routes = base.routes if manifest.routes is None else manifest.routes
    listed = [rule_id for route in routes.values() for rule_id in route.rules if rule_id in own.rules]
    ruleset = replace(
        own,
        id=manifest.id,
        title=manifest.title,
        scope=manifest.scope or base.scope,
        climate=manifest.climate or base.climate,
        routes=routes,
        rules={rule_id: own.rules[rule_id] for rule_id in (*listed, *own.rules)},
        cities=base.cities if manifest.cities is None else manifest.cities,
        folder=folder,
        base=base if manifest.extends else None,
        passport=passport_file.validated(Passport).sections if passport_file else (),
        passport_file=passport_file,
        terms=own.terms | manifest.terms,
        symbols=base.symbols | manifest.symbols,
    )
    unknown = [
        file.complaint(("routes", name, "rules"), unknown_choice(rule_id, list(ruleset.rules)))
        for name, route in ruleset.routes.items()
        for rule_id in filter(None, (*route.rules, route.hinges_on))
        if rule_id not in ruleset.rules
    ]
    if unknown:
        raise InputError(unknown)
    return ruleset


def _overlaid(base: Ruleset, folder: Path) -> Ruleset:
    """With the folder's rules, tables, definitions and reviews in place of those of the same names."""
    rules, rule_files = _read_rules(folder / "rules", base)
    own = replace(base, rules=base.rules | rules, rule_files=base.rule_files | rule_files)
    for path in sorted(folder.glob("tables*.yaml")):
        file = _with_amended_tables(YamlFile.read(path), base)
        tables = own.tables | file.validated(Tables).tables
        own = replace(own, tables=tables, table_data=own.table_data | file.data["tables"])
    for path in sorted(folder.glob("definitions*.yaml")):
        file = YamlFile.read(path)
        shared = file.validated(SharedDefinitions)
        let_files = own.let_files | dict.fromkeys((*shared.let, *shared.figures), file)
        own = replace(
            own,
            let=own.let | shared.let,
            figures=own.figures | shared.figures,
            let_files=let_files,
            terms=own.terms | shared.terms,
        )
    if (folder / _REVIEWS).is_file():
        file = YamlFile.read(folder / _REVIEWS)
        reviews = {review.id: review for review in file.validated(Reviews).reviews}
        own = replace(own, reviews=own.reviews | reviews, rule_files=own.rule_files | dict.fromkeys(reviews, file))
    return replace(own, reviews={name: review for name, review in own.reviews.items() if name not in own.rules})


def _base(file: YamlFile, manifest: Manifest, chain: tuple[Path, ...]) -> Ruleset:
    if manifest.extends is None:
        return Ruleset()
    folder = locate_ruleset(manifest.extends, file.path.parent)
    if folder is None:
        raise InputError([file.complaint(("extends",), unknown_ruleset(manifest.extends))])
    if folder in chain:
        raise InputError([file.complaint(("extends",), text("набор расширяет сам себя", "the ruleset extends itself"))])
    return _load_builtin(folder) if folder.parent == DATA.resolve() else _load(folder, chain)


def _without(base: Ruleset, manifest: Manifest, file: YamlFile) -> Ruleset:
    kept: dict[str, Any] = {}
    for part, names in manifest.drops.items():
        known = list(base.rule_files if part == "rules" else getattr(base, part))
        if unknown := [name for name in names if name not in known]:
            raise InputError([file.complaint(("drops", part), unknown_choice(name, known)) for name in unknown])
        for own in ("rules", "reviews", "rule_files") if part == "rules" else (part,):
            kept[own] = {name: value for name, value in getattr(base, own).items() if name not in names}
    return replace(base, **kept) if kept else base


def _read_rules(folder: Path, base: Ruleset) -> tuple[dict[str, Rule], dict[str, YamlFile]]:
    rules: dict[str, Rule] = {}
    files: dict[str, YamlFile] = {}
    for path in sorted(folder.glob("*")):
        if path.suffix.lower() not in (".yaml", ".yml") or path.stem.lower().endswith(".cases"):
            continue
        file = _amended(YamlFile.read(path), base)
        rule = file.validated(Rule)
        if rule.id in rules:
            cause = text("уже занят в {path}", "already taken in {path}", path=files[rule.id].path.name)
            raise InputError([file.complaint(("id",), cause)])
        rules[rule.id], files[rule.id] = rule, file
    return rules, files


def _amended(file: YamlFile, base: Ruleset) -> YamlFile:
    """A file that `amends` an inherited rule gives only the keys that differ."""
    if not isinstance(file.data, dict) or "amends" not in file.data:
        return file
    own = dict(file.data)
    rule_id = str(own.pop("amends"))
    if rule_id not in base.rules:
        raise InputError([file.complaint(("amends",), unknown_choice(rule_id, list(base.rules)))])
    return replace(file, data=base.rule_files[rule_id].data | own)


def _with_amended_tables(file: YamlFile, base: Ruleset) -> YamlFile:
    """A table that `amends` an inherited one gives only the keys that differ, and of its values only the rows."""
    written = file.data.get("tables") if isinstance(file.data, dict) else None
    if not isinstance(written, dict):
        return file
    tables = dict(written)
    for name, table in written.items():
        if isinstance(table, dict) and "amends" in table:
            own = dict(table)
            inherited = base.table_data.get(str(own.pop("amends")))
            if inherited is None:
                cause = unknown_choice(str(table["amends"]), list(base.tables))
                raise InputError([file.complaint(("tables", name, "amends"), cause)])
            if isinstance(own.get("values"), dict) and isinstance(inherited["values"], dict):
                own["values"] = inherited["values"] | own["values"]
            tables[name] = inherited | own
    return replace(file, data=file.data | {"tables": tables})
