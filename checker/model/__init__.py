"""The building as an adapter reads it: the envelope graph and its constructions."""
