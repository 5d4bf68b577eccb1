"""The formulas of building physics, as functions of plain numbers. Nothing here reads a model, a project or a ruleset.

The coefficients of a method stand beside its formula, with their source. Limits and tables are in the rulesets.
"""
