"""From the outcomes of rules to the verdict on the building."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from teplolint.checker.result import Finding, RouteResult, Verdict
from teplolint.ruleset.loader import Ruleset


def judge(ruleset: Ruleset, findings: Sequence[Finding]) -> tuple[Verdict, tuple[RouteResult, ...], list[Finding]]:
    """The verdict, each route's own, and the findings with `decisive` set.

    A mandatory rule that no route lists belongs to all of them, and so does a fault of the model.
    """
    mandatory = {rule.id for rule in ruleset.documented.values() if not rule.advisory}
    everywhere = mandatory - {rule_id for route in ruleset.routes.values() for rule_id in route.rules}
    members = {name: everywhere | (mandatory & set(route.rules)) for name, route in ruleset.routes.items()} or {
        "": everywhere
    }
    applying = {finding.rule.id for finding in findings if finding.outcome != "not_applicable"}
    closed = {name for name, route in ruleset.routes.items() if route.hinges_on and route.hinges_on not in applying}
    verdicts = {
        name: _route_verdict(f for f in findings if f.rule.id in rules)
        for name, rules in members.items()
        if name not in closed
    }
    verdict: Verdict = (
        "pass" if "pass" in verdicts.values() else "fail" if set(verdicts.values()) == {"fail"} else "undetermined"
    )
    carrying = [name for name, own in verdicts.items() if own == verdict]
    if verdict == "pass":
        carrying = carrying[:1]
    deciding = {rule_id for name in carrying for rule_id in members[name]}
    routes = tuple(
        RouteResult(name, route, verdicts.get(name, "not_applicable"), name in carrying)
        for name, route in ruleset.routes.items()
    )
    return (
        verdict,
        routes,
        [replace(f, decisive=f.rule.id in deciding and f.outcome != "not_applicable") for f in findings],
    )


def _route_verdict(findings: Iterable[Finding]) -> Verdict:
    outcomes = {finding.outcome for finding in findings}
    if "fail" in outcomes:
        return "fail"
    # With nothing checked, nothing is shown to comply.
    return "pass" if "pass" in outcomes and "undetermined" not in outcomes else "undetermined"
