"""What every format is told."""

from __future__ import annotations

from dataclasses import dataclass

from teplolint.ruleset.text import Language, Wording, render


@dataclass(frozen=True, slots=True)
class ReportOptions:
    """`show_passes` adds passes to the text and SARIF reports; JSON and HTML always have them."""

    language: Language = "en"
    show_passes: bool = False
    colour: bool = False

    def say(self, wording: Wording | None) -> str:
        return "" if wording is None else render(wording, self.language)
