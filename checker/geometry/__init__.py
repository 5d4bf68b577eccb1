"""Measurements on the envelope: dimensions, ground zones and the lengths of junctions."""
