"""The model joined with the project file: heated zones, and the subjects that rules are about."""
