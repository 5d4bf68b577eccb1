"""Evaluates the rules of a ruleset over facts."""
