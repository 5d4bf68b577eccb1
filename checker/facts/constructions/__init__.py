"""Facts of an opaque construction: its layers, resistance, thermal stability and air permeability."""
