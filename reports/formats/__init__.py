"""The formats of `teplolint check`, one module each. Heavy libraries load inside `render`."""
