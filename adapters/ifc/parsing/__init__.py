"""Reads the records of an IFC file: its text, property sets and material layers."""
