"""IFC is read in a process of its own, since the parser and the kernel can crash or hang on a faulty file."""
