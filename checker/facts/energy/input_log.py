"""Collects the inputs of a calculation that works on bare bounds, so that their notes reach its result."""

from __future__ import annotations

from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Note
from teplolint.checker.values.quantity import Quantity, with_inputs


class InputLog:
    """The quantities that a calculation has read, in the order of reading, which is the order of their notes."""

    def __init__(self) -> None:
        self._quantities: list[Quantity] = []

    def add(self, *quantities: Quantity) -> None:
        """Record that the quantities were read."""
        self._quantities += quantities

    def add_notes(self, *notes: Note) -> None:
        """Record notes that belong to no quantity."""
        self.add(Quantity(None, notes=notes))

    def bounds_of(self, quantity: Quantity) -> Bounds:
        """Record the quantity and return its bounds."""
        self.add(quantity)
        return quantity.bounds

    def notes(self) -> list[Note]:
        """Return the notes of the recorded quantities and of all that they rest on."""
        return [note for quantity in with_inputs(self._quantities) for note in quantity.notes]
