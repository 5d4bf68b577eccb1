"""Reads where a model says that it stands, without parsing the rest of it."""

from __future__ import annotations

import re
from pathlib import Path

from teplolint.adapters.archives import unpack
from teplolint.adapters.values import finite_number
from teplolint.common.errors import InputError
from teplolint.common.files import marked_encoding

# Degrees, minutes and seconds, and perhaps millionths of a second.
_ANGLE = r"\(((?:\s*[-+]?\d{1,9}\s*,){2,3}\s*[-+]?\d{1,9}\s*)\)"
# RefLatitude and RefLongitude are the only lists among the attributes of IfcSite.
_IFC_SITE = re.compile(rf"IFCSITE\s*\((?:'[^']*'|[^';(])*{_ANGLE}\s*,\s*{_ANGLE}")
_PARTS_PER_DEGREE = (1, 60, 3600, 3600e6)
_GBXML_TAGS = ("Latitude", "Longitude")


def site_position(path: Path) -> tuple[float, float] | None:
    """Return the latitude and the longitude of IfcSite or of gbXML's Location, in degrees; None if there are none."""
    try:
        data = unpack(path)
    except InputError:
        return None
    content = data.decode(marked_encoding(data) or "latin-1", "ignore")
    latitude: float | None
    longitude: float | None
    if site := _IFC_SITE.search(content):
        latitude, longitude = map(_degrees, site.groups())
    else:
        latitude, longitude = (_gbxml_number(content, tag) for tag in _GBXML_TAGS)
    if latitude is None or longitude is None or abs(latitude) > 90 or abs(longitude) > 180:
        return None
    return latitude, longitude


def _degrees(angle: str) -> float:
    return sum(int(part) / per_degree for part, per_degree in zip(angle.split(","), _PARTS_PER_DEGREE, strict=False))


def _gbxml_number(content: str, tag: str) -> float | None:
    element = re.search(rf"<(?:\w+:)?{tag}>([^<]*)<", content)
    return finite_number(element[1]) if element else None
