"""Facts of the outdoor climate."""
