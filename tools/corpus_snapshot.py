"""Records what teplolint says of each model: python corpus_snapshot.py MODEL OUTPUT [MODEL OUTPUT ...]

It runs against any commit, so it uses only the public functions and the JSON that they write.
"""

from __future__ import annotations

import gc
import hashlib
import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import teplolint

# A section's name, then a label that a person can read, then the value.
Snapshot = dict[str, dict[str, Any]]

SECTIONS = ("verdicts", "outcomes", "areas", "figures", "wording")
EARLIER_EDITION = "snip-23-02-2003"
WITHOUT_PROJECT_FILE = {"city": "Москва", "use": "residential"}


def snapshot_of(model: Path) -> Snapshot:
    """Return the model's results: its envelope, its heat losses, and a check under its own ruleset and the SNiP."""
    snapshot: Snapshot = {section: {} for section in SECTIONS}
    options: dict[str, Any] = {} if model.with_name("teplolint.yaml").exists() else WITHOUT_PROJECT_FILE
    steps = {
        "envelope": lambda: _add_envelope(snapshot, model),
        "check": lambda: _add_check(snapshot, model, options),
        f"check under {EARLIER_EDITION}": lambda: _add_check(snapshot, model, options | {"ruleset": EARLIER_EDITION}),
        "losses": lambda: _add_losses(snapshot, model, options),
    }
    for name, step in steps.items():
        try:
            step()
        except teplolint.InputError as error:
            snapshot["verdicts"][name] = f"refused: {error.render('en')}"
        except Exception as error:
            snapshot["verdicts"][name] = f"crashed: {error!r}"
    return snapshot


def _add_envelope(snapshot: Snapshot, model: Path) -> None:
    envelope = json.loads(teplolint.render_envelope(teplolint.read_envelope(model), "json"))
    is_heated = {zone["id"]: zone["heated"] for zone in envelope["zones"]}

    def side(node: str) -> str:
        if node not in is_heated:
            return node
        return "heated" if is_heated[node] else "unheated"

    totals: Counter[str] = Counter()
    for zone in envelope["zones"]:
        totals[f"{side(zone['id'])} zones, count"] += 1
        totals[f"{side(zone['id'])} zones, m²"] += zone["area"] or 0
        totals[f"{side(zone['id'])} zones, m³"] += zone["volume"] or 0
    for boundary in (*envelope["boundaries"], *envelope["bands"]):
        totals[f"{boundary['kind']}, {side(boundary['zone'])} to {side(boundary['other_side'])}, m²"] += boundary[
            "area"
        ]
    for junction in envelope["junctions"]:
        totals[f"junction {junction['kind']}, m"] += junction["length"]
    snapshot["areas"] |= {label: round(total, 2) for label, total in totals.items()}
    snapshot["wording"]["some detail of `teplolint envelope`"] = _digest(envelope)


def _add_check(snapshot: Snapshot, model: Path, options: dict[str, Any]) -> None:
    result = teplolint.check(model, **options)
    for number, building in enumerate(json.loads(teplolint.render(result, "json"))["models"], 1):
        prefix = building["ruleset"] if number == 1 else f"{building['ruleset']}, building {number}"
        snapshot["verdicts"][prefix] = building["verdict"]
        snapshot["figures"][f"{prefix}: decided share"] = building["decided_share"]
        for name, bounds in building["indicators"].items():
            snapshot["figures"][f"{prefix}: {name}"] = _ends(bounds)
        for key in ("assumptions", "unverified", "errors", "passport"):
            snapshot["wording"][f"{prefix}: {key}"] = _digest(building[key])
        times_seen: Counter[str] = Counter()
        for finding in building["findings"]:
            label = f"{prefix}: {finding['rule']}: {finding['subject']['name']}"
            times_seen[label] += 1
            if times_seen[label] > 1:
                label += f" ({times_seen[label]})"
            snapshot["outcomes"][label] = finding["outcome"]
            snapshot["areas"][label] = finding["subject"]["area"]
            snapshot["figures"][f"{label}: actual"] = _ends(finding["actual"])
            snapshot["figures"][f"{label}: limit"] = _ends(finding["limit"])
            snapshot["wording"][label] = _digest(finding)
    for language in ("ru", "en"):
        label = f"{result.models[0].ruleset.id}: terminal report, {language}"
        snapshot["wording"][label] = _digest(teplolint.render(result, "text", language))


def _add_losses(snapshot: Snapshot, model: Path, options: dict[str, Any]) -> None:
    losses = json.loads(teplolint.render_losses(teplolint.heat_losses(model, **options), "json"))
    snapshot["figures"]["heat loss, W"] = _ends(losses["total"])
    snapshot["wording"]["some detail of `teplolint losses`"] = _digest(losses)


def _ends(bounds: dict[str, float | None] | None) -> list[float | None] | None:
    return [bounds["min"], bounds["max"]] if bounds else None


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:8]


def main(arguments: list[str]) -> None:
    # As the command line does: a model is millions of objects without cycles.
    gc.set_threshold(1_000_000)
    for model, output in zip(arguments[::2], arguments[1::2], strict=True):
        draft = Path(output).with_suffix(".part")
        draft.write_text(json.dumps(snapshot_of(Path(model))), "utf-8")
        draft.replace(output)


if __name__ == "__main__":
    main(sys.argv[1:])
