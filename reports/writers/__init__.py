"""Low-level writers that the formats share: the terminal, Markdown, Word and data files."""
