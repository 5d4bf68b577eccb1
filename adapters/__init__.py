"""Adapters turn a model file into an envelope graph. They know no norm; reading.py chooses among them."""
