"""Where a tree is worked out: among which names, and in which case of the parameters."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from typing import Self

from lastui.algorithms.cases.branching import by_cases
from lastui.algorithms.working import Working
from lastui.errors import LastuiError, Span
from lastui.evaluator.terms import Term, ValueOrIdentity, definite
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Names, Value
from lastui.operations.catalogue import Applied, Call
from lastui.syntax.tree import Doubt, Node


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
