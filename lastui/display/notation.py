"""How each output spells the pieces of a number: products, fractions, powers, roots and names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from lastui.display.characters import latex_formula, latex_text, markdown_code, markdown_text, printable, to_ascii
from lastui.glyphs import LOWERED, RAISED
from lastui.syntax.names import stem_and_digits

# In outline: a number, or a power of a name, a bracket or a call. After one letter, a bracket is a second factor.
_ONE_FACTOR = r"[\d.]+|([^\W\d]\w*|(√|[a-z]{2,})?@[⁰¹²³⁴⁵⁶⁷⁸⁹]*)(\^\d+)?"
_RAISED_EXPONENT = str.maketrans("0123456789−+tnxki", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᵗⁿˣᵏⁱ", " ·")


class Notation:
    """The input syntax with every `*` written. What it prints reads back equal."""

    plus, minus, negative = "+", "-", "-"
    imaginary, pi = "i", "pi"
    is_for_reading = False  # by people: it may name roots and draw denominators together
    writes_e = False  # rather than exp(…)

    def product(self, factors: Sequence[str]) -> str:
        return "*".join(factors)

    def fraction(self, top: str, bottom: str) -> str:
        is_single = bottom.isdecimal() or re.fullmatch(_ONE_FACTOR, _outline(bottom))
        top = self.bracketed(top) if "/" in _outline(top) else self.guarded(top)
        return f"{top}/{bottom if is_single else self.bracketed(bottom)}"

    def power(self, base: str, exponent: int) -> str:
        return f"{self.bracketed(base) if '^' in _outline(base) else base}^{exponent}"

    def square_root(self, radicand: str) -> str:
        return f"sqrt({radicand})"

    def higher_root(self, radicand: str, index: int) -> str:
        return f"{radicand if radicand.isdigit() else self.bracketed(radicand)}^(1/{index})"

    def arccosine(self, cosine: str) -> str:
        return f"acos({cosine})"

    def function(self, name: str, argument: str) -> str:
        return name + self.bracketed(argument)

    def raised(self, base: str, exponent: str) -> str:
        """A power whose exponent is no plain number."""
        return f"{self._as_one_word(base)}^{self._as_one_word(exponent)}"

    def _as_one_word(self, text: str) -> str:
        return text if re.fullmatch(r"[\d.]+|[^\W\d⁰¹²³⁴-⁹][^\W⁰¹²³⁴-⁹]*", text) else self.bracketed(text)

    def scientific(self, mantissa: str, exponent: int) -> str:
        return f"{mantissa}e{exponent}"

    def name(self, name: str) -> str:
        return name

    def bracketed(self, text: str) -> str:
        return f"({text})"

    def guarded(self, text: str) -> str:
        """In brackets if it is a sum."""
        return self.bracketed(text) if self.is_sum(text) else text

    def is_sum(self, text: str) -> bool:
        return re.search(r"(?<!\de)[-+−]", _outline(text)[1:]) is not None

    def formula(self, text: str) -> str:
        """A formula written in Unicode, such as `A·A⁻¹ = I`."""
        return text

    def inline(self, formula: str) -> str:
        return formula

    def words(self, text: str) -> str:
        return printable(text)

    def code(self, text: str) -> str:
        return self.words(text)

    @property
    def in_pictures(self) -> Notation:
        """The notation of a picture's labels."""
        return self


def _outline(text: str) -> str:
    """The text with each outermost bracketed group cut down to one `@`."""
    depth, kept = 0, []
    for piece in re.split(r"([(){}])", text):
        if depth == 0:
            kept.append("@" if piece in ("(", "{") else piece)
        depth += (piece in ("(", "{")) - (piece in (")", "}"))
    return "".join(kept)


class Ascii(Notation):
    plus, minus = " + ", " - "
    is_for_reading = True

    def name(self, name: str) -> str:
        return to_ascii(name)

    def formula(self, text: str) -> str:
        return to_ascii(text)

    def words(self, text: str) -> str:
        return to_ascii(printable(text))


