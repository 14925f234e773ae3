"""Where a tree is worked out: among which names, in which case of the parameters, and for whom."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol, Self

from lastui.algorithms.cases.branching import by_cases
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, Span, quoted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.values import Names, Value
from lastui.syntax.tree import Doubt, Node

NOWHERE = (0, 0)
BROADCAST_NOTE = "The number is applied to every entry."


class Host(Protocol):
    """What operations need from whoever evaluates them."""

    may_overwrite: bool
    may_save: bool
    seed: int
    tables: dict[object, Any]  # the files read in this statement, which may run once for each case

    def scalar(self, text: str, notes: list[str] | None = None) -> Scalar: ...

    def fresh_seed(self) -> int: ...

    def is_in_decimals(self, tree: Node) -> bool: ...


class Call(NamedTuple):
    work: Working
    host: Host
    method: str = "auto"
    place: Span = NOWHERE  # tells one call in a statement from another
    bindings: Mapping[str, Scalar] = {}  # the values of parameters in this case


class Applied(NamedTuple):
    """An unknown function as it stands in an equation: `y'(0)` is y, of order 1, at the point 0."""

    letter: str
    order: int
    point: Scalar | None


class Equation(NamedTuple):
    zeros: Sequence[Scalar]  # each left side less its right side
    letters: frozenset[str]  # all that were written, even as 0x
    functions: Mapping[str, Applied] = {}  # what the parameters named like `y'(0)` stand for
    is_implied: bool = False  # written as a bare expression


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
    message = "I has no matrix beside it to take its size from"
    return LastuiError("shape", message, "Write identity(n), or i for the imaginary unit.")


def definite(value: ValueOrIdentity) -> Value:
    if isinstance(value, Identity):
        raise unsized()
    return value


class Scope(ABC):
    def __init__(self, source: str, names: Names, call: Call, doubts: Mapping[Span, Doubt]) -> None:
        self.source = source
        self.names = names
        self.call = call
        self.doubts = doubts
        self.bindings: Mapping[str, Scalar] = {}  # the values of parameters in this case
        self.constants: Mapping[str, Scalar] = {}  # those that it has in every case: e, if it is Euler's number
        self.hidden: frozenset[str] = frozenset()  # names that stand for themselves, whatever is assigned to them
        self.unknowns: Mapping[str, Matrix] = {}  # the unknown vectors and matrices of an equation
        self.applied: dict[str, Applied] = {}  # the unknown functions met in an equation

    @abstractmethod
    def operand(self, node: Node) -> ValueOrIdentity: ...

    def value(self, node: Node) -> Value:
        try:
            return definite(self.operand(node))
        except LastuiError as error:
            raise error.at(node.span) from None

    def term(self, node: Node) -> Term:
        return Term(self.operand(node), self.source, node.span)

    def is_defined(self, name: str) -> bool:
        return name in self.names and name not in self.hidden

    def heed_doubt(self, place: Span) -> None:
        """Say what the parser left to be said of the sign at this place, now that it applies."""
        notes, refusal = self.doubts.get(place, ((), None))
        if refusal:
            raise refusal
        for note in notes:
            self.call.work.note(note)

    def but(
        self, bindings: Mapping[str, Scalar] | None = None, hidden: Iterable[str] = (), work: Working | None = None
    ) -> Self:
        other = object.__new__(type(self))
        vars(other).update(vars(self))
        other.bindings = self.bindings if bindings is None else bindings
        other.hidden = self.hidden.union(hidden)
        other.call = self.call._replace(work=work or self.call.work)
        return other

    def quietly(self) -> Self:
        """For a look at a value that leaves no step, note or assumption."""
        return self.but(work=Working())

    def glance(self, node: Node) -> Value:
        """Its value, worked out quietly and without using up a random draw."""
        seed = self.call.host.seed
        try:
            return self.quietly().value(node)
        finally:
            self.call.host.seed = seed

    def in_every_case(self, calculate: Callable[[Self], Value], work: Working) -> Value:
        """One value, as `Cases` if need be. Every case sees the same random matrices."""
        host, seed = self.call.host, self.call.host.seed

        def in_case(bindings: Mapping[str, Scalar], own: Working) -> Value:
            host.seed = seed
            return calculate(self.but({**self.constants, **bindings}, work=own))

        return by_cases(in_case, work)
