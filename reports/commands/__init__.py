"""The output of each command other than `teplolint check`."""
