"""Finds what lies behind each face of a room by casting rays through the bodies."""
