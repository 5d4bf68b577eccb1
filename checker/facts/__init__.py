"""Named quantities over the graph, which rules read. The registry finds every module here."""
