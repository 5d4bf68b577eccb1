"""Reads how an IFC model is turned relative to north."""

from __future__ import annotations

import math

from teplolint.adapters.ifc.parsing.step_file import StepFile


def y_axis_bearing(file: StepFile) -> float | None:
    """Return the bearing of the model's y axis in degrees clockwise from north, or None if the file gives none.

    IfcMapConversion outranks TrueNorth, unless it turns nothing: that is only an exporter's default.
    """
    for conversion in file.all_of("IfcMapConversion"):
        x_axis_east = conversion.XAxisAbscissa or 0
        x_axis_north = conversion.XAxisOrdinate or 0
        if x_axis_east < 0 or x_axis_north:
            return -math.degrees(math.atan2(x_axis_north, x_axis_east)) % 360
    for context in file.all_of("IfcGeometricRepresentationContext"):
        if not context.is_a("IfcGeometricRepresentationSubContext") and context.TrueNorth:
            north_x, north_y = context.TrueNorth.DirectionRatios[:2]
            if north_x or north_y:
                return -math.degrees(math.atan2(north_x, north_y)) % 360
    return None
