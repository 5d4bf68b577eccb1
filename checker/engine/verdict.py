"""From the outcomes of rules to the verdict on the building."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.engine.rule_selection import Selection
from teplolint.checker.result import Finding, RouteResult, Verdict
from teplolint.checker.values.notes import DAMAGED_FILE
from teplolint.ruleset.loader import Ruleset


class Judgement(NamedTuple):
    """`deciding` are the rules of the routes that carried the verdict."""

    verdict: Verdict
    routes: tuple[RouteResult, ...]
    deciding: frozenset[str]


def judge(ruleset: Ruleset, findings: Sequence[Finding], selection: Selection) -> Judgement:
    """On the rules that were run. A mandatory rule that no route lists belongs to all, and so does a fault of the model."""
    mandatory = {rule.id for rule in ruleset.documented.values() if not rule.advisory}
    everywhere = mandatory - {rule_id for route in ruleset.routes.values() for rule_id in route.rules}
    members = {name: everywhere | (mandatory & set(route.rules)) for name, route in ruleset.routes.items()} or {
        "": everywhere
    }
    applying = {finding.rule.id for finding in findings if finding.outcome != "not_applicable"}
    closed = {name for name, route in ruleset.routes.items() if route.hinges_on and route.hinges_on not in applying}
    if named := {name for name, route in ruleset.routes.items() if selection.chosen & set(route.rules)}:
        # Asking for a route's own rule is asking for that route.
        closed = {
            name
            for name, route in ruleset.routes.items()
            if name not in named or (name in closed and route.hinges_on not in selection.skipped)
        }
    # A route that lost one of its own rules does not outvote one that ran whole.
    maimed = {name for name, route in ruleset.routes.items() if selection.skipped & set(route.rules)}
    closed |= maimed if members.keys() - closed - maimed else set()
    is_damaged = any(own.rule.id == DAMAGED_FILE and own.is_open for own in findings)
    verdicts: dict[str, Verdict] = {
        name: "undetermined" if is_damaged else _route_verdict(f for f in findings if f.rule.id in rules)
        for name, rules in members.items()
        if name not in closed
    }
    verdict: Verdict = (
        "pass" if "pass" in verdicts.values() else "fail" if set(verdicts.values()) == {"fail"} else "undetermined"
    )
    carrying = [name for name, own in verdicts.items() if own == verdict]
    if verdict == "pass":
        carrying = carrying[:1]
    routes = tuple(
        RouteResult(name, route, verdicts.get(name, "not_applicable"), name in carrying)
        for name, route in ruleset.routes.items()
    )
    return Judgement(verdict, routes, frozenset(rule_id for name in carrying for rule_id in members[name]))


def on_the_building(ruleset: Ruleset, findings: Sequence[Finding], selection: Selection) -> Judgement:
    """A rule that was skipped may be broken or met, so a partial run can show a failure but never compliance."""
    run = judge(ruleset, findings, selection)
    if not selection.skipped or any(own.rule.id == DAMAGED_FILE for own in findings):
        return run
    failed = {finding.rule.id for finding in findings if finding.outcome == "fail" and not finding.rule.advisory}
    is_common = bool(failed - {rule_id for route in ruleset.routes.values() for rule_id in route.rules})
    applying = {finding.rule.id for finding in findings if finding.outcome != "not_applicable"} | selection.skipped
    routes = [
        replace(
            own,
            verdict="not_applicable"
            if own.route.hinges_on and own.route.hinges_on not in applying
            else "fail"
            if is_common or failed & set(own.route.rules)
            else "undetermined",
        )
        for own in run.routes
    ]
    has_failed = is_common or {own.verdict for own in routes} - {"not_applicable"} == {"fail"}
    verdict: Verdict = "fail" if has_failed else "undetermined"
    return Judgement(
        verdict, tuple(replace(own, carried_the_verdict=own.verdict == verdict) for own in routes), run.deciding
    )


def _route_verdict(findings: Iterable[Finding]) -> Verdict:
    outcomes = {finding.outcome for finding in findings}
    if "fail" in outcomes:
        return "fail"
    # With nothing checked, nothing is shown to comply.
    return "pass" if "pass" in outcomes and "undetermined" not in outcomes else "undetermined"
