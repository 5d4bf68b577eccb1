"""Joins the compartments of an attic, which walls and rafters hide from one another, into one zone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import networkx as nx
import shapely

from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.spaces.void_kinds import plan_of_patch

_THICKEST_WALL_M = 0.8
# The attic of a lower wing is another attic.
_HIGHEST_STEP_M = 1.0


def adjoining_compartments(patches_by_attic: Mapping[str, Sequence[Patch]]) -> list[list[str]]:
    """Return the groups of two or more attics whose floors adjoin. Each keeps the order of the mapping."""
    floors = [
        (attic_id, patch) for attic_id, patches in patches_by_attic.items() for patch in patches if patch.face.looks_up
    ]
    if len({attic_id for attic_id, _ in floors}) < 2:
        return []
    plans = [plan_of_patch(patch) for _, patch in floors]
    graph: nx.Graph[str] = nx.Graph()
    for first, second in shapely.STRtree(plans).query(plans, "dwithin", _THICKEST_WALL_M).T.tolist():
        (attic_id, patch), (other_id, other) = floors[first], floors[second]
        if attic_id != other_id and abs(patch.probe.point[2] - other.probe.point[2]) < _HIGHEST_STEP_M:
            graph.add_edge(attic_id, other_id)
    return [
        [attic_id for attic_id in patches_by_attic if attic_id in group] for group in nx.connected_components(graph)
    ]
