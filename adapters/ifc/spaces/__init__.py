"""Turns a model's spaces, and the patches that the rays found around them, into zones and boundaries.

The modules, and what each does:

    rooms, room_geometry    which spaces are rooms, and the faces of each
    unmodelled_spaces       makes zones of the *voids*: enclosed spaces that have no IfcSpace
    void_kinds              tells a plenum, a shaft, an attic and a crawl space apart
    attics                  joins the compartments of one attic
    signs_of_use, stairs    tell a mansard that has no rooms from a plain attic
    plenum_walls            adds the *bands*: parts of the envelope that lie on no room's face
    boundaries              makes the graph's boundaries of the patches
    ground_level            assumes where the ground is
    overlaps, buildings     find rooms in one place, and buildings with no rooms

Two fallbacks serve poorer models: `from_space_boundaries` reads rooms that have no body, and `without_spaces` reads a
model that has no rooms at all. The `raycast` package defines span, slice, stack, sight and patch.
"""
