"""Checks one envelope against one ruleset."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from msgspec.structs import replace

from teplolint.checker.building.subjects import Building, CheckContext
from teplolint.checker.building.zoning import Zoning
from teplolint.checker.engine.findings import RuleRunner, defect_findings, fingerprint
from teplolint.checker.engine.rule_selection import Selection
from teplolint.checker.engine.validation import validate_ruleset
from teplolint.checker.engine.verdict import judge, on_the_building
from teplolint.checker.facts.building_builder import assemble, assembled
from teplolint.checker.facts.registry import read_fact
from teplolint.checker.gate.waivers import require_known_rules, waived
from teplolint.checker.model.envelope import Envelope
from teplolint.checker.project.file import Project
from teplolint.checker.project.keys import BuildingKey, HeatingKey, ZoneKey
from teplolint.checker.project.site_climate import Climate, resolve_climate
from teplolint.checker.result import Finding, ModelResult
from teplolint.checker.summary.decided_share import decided_share
from teplolint.checker.summary.declared_values import declared_findings, declared_value_notes
from teplolint.checker.summary.energy_passport import passport
from teplolint.checker.summary.ineffective_keys import ineffective_keys
from teplolint.checker.summary.schedules import listed_assemblies, listed_rooms
from teplolint.checker.values.notes import Assumption, Defect, Key, Note
from teplolint.checker.values.quantity import with_inputs
from teplolint.checker.values.symbols import in_notation
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.files import is_built_in
from teplolint.common.i18n import Text, joined, text
from teplolint.common.name_matching import fold, nearest, unknown_choice
from teplolint.common.progress import announce
from teplolint.ruleset.climate_tables import load_climates, town_key
from teplolint.ruleset.loader import Ruleset, builtin_rulesets, load_ruleset, methods, with_advisories
from teplolint.ruleset.table_names import TableName

INDICATORS = (
    "degree_days",
    "inside_temperature",
    "outdoor_temperature",
    "heated_volume",
    "heated_area",
    "envelope_area",
)
_CONSTRUCTION_ROWS = {
    "type": "homogeneity_by_type",
    "filling": "fillings",
    "entrance": "door_additions",
    "seals": "seal_factors",
    "multiplier": "multipliers",
}
_READING_ORDER = ("fail", "undetermined", "pass", "not_applicable")


class Checker:
    """Made before any model is read, so that a wrong city or use is refused at once."""

    def __init__(
        self,
        project: Project,
        ruleset: Ruleset,
        city: str | None,
        use: str | None,
        climate: str | None = None,
        *,
        select: Sequence[str] = (),
        ignore: Sequence[str] = (),
        advisories: Sequence[str] = (),
        today: date | None = None,
    ) -> None:
        added = _known_methods(project, advisories)
        ruleset = with_advisories(ruleset, added)
        # The built-in ones are validated by the tests.
        if added or not is_built_in(ruleset.folder):
            validate_ruleset(ruleset)
        self.project = project
        self.ruleset = ruleset
        edition = fold(climate) if climate else project.entries.site.climate or ruleset.climate
        self.climate: Climate = resolve_climate(load_climates(edition), project, city)
        if ruleset.cities and town_key(self.climate.name) not in map(town_key, ruleset.cities):
            cause = text(
                "{id} действует только здесь: {cities}",
                "{id} holds only in {cities}",
                id=ruleset.id,
                cities=", ".join(ruleset.cities),
            )
            raise InputError.at(None, cause)
        self.use = self._resolve_use(use)
        self._require_known_rows()
        self._require_known_reviews()
        require_known_rules(project, ruleset)
        self._selection, self._today = Selection.of(ruleset, project, select, ignore), today or date.today()

    def building(self, envelope: Envelope, *, by_room: bool = False) -> Building:
        context = CheckContext(
            envelope, self.project, self.ruleset, self.climate, Zoning(envelope, self.project), self.use
        )
        return assemble(context, by_room=True) if by_room else assembled(context)

    def check(self, envelope: Envelope) -> ModelResult:
        announce(text("проверка правил", "checking the rules"))
        building = self.building(envelope)
        zoning = building.context.zoning
        indicators = {name: read_fact(building, name) for name in INDICATORS}
        judging = RuleRunner(building)
        findings = list(judging.rules(self._selection.skipped))
        notes: list[Note] = [note for quantity in with_inputs(indicators.values()) for note in quantity.notes]
        notes += (*judging.notes, *building.notes, *declared_value_notes(building))
        findings += (*judging.reviews(), *declared_findings(building))
        defects = [*zoning.defects, *(note for note in notes if isinstance(note, Defect))]
        findings += defect_findings(defects, envelope.building)
        findings = [own for own in findings if own.rule.id not in self._selection.skipped]
        verdict, routes, deciding = on_the_building(self.ruleset, findings, self._selection)
        findings = [
            replace(own, decisive=own.is_broken or (own.rule.id in deciding and own.outcome != "not_applicable"))
            for own in findings
        ]
        if envelope.is_one_of_several:
            findings = [
                replace(own, fingerprint=fingerprint(own.fingerprint, envelope.building.id), kin=own.family)
                for own in findings
            ]
        findings = sorted(waived(findings, self.project, self._today), key=_reading_order)
        tolerated = judge(
            self.ruleset, [replace(own, outcome="pass") if own.waiver else own for own in findings], self._selection
        )
        assumptions = [
            *envelope.assumptions,
            *zoning.assumptions,
            *ineffective_keys(building),
            *(note for note in notes if isinstance(note, Assumption)),
        ]
        sections, broken_lines = passport(building, findings)
        errors = tuple(dict.fromkeys((*judging.errors, *broken_lines)))
        return ModelResult(
            path=envelope.path,
            project_path=self.project.path,
            ruleset=self.ruleset,
            city=self.climate.name,
            use=self.use,
            verdict="undetermined" if errors and verdict == "pass" else verdict,
            routes=routes,
            indicators={name: in_notation(own, self.ruleset.symbols) for name, own in indicators.items()},
            findings=tuple(findings),
            passport=sections,
            building=envelope.building.name if envelope.is_one_of_several else None,
            climate=self.climate,
            decided_share=decided_share(building, findings),
            assumptions=tuple(dict.fromkeys(assumptions)),
            building_id=envelope.building.id,
            building_name=envelope.building.name,
            assemblies=tuple(listed_assemblies(building)),
            rooms=tuple(listed_rooms(building)),
            gaps=tuple(own for own in zoning.heated_envelope if own.construction is None),
            skipped=tuple(sorted(self._selection.skipped)),
            tolerated=tolerated.verdict,
            gating_rules=tolerated.deciding,
            errors=errors,
        )

    def _resolve_use(self, given: str | None) -> str:
        uses = self.ruleset.table(TableName.USE_GROUP).rows()
        entries = self.project.entries
        stated = (
            {BuildingKey.use.path: entries.building.use}
            | {ZoneKey.use.path_for(key): zone.use for key, zone in entries.zones.items()}
            | {("parts", key): key for key in entries.parts}
        )
        complaints = [
            self.project.complaint(key, self._unknown_use(use, uses))
            for key, use in stated.items()
            if use and use not in uses
        ]
        if complaints:
            raise InputError(complaints)
        use = fold(given) if given else entries.building.use
        if use is None:
            cause = text(
                "не задано назначение здания: укажите --use или building.use в teplolint.yaml ({uses})",
                "the building's use is not given: pass --use, or state building.use in teplolint.yaml ({uses})",
                uses=", ".join(uses),
            )
            raise InputError.at(None, cause)
        if use not in uses:
            raise InputError.at(None, text("--use: {cause}", "--use: {cause}", cause=self._unknown_use(use, uses)))
        return use

    def _require_known_rows(self) -> None:
        """Some words of the project file name rows of the ruleset's tables."""
        entries = self.project.entries
        named: list[tuple[Key, str]] = [
            (HeatingKey.layout.path, "extra_demands"),
            (BuildingKey.premises.path, "coolant_limit"),
        ]
        named += [(("parts", use, "premises"), "coolant_limit") for use in entries.parts]
        named += [
            (("constructions", name, key), table)
            for name in entries.constructions
            for key, table in _CONSTRUCTION_ROWS.items()
        ]
        named += [(ZoneKey.comfort.path_for(name), "lowest_resultant") for name in entries.zones]
        complaints = [
            self.project.complaint(key, unknown_choice(stated.value, self.ruleset.table(table).rows()))
            for key, table in named
            if table in self.ruleset.tables
            if (stated := self.project.given(*key)) and stated.value not in self.ruleset.table(table).rows()
        ]
        if complaints:
            raise InputError(complaints)

    def _require_known_reviews(self) -> None:
        """One file may serve several editions, so another's clause is no mistake."""
        if strange := [key for key in self.project.entries.reviewed if key not in self.ruleset.reviews]:
            known = [*self.ruleset.reviews, *(key for own in builtin_rulesets() for key in load_ruleset(own).reviews)]
            wrong = [key for key in strange if key not in known]
            if wrong:
                raise InputError(
                    [self.project.complaint(("reviewed", key), unknown_choice(key, known)) for key in wrong]
                )

    def _unknown_use(self, use: str, uses: list[str]) -> Text:
        by_russian_word = {self.ruleset.term(key).ru.split()[0]: key for key in reversed(uses)}
        match = nearest(use.partition(" ")[0], by_russian_word, cutoff=0.6)
        return unknown_choice(use, uses, like=by_russian_word[match[0]] if match else use)


def _known_methods(project: Project, given: Sequence[str]) -> tuple[str, ...]:
    names, stated = [fold(name) for name in given], project.entries.advisories
    complaints = [
        *(
            Diagnostic(joined(["--advisories", unknown_choice(name, methods())], ": "))
            for name in names
            if name not in methods()
        ),
        *(
            project.complaint(("advisories",), unknown_choice(name, methods()))
            for name in stated
            if name not in methods()
        ),
    ]
    if complaints:
        raise InputError(complaints)
    return tuple(sorted({*names, *stated}))


def _reading_order(finding: Finding) -> tuple[int, bool, float, str]:
    area = round(finding.subject.area or 0, 3)
    return _READING_ORDER.index(finding.outcome), not finding.decisive, -area, str(finding.subject.name)