class Unicode(Notation):
    plus, minus, negative = " + ", " − ", "−"
    pi = "π"
    writes_e = True
    is_for_reading = True

    def product(self, factors: Sequence[str]) -> str:
        text = factors[0]
        for left, right in pairwise(factors):
            # 2e1 and 2j would read back as twenty and an imaginary number.
            after_number = re.fullmatch(r"[\d.]+", left) and not re.match(r"j|e[₀-₉]|[\d.]", right)
            before_bracket = right[0] == "(" and not re.search("[√∛^]", _outline(left))
            tight = after_number or before_bracket or (left == "i" and right[0] == "√")
            text += right if tight else "·" + right
        return text

    def power(self, base: str, exponent: int) -> str:
        return (self.bracketed(base) if re.search(r"[√∛^]", _outline(base)) else base) + str(exponent).translate(RAISED)

    def square_root(self, radicand: str) -> str:
        return "√" + (radicand if re.fullmatch(r"\d+|[λρ][₀-₉]+", radicand) else self.bracketed(radicand))

    def higher_root(self, radicand: str, index: int) -> str:
        return "∛" + self.square_root(radicand)[1:] if index == 3 else super().higher_root(radicand, index)

    def arccosine(self, cosine: str) -> str:
        return f"arccos({cosine})"

    def raised(self, base: str, exponent: str) -> str:
        if re.fullmatch(r"[0-9−+ ·tnxki]+", exponent):
            return self._as_one_word(base) + exponent.translate(_RAISED_EXPONENT)
        return super().raised(base, exponent)

    def name(self, name: str) -> str:
        return name.translate(LOWERED)


class Latex(Notation):
    plus, minus = " + ", " - "
    pi = r"\pi "
    writes_e = True
    is_for_reading = True

    def product(self, factors: Sequence[str]) -> str:
        return "".join([*factors[:1], *((r" \cdot " if each[0].isdigit() else " ") + each for each in factors[1:])])

    def function(self, name: str, argument: str) -> str:
        return f"\\{name}{self.bracketed(argument)}"

    def raised(self, base: str, exponent: str) -> str:
        return f"{self._as_one_word(base)}^{{{exponent}}}"

    def fraction(self, top: str, bottom: str) -> str:
        sign = "-" if top.startswith("-") and not self.is_sum(top) else ""
        return f"{sign}\\frac{{{top[len(sign) :]}}}{{{bottom}}}"

    def power(self, base: str, exponent: int) -> str:
        return f"{{{base}}}^{{{exponent}}}" if "sqrt" in base[:5] else f"{base}^{{{exponent}}}"

    def square_root(self, radicand: str) -> str:
        return f"\\sqrt{{{radicand}}}"

    def higher_root(self, radicand: str, index: int) -> str:
        return f"\\sqrt[{index}]{{{radicand}}}"

    def arccosine(self, cosine: str) -> str:
        return r"\arccos" + self.bracketed(cosine)

    def scientific(self, mantissa: str, exponent: int) -> str:
        return f"{mantissa} \\cdot 10^{{{exponent}}}"

    def name(self, name: str) -> str:
        stem, digits = stem_and_digits(name)
        return latex_formula(stem).strip() + (f"_{{{digits}}}" if digits else "")

    def bracketed(self, text: str) -> str:
        return f"\\left({text}\\right)"

    def formula(self, text: str) -> str:
        return latex_formula(text)

    def inline(self, formula: str) -> str:
        return f"${formula.strip()}$"

    def words(self, text: str) -> str:
        return latex_text(text)

    def code(self, text: str) -> str:
        return f"\\texttt{{{latex_text(text)}}}"


class Markdown(Latex):
    def formula(self, text: str) -> str:
        """Markdown would take the backslash from a sign."""
        return super().formula(text).replace("\\|", "\\Vert ")

    def words(self, text: str) -> str:
        return markdown_text(text)

    def code(self, text: str) -> str:
        return markdown_code(text)

    @property
    def in_pictures(self) -> Notation:
        """GitHub shows no embedded image, so a picture is a block of characters."""
        return ASCII


class Matlab(Notation):
    imaginary = "1i"

    def name(self, name: str) -> str:
        return to_ascii(name)


class Sympy(Notation):
    """For `from sympy import *`. Integer ratios are written so that Python does not turn them into floats."""

    imaginary = "I"

    def fraction(self, top: str, bottom: str) -> str:
        is_ratio = top.lstrip("-").isdigit() and bottom.isdigit()
        return f"Rational({top}, {bottom})" if is_ratio else super().fraction(top, bottom)

    def power(self, base: str, exponent: int) -> str:
        return f"{base}**{exponent}"

    def raised(self, base: str, exponent: str) -> str:
        return f"({base})**({exponent})"

    def higher_root(self, radicand: str, index: int) -> str:
        return f"root({radicand}, {index})"

    def name(self, name: str) -> str:
        return f"Symbol('{name}')"


PLAIN, ASCII, UNICODE, LATEX, MARKDOWN = Notation(), Ascii(), Unicode(), Latex(), Markdown()
MATLAB, SYMPY = Matlab(), Sympy()
