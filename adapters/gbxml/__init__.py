"""Reads gbXML as exporters write it, valid against the schema or not."""
