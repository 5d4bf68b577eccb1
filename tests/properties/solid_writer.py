"""Writes convex solids as the bodies of IFC products."""

import numpy as np
from generator.ifc_writer import IfcWriter
from properties.solids import EAST, TOLERANCE, UP, outline, perpendicular_to

BUILDING_FRAME = (np.zeros(3), EAST, UP)
# An extrusion runs this far past an end that a plane then cuts off.
_CLIPPED_STOCK_M = 0.1


class SolidWriter(IfcWriter):
    """`volumes` holds the true volume of each body by GlobalId, before any opening is cut."""

    def __init__(self, name, **options):
        super().__init__(name, **options)
        self.volumes = {}

    def product(self, kind, name, solid, frame=BUILDING_FRAME, axis=UP, whole=None):
        """Add and return a product, with no body if `solid` is None.

        `frame` is its origin, x axis and z axis. The body is extruded along `axis` of that frame and clipped, or is a
        face set if `axis` is None. A part of a `whole` belongs to no storey.
        """
        product = self.rooted(kind, name, ObjectPlacement=self._placement(*(vector.tolist() for vector in frame)))
        if solid is not None:
            local = solid.in_frame(*frame)
            form, item = self._face_set(local) if axis is None else self._extrusion(local, axis)
            shape = self.file.createIfcShapeRepresentation(self._context, "Body", form, [item])
            product.Representation = self.file.createIfcProductDefinitionShape(None, None, [shape])
            self.volumes[product.GlobalId] = local.volume
        if kind == "IfcSpace":
            product.LongName, product.CompositionType = name, "ELEMENT"
            self.aggregate(self._storey, product)
        elif whole is not None:
            self.aggregate(whole, product)
        else:
            self._relations.setdefault(("IfcRelContainedInSpatialStructure", self._storey), []).append(product)
        return product

    def _face_set(self, solid):
        points = self.file.createIfcCartesianPointList3D([self._scaled(point) for point in solid.vertices.tolist()])
        faces = [self.file.createIfcIndexedPolygonalFace([index + 1 for index in face]) for _, face in solid.faces]
        return "Tessellation", self.file.createIfcPolygonalFaceSet(points, True, faces)

    def _extrusion(self, solid, axis):
        leanings = {side: side.normal @ axis for side, _ in solid.faces}
        cuts = [side for side, leaning in leanings.items() if TOLERANCE < abs(leaning) < 1 - TOLERANCE]
        heights = solid.vertices @ axis
        low = heights.min() - (0 if min(leanings.values()) < TOLERANCE - 1 else _CLIPPED_STOCK_M)
        high = heights.max() + (0 if max(leanings.values()) > 1 - TOLERANCE else _CLIPPED_STOCK_M)
        points = [self.file.createIfcCartesianPoint(self._scaled(point)) for point in outline(solid.vertices, axis)]
        profile = self.file.createIfcArbitraryClosedProfileDef(
            "AREA", None, self.file.createIfcPolyline([*points, points[0]])
        )
        item = self.file.createIfcExtrudedAreaSolid(
            profile,
            self._plane_axes(axis, low),
            self._direction((0, 0, 1.0)),
            float(high - low) * self._units_per_metre,
        )
        for cut in cuts:
            beyond = self.file.createIfcHalfSpaceSolid(
                self.file.createIfcPlane(self._plane_axes(cut.normal, cut.offset)), False
            )
            item = self.file.createIfcBooleanClippingResult("DIFFERENCE", item, beyond)
        return "Clipping" if cuts else "SweptSolid", item

    def _plane_axes(self, normal, offset):
        return self._axes((normal * offset).tolist(), perpendicular_to(normal).tolist(), normal.tolist())
