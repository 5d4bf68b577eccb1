"""Which way the model faces."""

from __future__ import annotations

import math

from teplolint.adapters.ifc.parsing.step_file import StepFile


def bearing_of_y(file: StepFile) -> float | None:
    """Degrees clockwise from north. A map conversion that turns nothing is an exporter's default."""
    for conversion in file.all_of("IfcMapConversion"):
        if (conversion.XAxisAbscissa or 0) < 0 or conversion.XAxisOrdinate:
            return -math.degrees(math.atan2(conversion.XAxisOrdinate or 0, conversion.XAxisAbscissa or 0)) % 360
    for context in file.all_of("IfcGeometricRepresentationContext"):
        if not context.is_a("IfcGeometricRepresentationSubContext") and context.TrueNorth:
            x, y = context.TrueNorth.DirectionRatios[:2]
            if x or y:
                return -math.degrees(math.atan2(x, y)) % 360
    return None
