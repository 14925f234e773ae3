"""Sentences and formulas with facts filled in: row operations, written-out sums and conditions."""

import re
from collections.abc import Mapping
from typing import cast

from lastui.algorithms.cases import loci
from lastui.display import functions as function_text
from lastui.display.numbers import Printer
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Polynomial, Scalar
from lastui.exact.ring import Parameter
from lastui.exact.scalars import parameter, parameters_of
from lastui.exact.steps import Combine, Conditions, Fact, Factored, Operations, RowOperation, Swap, Terms
from lastui.exact.values import Condition, Listing
from lastui.syntax.names import natural_order


class Phrases:
    def __init__(self, printer: Printer) -> None:
        self.printer = printer
        self.notation = printer.notation

    def sentence(self, template: str, facts: Mapping[str, Fact] | None = None) -> str:
        """Facts are put in after the template is cut up, so that a `$` or a brace in one stays text."""
        pieces = []
        for number, part in enumerate(template.split("$")):
            if number % 2:
                pieces.append(self.notation.inline(self.formula(part, facts or {})))
            else:
                split = re.split(r"\{(\w+)\}", part)
                pieces += [
                    self._words((facts or {})[p]) if n % 2 else self.notation.words(p) for n, p in enumerate(split)
                ]
        return "".join(pieces)

    def formula(self, template: str, facts: Mapping[str, Fact]) -> str:
        sides: list[str] = []
        for side in template.split(" = "):
            split = re.split(r"\{(.+?)\}", side)
            text = "".join(self._slot(p, facts) if n % 2 else self.notation.formula(p) for n, p in enumerate(split))
            # A sum of one term would read x = 3 = 3.
            if len(sides) < 2 or text != sides[-1]:
                sides.append(text)
        return " = ".join(sides)

    def _slot(self, slot: str, facts: Mapping[str, Fact]) -> str:
        if slot.startswith("√"):
            return self.notation.square_root(self._slot(slot[1:], facts))
        if "/" in slot:
            top, bottom = (self._slot(name, facts) for name in slot.split("/"))
            return self.notation.fraction(top, bottom)
        match fact := facts[slot]:
            case str():
                return self.notation.formula(fact)
            case int():
                return str(fact)
            case Terms():
                return self._terms(fact)
            case Swap() | Combine():
                return self.operation(fact)
            case Factored():
                return self.printer.powers(fact.factors)
            case Matrix():
                return self._in_line(fact)
            case Listing():
                return ", ".join(self._slot("item", {"item": item}) for item in fact.items)
        assert isinstance(fact, Scalar | Arccosine)
        return self.printer(fact)

    def _in_line(self, matrix: Matrix) -> str:
        """As it is typed: `(1, 2)` for a column, and `[1, 2; 3, 4]` for any other."""
        if matrix.width == 1:
            return self.notation.bracketed(", ".join(map(self.printer, matrix.entries)))
        return "[" + "; ".join(", ".join(map(self.printer, row)) for row in matrix.rows) + "]"

    def _words(self, fact: Fact) -> str:
        if isinstance(fact, Conditions):
            return self.conditions(fact.conditions)
        if isinstance(fact, Operations):
            return ", ".join(self.notation.inline(self.operation(each)) for each in fact.operations) or "no change"
        return self.notation.words(str(fact))

    def _terms(self, terms: Terms) -> str:
        notation, text = self.notation, ""
        for side, factors in terms.terms:
            if len(factors) == 1 and side > 0 and not text and not isinstance(factors[0], str):
                text = self.printer(factors[0])
                continue
            shown = [notation.formula(f) if isinstance(f, str) else self.printer.factor(f) for f in factors]
            joint = (notation.plus if side > 0 else notation.minus) if text else notation.negative * (side < 0)
            text += joint + notation.formula("·").join(shown)
        return text or "0"

    def operation(self, operation: RowOperation) -> str:
        """`R2 ← R2 − 3·R1`"""
        row = f"R{operation.row + 1}"
        if isinstance(operation, Swap):
            return self.notation.formula(f"{row} ↔ R{operation.other + 1}")
        terms: list[tuple[int, list[Scalar | str]]] = []
        for factor, source in [(operation.scale, operation.row), *operation.additions]:
            side = -1 if self.printer(factor).startswith(self.notation.negative) else 1
            size: list[Scalar | str] = [] if side * factor == 1 else [side * factor]
            terms.append((side, [*size, f"R{source + 1}"]))
        return self.notation.formula(f"{row} ← ") + self._terms(Terms(terms))

    def conditions(self, conditions: tuple[Condition, ...]) -> str:
        """`k = 1 or k = −1`"""
        choices = [" or ".join(map(self._condition, either)) for either in conditions]
        is_mixed = len(conditions) > 1
        return " and ".join(f"({c})" if is_mixed and len(either) > 1 else c for c, either in zip(choices, conditions))

    def _condition(self, zero: Scalar) -> str:
        inline = self.notation.inline
        if isinstance(zero, Polynomial) and (letter := loci.letter_of_roots(zero)):
            return f"{inline(self.notation.name(letter))} a root of {inline(self.printer.expanded(zero))}"
        return inline(self.equation(zero))

    def equation(self, zero: Scalar, relation: str = "=") -> str:
        """Solved for a parameter where the expression is linear in one."""
        is_function = isinstance(zero, Polynomial) and functions.exponentials_in(zero)
        left, right = _solved(zero) or (
            function_text.sides_of(cast(Polynomial, zero), self.printer) if is_function else (zero, ZERO)
        )
        if self.printer(left).startswith(self.notation.negative):
            left, right = -left, -right
        return f"{self.printer(left)} {self.notation.formula(relation)} {self.printer(right)}"


def _solved(zero: Scalar) -> tuple[Scalar, Scalar] | None:
    if isinstance(zero, Polynomial):
        for name in sorted(zero.ring.parameters, key=natural_order):
            constant, *slopes = zero.coefficients(Parameter(name))
            if len(slopes) == 1 and not parameters_of(slopes[0]) and name not in parameters_of(constant):
                return parameter(name), -constant / slopes[0]
    return None
