"""The HTML report: its templates, its drawings and its scripts."""
