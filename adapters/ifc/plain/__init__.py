"""Meshes the plain solids that are most of a building, several times faster than the kernel does."""
