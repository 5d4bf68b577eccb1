"""The optional dependencies, and what to say when one is missing."""

from __future__ import annotations

from importlib.util import find_spec

from teplolint.common.i18n import Text, text

_EXTRAS = {"fields": (text("температурных полей", "temperature fields"), ("skfem", "scipy", "contourpy"))}


def missing_extra(extra: str) -> Text | None:
    """Return how to install an extra of the package, or None if it is installed."""
    purpose, modules = _EXTRAS[extra]
    if all(map(find_spec, modules)):
        return None
    return text(
        "для {purpose} установите teplolint с дополнением {extra}: pip install {target}",
        "for {purpose}, install teplolint with its extra: pip install {target}",
        purpose=purpose,
        extra=extra,
        target=f'".[{extra}]"',
    )
