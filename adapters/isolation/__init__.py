"""Reads IFC in a child process, since the parser and the geometry kernel can crash or hang on a faulty file."""
