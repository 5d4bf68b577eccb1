"""Finds what lies behind each face of a room by casting rays through the bodies of the model.

Each face is cut into cells along the edges of whatever stands behind it, so that one ray speaks for a whole cell. The
ray goes outward along the face's normal. The elements that it crosses make the cell's construction, and what it meets
after them is the other side. Neighbouring cells that agree on both are merged again.

The modules, in the order in which a face passes through them:

    faces               the planar faces of a room
    face_subdivision    cuts a face into cells
    scene               casts the rays; a *span* is the stretch of a ray inside one body
    slices              cuts the openings out; a *slice* is the solid part of a span
    stacking            a *stack* is the slices that stand one behind another, from the room outward
    ray_classification  a *sight* is a ray's stack and what lies beyond it
    patches             a *patch* is a region of a face with one stack and one other side
    sky_exposure        tells outdoor air and ground from an enclosed space
    element_stacks      turns a stack into a construction with layers

`tracing.trace` runs the steps from faces to patches. Lengths are in metres, and z points up.
"""
