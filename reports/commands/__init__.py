"""The output of each command other than check."""
