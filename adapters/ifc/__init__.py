"""Reads IFC from its geometry: rooms and elements are meshed, and each room face looks outward."""
