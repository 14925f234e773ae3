"""The operands of an operator: values with their place in the text, and an I that has no size yet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from lastui.errors import LastuiError, Span, quoted
from lastui.exact import functions
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.values import Value, one_matrix
from lastui.operations import Operation
from lastui.operations.catalogue import Shaped
from lastui.operations.operands import as_number


class Identity(NamedTuple):
    """A multiple of I that waits for a neighbour to give it a size."""

    factor: Scalar = ONE

    def sized(self, size: int) -> Matrix:
        return Matrix.diagonal_of([self.factor] * size)


ValueOrIdentity = Value | Identity


class Term(NamedTuple):
    """A value with the text that it came from, for messages."""

    value: ValueOrIdentity
    source: str
    span: Span

    def label(self, otherwise: str) -> str:
        text = self.source[self.span[0] : min(self.span[1], self.span[0] + 30)]
        return quoted(text)[1:-1] if len(text) <= 20 and not text.startswith(("[", "{")) else otherwise


def unsized() -> LastuiError:
    return LastuiError(
        "shape", "I has no matrix beside it to take its size from", "Write identity(n), or i for the imaginary unit."
    )


def definite(value: ValueOrIdentity) -> Value:
    if isinstance(value, Identity):
        raise unsized()
    return value


def check_shapes(operation: Operation, terms: Sequence[Term], name: str = "") -> None:
    labels = ["the matrix"] if len(terms) == 1 else ["the first", "the second", *["the next"] * len(terms)]
    shapes = [Shaped(t.label(label), *t.value.shape) for t, label in zip(terms, labels) if isinstance(t.value, Matrix)]
    if misfit := operation.misfit(shapes):
        need, culprits = misfit
        hint = "Check the entries, or transpose with ^T." if len(culprits) > 1 else "Check its rows and columns."
        if operation.name == "mul" and culprits[0][1:] == culprits[1][1:] and 1 in culprits[0][1:]:
            hint = "For two vectors, write dot(u, v) or cross(u, v)."
        raise LastuiError("shape", f"{name or operation.name} {need}; {' and '.join(map(str, culprits))}", hint)


def arithmetical(term: Term) -> Term:
    """Lists take part in arithmetic as the matrices that they make."""
    if isinstance(term.value, Arccosine) and (angle := functions.as_scalar(term.value)):
        return term._replace(value=angle)
    try:
        return (
            term
            if isinstance(term.value, Scalar | Identity)
            else term._replace(value=one_matrix(term.value) or as_number(term.value))
        )
    except LastuiError as error:
        raise error.at(term.span) from None


def sized_by(term: Term, neighbour: Term) -> Term:
    if not isinstance(term.value, Identity):
        return term
    if not isinstance(neighbour.value, Matrix):
        raise unsized()
    return term._replace(value=term.value.sized(neighbour.value.height))
