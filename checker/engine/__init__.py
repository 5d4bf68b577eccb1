"""Evaluates the rules of a ruleset over the facts of a building.

A fact is often known only as an interval. `corners` runs a rule's `expressions` once for each combination of interval
ends, `evaluation` and `trace` merge those runs into one outcome, `findings` words the outcome for each subject, and
`verdict` judges the building. `validation`, `ruleset_lint` and `rule_cases` check a ruleset without any model.

The engine knows no rule and no fact by name. What it must know of them comes from the ruleset's YAML or from the
facts package.
"""
