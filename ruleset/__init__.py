"""The norms as data, with their schemas and loaders."""
