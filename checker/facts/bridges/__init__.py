"""Facts of thermal bridges: junctions, fixings and the reduced resistance of a fragment."""
