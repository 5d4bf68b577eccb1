"""Derives the verdict on a building from its findings.

A norm may offer several routes to compliance. The building passes if any open route passes, fails if all of them
fail, and is undetermined otherwise.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.engine.rule_selection import Selection
from teplolint.checker.result import Finding, RouteResult, Verdict
from teplolint.checker.values.outcome import Outcome
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Route

# A ruleset without routes is judged as if it had one route of this name, with all of its mandatory rules.
_IMPLICIT_ROUTE = ""


class Judgement(NamedTuple):
    """A verdict, the result of each route, and the ids of the rules on the routes that carried the verdict."""

    verdict: Verdict
    routes: tuple[RouteResult, ...]
    deciding: frozenset[str]


def judge_building(ruleset: Ruleset, findings: Sequence[Finding], selection: Selection) -> Judgement:
    """Return the verdict on the building.

    A skipped rule may be met or not, so a run that skips rules can show a failure but never compliance.
    """
    judgement = _judge_rules_that_ran(ruleset, findings, selection)
    if not selection.skipped or any(finding.voids_verdict for finding in findings):
        return judgement
    failed_rules = {finding.rule.id for finding in findings if finding.outcome == "fail" and not finding.rule.advisory}
    has_common_failure = bool(failed_rules - _rules_listed_by_routes(ruleset))
    possibly_applicable = _applicable_rules(findings) | selection.skipped
    route_verdicts: dict[str, Outcome] = {}
    for name, route in ruleset.routes.items():
        if not _is_available(route, possibly_applicable):
            route_verdicts[name] = "not_applicable"
        elif has_common_failure or failed_rules & set(route.rules):
            route_verdicts[name] = "fail"
        else:
            route_verdicts[name] = "undetermined"
    every_open_route_fails = set(route_verdicts.values()) - {"not_applicable"} == {"fail"}
    verdict: Verdict = "fail" if has_common_failure or every_open_route_fails else "undetermined"
    routes = tuple(
        RouteResult(name, route, route_verdicts[name], carried_the_verdict=route_verdicts[name] == verdict)
        for name, route in ruleset.routes.items()
    )
    return Judgement(verdict, routes, judgement.deciding)


def judge_with_waivers(ruleset: Ruleset, findings: Sequence[Finding], selection: Selection) -> Judgement:
    """Return the verdict that the gate starts from: skipped rules do not count, and waived findings are passes."""
    waived_as_passes = [replace(finding, outcome="pass") if finding.waiver else finding for finding in findings]
    return _judge_rules_that_ran(ruleset, waived_as_passes, selection)


def _judge_rules_that_ran(ruleset: Ruleset, findings: Sequence[Finding], selection: Selection) -> Judgement:
    """Return the verdict as if the ruleset had no rules but those that were run."""
    rules_by_route = _mandatory_rules_by_route(ruleset)
    is_void = any(finding.voids_verdict and finding.is_open for finding in findings)
    route_verdicts: dict[str, Verdict] = {
        name: "undetermined" if is_void else _route_verdict(rules_by_route[name], findings)
        for name in _open_routes(ruleset, findings, selection)
    }
    verdict = _best_verdict(set(route_verdicts.values()))
    carrying_routes = [name for name, route_verdict in route_verdicts.items() if route_verdict == verdict]
    if verdict == "pass":
        # One route is enough to show compliance.
        carrying_routes = carrying_routes[:1]
    routes = tuple(
        RouteResult(
            name, route, route_verdicts.get(name, "not_applicable"), carried_the_verdict=name in carrying_routes
        )
        for name, route in ruleset.routes.items()
    )
    deciding_rules = frozenset(rule_id for name in carrying_routes for rule_id in rules_by_route[name])
    return Judgement(verdict, routes, deciding_rules)


def _mandatory_rules_by_route(ruleset: Ruleset) -> dict[str, set[str]]:
    """Return the ids of each route's rules. A rule that no route lists belongs to all, as do the model's faults."""
    mandatory = {rule.id for rule in ruleset.documented.values() if not rule.advisory}
    if not ruleset.routes:
        return {_IMPLICIT_ROUTE: mandatory}
    common = mandatory - _rules_listed_by_routes(ruleset)
    return {name: common | (mandatory & set(route.rules)) for name, route in ruleset.routes.items()}


def _open_routes(ruleset: Ruleset, findings: Sequence[Finding], selection: Selection) -> list[str]:
    """Return the names of the routes that take part in the verdict, in the ruleset's order."""
    routes = ruleset.routes
    if not routes:
        return [_IMPLICIT_ROUTE]
    applicable = _applicable_rules(findings)
    # Selecting a rule that a route lists asks for that route, even if the rule that it hinges on was skipped.
    if requested := [name for name, route in routes.items() if selection.chosen & set(route.rules)]:
        available = [name for name in requested if _is_available(routes[name], applicable | selection.skipped)]
    else:
        available = [name for name, route in routes.items() if _is_available(route, applicable)]
    # A route with a skipped rule must not outvote one that was run in full.
    complete = [name for name in available if not selection.skipped & set(routes[name].rules)]
    return complete or available


def _is_available(route: Route, applicable_rules: set[str]) -> bool:
    """Return whether the building may take the route, given the ids of the rules that apply to it."""
    return not route.hinges_on or route.hinges_on in applicable_rules


def _applicable_rules(findings: Sequence[Finding]) -> set[str]:
    return {finding.rule.id for finding in findings if finding.outcome != "not_applicable"}


def _rules_listed_by_routes(ruleset: Ruleset) -> set[str]:
    return {rule_id for route in ruleset.routes.values() for rule_id in route.rules}


def _route_verdict(rule_ids: set[str], findings: Sequence[Finding]) -> Verdict:
    outcomes = {finding.outcome for finding in findings if finding.rule.id in rule_ids}
    if "fail" in outcomes:
        return "fail"
    # A route on which nothing was checked does not show compliance.
    return "pass" if "pass" in outcomes and "undetermined" not in outcomes else "undetermined"


def _best_verdict(route_verdicts: set[Verdict]) -> Verdict:
    if "pass" in route_verdicts:
        return "pass"
    return "fail" if route_verdicts == {"fail"} else "undetermined"
