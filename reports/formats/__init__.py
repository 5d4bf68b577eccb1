"""The formats of `teplolint check`, one module each. The module's name is the format's name.

A format defines `render(result, options)`, which returns text or bytes, and `SUFFIXES`, the endings of the file names
that imply it. A module that lacks either, or whose name starts with an underscore, is a helper and is not offered.

Every format is imported to match an --output file against its suffixes, so heavy libraries belong inside `render`.
"""
