"""Inner products of members, taken on their coordinates. Each conjugates its first argument."""

from lastui.algorithms.coordinates import Space
from lastui.algorithms.function_spaces import Functions
from lastui.algorithms.spaces import Vector
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import conjugate, dot
from lastui.exact.steps import Terms
from lastui.exact.values import Member
from lastui.subjects.calculus.calculus import integral


class InnerProduct:
    """The dot product of the coordinates. Without a space, the members are the columns themselves."""

    def __init__(self, space: Space | None = None) -> None:
        self.space = space

    @property
    def is_dot(self) -> bool:
        return type(self) is InnerProduct and (self.space is None or self.space.is_vectors)

    def member(self, vector: Vector) -> Member:
        return self.space.member(vector) if self.space else Matrix.column_of(vector)

    def name(self, first: str, second: str) -> str:
        return f"{first}·{second}" if self.is_dot else f"⟨{first}, {second}⟩"

    def row(self, first: Vector) -> Vector:
        """The row that multiplies the second argument."""
        return [conjugate(entry) for entry in first]

    def __call__(self, first: Vector, second: Vector) -> Scalar:
        return dot(self.row(first), second)

    def worked(self, first: Vector, second: Vector, name: str, work: Working) -> Scalar:
        value = self(first, second)
        work.record("sum", name=name, terms=Terms.of_products(self.row(first), second), total=value)
        return value


class Weighted(InnerProduct):
    """uᴴGv, for a positive definite G."""

    def __init__(self, space: Space, weights: Matrix) -> None:
        super().__init__(space)
        self.weights = weights

    def row(self, first: Vector) -> Vector:
        return (Matrix([super().row(first)]) @ self.weights).entries

    def worked(self, first: Vector, second: Vector, name: str, work: Working) -> Scalar:
        value, image = self(first, second), self.weights @ Matrix.column_of(second)
        left = Matrix.column_of(super().row(first))
        work.record(
            "weighted product", name=name, first=left, second=Matrix.column_of(second), image=image, total=value
        )
        return value


class Integral(InnerProduct):
    """The integral of the product over an interval."""

    def __init__(self, space: Functions, start: Scalar, end: Scalar, work: Working) -> None:
        super().__init__(space)
        self.functions, self.start, self.end, self.work = space, start, end, work
        self.known: list[tuple[tuple[Vector, Vector], Scalar]] = []  # Gram–Schmidt asks for each square many times
        space.assume_independent(work)
        work.take_as_real(*(mode.rate for mode in space.modes))

    def _integrand(self, first: Vector, second: Vector) -> Scalar:
        return conjugate(dot(first, self.functions.basis)) * dot(second, self.functions.basis)

    def row(self, first: Vector) -> Vector:
        return [self(first, unit) for unit in Matrix.identity(len(first)).rows]

    def __call__(self, first: Vector, second: Vector) -> Scalar:
        pair = list(first), list(second)
        if (value := next((value for known, value in self.known if known == pair), None)) is None:
            with self.work.silently():
                value = integral(self._integrand(*pair), self.functions.variable, self.start, self.end, self.work)
            self.known.append((pair, value))
        return value

    def worked(self, first: Vector, second: Vector, name: str, work: Working) -> Scalar:
        value = self(first, second)
        if work.shows_steps:
            integrand, variable = self._integrand(first, second), self.functions.variable
            work.record("integral product", name=name, integrand=integrand, variable=variable, total=value)
        return value


DOT = InnerProduct()
