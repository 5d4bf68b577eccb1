"""The envelope graph, the project file, physics, facts, the rule engine and the result."""
