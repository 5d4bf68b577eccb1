"""What a rule can say of one subject."""

from typing import Literal

Outcome = Literal["pass", "fail", "undetermined", "not_applicable"]
