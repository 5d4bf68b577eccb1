"""Facts of windows, skylights, doors and gates."""
