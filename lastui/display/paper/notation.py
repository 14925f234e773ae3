"""The notation of paper: plain text, with formulas in a small part of LaTeX.

Formulas and code stand between control characters. No user's text holds any, so it cannot pass for either.
"""

from __future__ import annotations

import re

from lastui.display.characters import printable
from lastui.display.notation import UNICODE, Latex, Notation
from lastui.glyphs import FROM_LOWERED, FROM_RAISED, RAISED_LETTERS
from lastui.syntax.names import stem_and_digits

FORMULA, CODE, END = "\x01", "\x02", "\x03"
_FROM_RAISED = FROM_RAISED | {moved: plain for plain, moved in RAISED_LETTERS.items()}
_RAISED_RUN = re.compile(f"[{''.join(map(chr, _FROM_RAISED))}]+")
_LOWERED_RUN = re.compile("[₀-₉]+(?:,[₀-₉]+)?")


class Paper(Latex):
    def name(self, name: str) -> str:
        stem, digits = stem_and_digits(name)
        return self.formula(stem) + (f"_{{{digits}}}" if digits else "")

    def formula(self, text: str) -> str:
        text = re.sub(r"[\\{}_^]", r"\\\g<0>", printable(text))
        text = re.sub(r"\bR(\d+)", r"R_{\1}", text)
        text = _RAISED_RUN.sub(lambda run: f"^{{{run[0].translate(_FROM_RAISED)}}}", text)
        return _LOWERED_RUN.sub(lambda run: f"_{{{run[0].translate(FROM_LOWERED)}}}", text)

    def inline(self, formula: str) -> str:
        return FORMULA + formula.strip() + END

    def words(self, text: str) -> str:
        return printable(text)

    def code(self, text: str) -> str:
        return CODE + printable(text) + END

    @property
    def in_pictures(self) -> Notation:
        """A PDF holds the picture as SVG."""
        return UNICODE


PAPER = Paper()
