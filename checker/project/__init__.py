"""The project file, teplolint.yaml, and section files."""
