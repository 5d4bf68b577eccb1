"""Turns the shapes of IFC products into triangle meshes.

The fast mesher builds bodies that consist of simple solids: extrusions of polygons, and closed shells of flat faces.
Everything else goes to ifcopenshell's geometry kernel, which handles any shape but is slower.
"""
