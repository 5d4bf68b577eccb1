"""Generators of small IFC and gbXML models, for the stored samples, the tests and the benchmark."""
