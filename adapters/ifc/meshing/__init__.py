"""Turns the shapes of IFC products into triangle meshes."""
