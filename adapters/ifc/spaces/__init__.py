"""Turns spaces, and what the rays found around them, into zones and boundaries."""
