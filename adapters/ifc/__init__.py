"""Reads the envelope of an IFC model from its geometry.

Exporters write space boundaries unreliably or not at all, so the boundaries are worked out here. `parsing` reads the
file's records, and `meshing` turns its rooms and elements into triangles. `raycast` looks outward from each face of
each room to find the elements behind it and what lies beyond them. `spaces` makes zones and boundaries of the result.
`reader` runs these steps, and is the place to start reading.
"""
