"""Answers as blocks for people to read: what stands where, for each kind of value."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol, runtime_checkable

from flint import fmpq

from lastui.algorithms import function_spaces
from lastui.display import expansions
from lastui.display.blocks import Block, Drawing, Formula, Gap, Piece, Prose, indented
from lastui.display.exhibits import Picture
from lastui.display.figures import Figures
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Polynomial, Scalar
from lastui.exact.scalars import is_integer, parameters_of
from lastui.exact.steps import Terms
from lastui.exact.values import Basis, Cases, Factors, Listing, Member, Record, Subspace, Summary, Value

_NO_VECTORS = "No vectors: the space holds only the zero vector."


@runtime_checkable
class LaidOut(Protocol):
    """A value with a look of its own. Without one, a record is shown field by field, and a list item by item."""

    def layout(self, composer: Composer) -> Iterable[Block]: ...


@runtime_checkable
class Numbered(Protocol):
    """A value that looks otherwise in a list of its like."""

    def numbered_layout(self, composer: Composer, number: int) -> Iterable[Block]: ...


class Composer(Figures):
    def value(self, value: Value, name: str = "") -> Iterator[Block]:
        match value:
            case bool():
                yield self.say("true" if value else "false")
            case str():
                yield Prose(self.notation.words(value))
            case Matrix() if not value.is_plain and expansions.has_expansion(value):
                yield from expansions.expansion(self, value, name)
            case Matrix():
                yield Formula([self.matrix(value, name)])
            case Basis() | Subspace():
                yield self.vectors(value.items) if value.items else self.say(_NO_VECTORS)
            case Factors():
                yield from self._factors(value)
            case Summary():
                yield from self._summary(value)
            case Map():
                pattern, image = (self._side(side, value.variable) for side in (value.input, value.image))
                yield Formula([[pattern, self.notation.formula("↦"), image]])
            case Picture():
                notation = self.notation.in_pictures
                yield Drawing(value.drawn(notation, self.printer.digits, self.prefers_decimals))
            case Listing() | Record() if isinstance(value, LaidOut):
                yield from value.layout(self)
            case Listing():
                yield from self._items(value.items)
            case Record():
                yield from self._fields(value)
            case Cases():
                yield from self._cases(value)
            case Polynomial() if value.ring.parameters:
                yield from expansions.function(self, value, name)
            case _:
                yield self.number(value, name)

    def _items(self, items: Sequence[Value]) -> Iterator[Block]:
        if not items:
            yield self.say("(empty)")
        elif all(map(is_integer, items)):
            yield Formula([[", ".join(self.printer(item) for item in items if isinstance(item, fmpq))]])
        elif all(isinstance(item, Matrix) for item in items):
            yield Formula([self.matrix(item) for item in items if isinstance(item, Matrix)])
        else:
            are_alike = len(set(map(type, items))) == 1
            for number, item in enumerate(items, 1):
                yield from (
                    item.numbered_layout(self, number) if are_alike and isinstance(item, Numbered) else self.value(item)
                )
                if isinstance(item, Record):
                    yield Gap()

    def _fields(self, record: Record) -> Iterator[Block]:
        for name, field in record.fields.items():
            if isinstance(field, Matrix | Scalar):
                yield from self.value(field, name)
            elif isinstance(field, bool | str):
                yield Prose(f"{self.notation.words(name)}: {self.inline(field)}")
            else:
                yield from (Prose(f"{self.notation.words(name)}:"), *indented(self.value(field)))

    def inline(self, value: Value) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return self.notation.words(value)
        assert isinstance(value, Scalar)
        return self.notation.inline(self.printer(value))

    def _cases(self, cases: Cases) -> Iterator[Block]:
        for conditions, outcome in cases.cases:
            when = self.phrases.conditions(conditions) if conditions else "otherwise"
            if isinstance(outcome, LastuiError):
                yield Prose(f"{when}: {self.notation.words(outcome.message)}")
            elif isinstance(outcome, bool):
                yield Prose(f"{when}: {str(outcome).lower()}")
            elif isinstance(outcome, Scalar):
                yield Prose(f"{when}: {self.inline(outcome)}")
            else:
                first, *rest = self.value(outcome)
                if isinstance(first, Prose) and not isinstance(outcome, Summary):
                    yield from (Prose(f"{when}: {first.text[0].lower()}{first.text[1:]}"), *indented(rest))
                else:
                    yield from (Prose(f"{when}:"), *indented([first, *rest]))
        if any(len(case.conditions) > 1 for case in cases.cases):
            yield self.say("The first case that holds applies.", "note")

    def _factors(self, factors: Factors) -> Iterator[Block]:
        yield Formula([self.matrix(matrix, name) for name, matrix in factors.parts.items()])
        if "S" in factors.parts and not self.printer.digits:
            hard = [[name, *self.in_decimals(m)] for name, m in factors.parts.items() if self.is_hard_to_judge(m)]
            yield from (Gap(), Formula(hard)) if hard else ()

    def _summary(self, summary: Summary) -> Iterator[Block]:
        for name, field in summary.parts.items():
            items = field.items if isinstance(field, Listing) else (field,)
            yield Prose(f"{self.notation.words(name)}: " + ", ".join(map(self.inline, items)))

    def _side(self, side: Member, variable: str) -> Piece:
        if isinstance(side, Matrix):
            return self.cells(side)
        if variable not in parameters_of(side):
            return self.printer(side)
        space = function_spaces.Functions([side], variable)  # by rising powers, as the standard basis goes
        terms: list[tuple[int, list[Scalar]]] = []
        for coefficient, term in zip(space.coordinates(side), space.basis):
            sign = -1 if function_spaces.leads_with_minus(coefficient) and term != 1 else 1
            terms += (
                [(sign, [each for each in (sign * coefficient, term) if each != 1] or [term])] if coefficient else []
            )
        return self.phrases.formula("{terms}", {"terms": Terms(terms)})
