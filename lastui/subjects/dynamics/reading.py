"""Reading differential equations and recurrences, with their conditions, as one first-order `Problem`."""

from collections.abc import Mapping, Sequence, Set
from itertools import accumulate

from flint import fmpq

from lastui import limits
from lastui.algorithms import inverses
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_matrix
from lastui.catalogue.entries import Binding, Trait, operation_of
from lastui.catalogue.equations import multiplier_of, unknown_matrix
from lastui.catalogue.kinds import SquareKind, ValueKind
from lastui.catalogue.scope import Applied, Equation, Scope
from lastui.errors import LastuiError, counted
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import is_integer, linear_parts, parameter, parameters_of
from lastui.exact.values import bare, parameters_in
from lastui.subjects.dynamics.fundamental import Continuous, Discrete, Time
from lastui.subjects.dynamics.problems import InitialCondition, Problem, Reading
from lastui.syntax.names import is_parameter, natural_order
from lastui.syntax.tree import MapCall, Node, OperationCall, UnknownFunction, names_in, walk

_EXAMPLES = {
    Continuous: "dsolve(y'' + y = t, y(0) = 1, y'(0) = 0)",
    Discrete: "rsolve(x(n+1) = 2x(n) + 1, x(0) = 0)",
}
KindOfTime = type[Continuous] | type[Discrete]
Linear = tuple[dict[str, Scalar], Scalar]  # the coefficient of each unknown's name, and the rest
_USUAL_VARIABLES = "txnk"


class _ProblemKind(SquareKind):
    """The matrix of a problem, or the first of its equations."""

    equations = "functions"

    def own_letters(self, call: OperationCall) -> frozenset[str]:
        return _variables_in(call.arguments)

    def prepared(self, binding: Binding) -> Binding:
        return binding._replace(scope=_with_functions(binding.scope, binding.call.arguments))


PROBLEM = {"A": _ProblemKind(), "start*": ValueKind()}


def problem_of(operands: Sequence[object], kind: KindOfTime, work: Working) -> Problem:
    equations = [operand for operand in operands if isinstance(operand, Equation)]
    others = [as_matrix(operand) for operand in operands if not isinstance(operand, Equation)]
    if equations:
        return _Reader(equations, others, kind, work).problem()
    if not all(is_parameter(name) for matrix in others for name in matrix.parameters):
        raise LastuiError("syntax", "this needs an equation, with both its sides", f"Write {_EXAMPLES[kind]}.")
    matrix, *starts = others
    letter, size = "t" if kind is Continuous else "n", matrix.height
    if letter in matrix.parameters:
        raise _not_constant(letter)
    if len(starts) > 1 or any(not start.is_vector or len(start.entries) != size for start in starts):
        hint = "Give one starting vector, or none. For a forcing term, write the equation out."
        raise LastuiError("shape", f"the starting vector needs {counted(size, 'entry', 'entries')}", hint)
    if any(letter in start.parameters for start in starts):
        equation = "x' = A*x + f" if kind is Continuous else "x(n+1) = A*x(n) + f"
        hint = f"For a forcing term f, write the equation: {equation}."
        raise LastuiError("domain", f"a starting vector cannot depend on {letter}", hint)
    conditions = [
        InitialCondition([(ONE, Reading(n, ZERO))], x) for start in starts for n, x in enumerate(start.entries)
    ]
    return Problem(matrix.with_bar(None), Matrix.filled(size, 1), conditions, range(size), kind(parameter(letter)))


def _not_constant(letter: str) -> LastuiError:
    message = f"a coefficient depends on {letter}, and only linear equations with constant coefficients are solved"
    return LastuiError("domain", message, f"Keep {letter} in the terms that have no unknown.")


class _Reader:
    def __init__(
        self, equations: Sequence[Equation], others: Sequence[Matrix], kind: KindOfTime, work: Working
    ) -> None:
        self.kind, self.work = kind, work
        self.zeros = [zero for equation in equations for zero in equation.zeros]
        self.applied = {name: each for equation in equations for name, each in equation.functions.items()}
        self.unknowns = sorted({each.letter for each in self.applied.values()}, key=natural_order)
        if not self.unknowns:
            marks = "each derivative with primes" if kind is Continuous else "each term with its place in brackets"
            raise LastuiError("domain", "there is no unknown function in this", f"Write {marks}: {_EXAMPLES[kind]}.")
        self.applied |= {letter: Applied(letter, 0, None) for letter in self.unknowns}
        if conjugated := sorted(work.real & self.applied.keys()):
            raise self._refusal(f"{conjugated[0]} is conjugated here, and only linear equations are solved")
        self.written = frozenset().union(*(equation.letters for equation in equations))
        named = [entry for matrix in others for entry in matrix.entries]
        if any(len(parameters_of(x)) != 1 or x != parameter(*parameters_of(x)) for x in named):
            raise self._refusal("beside equations, the starting values are equations too")
        self.time: Time = kind(parameter(self._variable([min(parameters_of(x)) for x in named])))

    def _refusal(self, message: str) -> LastuiError:
        return LastuiError("domain", message, f"Write, say, {_EXAMPLES[self.kind]}.")

    def _variable(self, named: Sequence[str]) -> str:
        """The letter in y′(x) or x(k+1); or else the one named last; or else t, or x if only that is there."""
        highest = max(each.order for each in self.applied.values())
        points = (each.point for each in self.applied.values() if each.order == highest and each.point is not None)
        letters = frozenset().union(*map(parameters_of, points)) | {name for name in named if name not in self.applied}
        if len(letters) > 1:
            letters = letters & frozenset("tx" if self.kind is Continuous else "nk")
            if len(letters) != 1:
                raise self._refusal("the unknown functions need one and the same variable")
        free = self.written.union(*map(parameters_of, self.zeros)) - set(self.unknowns)
        letter = min(letters, default="x" if "t" in self.unknowns or ("x" in free and "t" not in free) else "t")
        if letter in self.unknowns:
            raise self._refusal(f"{letter} is both an unknown function and the variable")
        for name in sorted(free & set("xyz") - {letter}):
            self.work.note(f"{name} has no equation of its own, so it is taken to be a constant.")
        return letter

    def _level(self, name: str) -> int | None:
        """The order of a derivative, or the k of x(n+k). None for a value at a fixed point."""
        letter, order, point = self.applied[name]
        if point is not None and self.time.letter not in parameters_of(point):
            return None
        shift = ZERO if point is None else point - self.time.now
        if self.kind is Continuous and shift:
            raise self._refusal(f"{name} is no value of {letter} at {self.time.letter} or at a fixed point")
        if self.kind is Discrete and (order or point is None or not is_integer(shift)):
            raise self._refusal(f"a recurrence has terms such as {letter}(n+1), and {name} is none")
        assert isinstance(shift, fmpq)
        return order + int(shift.p)

    def _linear(self, zero: Scalar) -> Linear:
        names = sorted(parameters_of(zero) & self.applied.keys())
        if not names and zero:
            raise self._refusal("one of these equations has no unknown function in it")
        if (parts := linear_parts(zero, names)) is None:
            message = "this is not linear in the unknown functions, and only linear equations are solved"
            raise LastuiError("domain", message, "Multiply each unknown by a constant only.")
        if any(self.time.letter in parameters_of(part) for part in parts[:-1]):
            raise _not_constant(self.time.letter)
        return dict(zip(names, parts)), parts[-1]

    def problem(self) -> Problem:
        laws: list[Linear] = []
        conditions: list[Linear] = []
        for terms, rest in map(self._linear, filter(None, self.zeros)):
            fixed = {self._level(name) is None for name in terms}
            if len(fixed) > 1 or (True in fixed and self.time.letter in parameters_of(rest)):
                raise self._refusal(f"a value at a fixed point stands in one equation with {self.time.letter}")
            (conditions if True in fixed else laws).append((terms, rest))
        if len(laws) != len(self.unknowns):
            names = ", ".join(self.unknowns)
            raise self._refusal(f"each unknown function needs one equation, and here {names} have {len(laws)} in all")
        levels = {name: self._level(name) or 0 for terms, _ in laws for name in terms}
        lowest = 0 if self.kind is Continuous else self._lowest_shift(levels, conditions)
        orders = {
            letter: max((n - lowest for name, n in levels.items() if self.applied[name].letter == letter), default=0)
            for letter in self.unknowns
        }
        if idle := [letter for letter, order in orders.items() if not order]:
            raise self._refusal(f"nothing here says how {idle[0]} changes")
        limits.check_entries(sum(orders.values()), 100 * sum(orders.values()))
        starts = dict(zip(orders, accumulate(orders.values(), initial=0)))
        if len(self.unknowns) > 1:
            self.work.note(f"The entries are {', '.join(self.unknowns)}, in that order.")
        matrix, forcing = self._first_order(laws, {name: n - lowest for name, n in levels.items()}, orders, starts)
        if lowest:
            forcing = forcing.map(lambda entry: self.time.at(entry, self.time.now - lowest))
        return Problem(
            matrix, forcing, self._conditions(conditions, orders, starts), [*starts.values()], self.time, self.unknowns
        )

    def _lowest_shift(self, levels: Mapping[str, int], conditions: Sequence[Linear]) -> int:
        """a(n+2) = a(n+1) has the order 1, unless it is given a(0) as well as a(1), and so says nothing of a(0)."""
        written = (self._level(name) for name, each in self.applied.items() if each.point is not None)
        lowest = min(level for level in written if level is not None)  # even with the coefficient 0
        points = [self.applied[name].point for terms, _ in conditions for name in terms]
        highest = max(levels.values())
        are_all_given = lowest > 0 and len(points) >= highest and all(fmpq(n) in points for n in range(highest))
        return 0 if are_all_given else lowest

    def _first_order(
        self, laws: Sequence[Linear], levels: Mapping[str, int], orders: Mapping[str, int], starts: Mapping[str, int]
    ) -> tuple[Matrix, Matrix]:
        """Solve for the highest derivatives; each lower one is an entry of the state."""
        size = sum(orders.values())
        leading: list[list[Scalar]] = [[ZERO] * len(laws) for _ in laws]
        right: list[list[Scalar]] = [[*[ZERO] * size, -rest] for _, rest in laws]
        for row, (terms, _) in enumerate(laws):
            for name, coefficient in terms.items():
                if levels[name] == orders[letter := self.applied[name].letter]:
                    leading[row][self.unknowns.index(letter)] += coefficient
                else:
                    right[row][starts[letter] + levels[name]] -= coefficient
        try:
            with self.work.silently():
                solved = inverses.inverse(Matrix(leading), self.work) @ Matrix(right)
        except LastuiError as error:
            if error.kind != "singular":
                raise
            raise self._refusal("these equations cannot be solved for the highest term of each unknown") from None
        rows = list(Matrix.identity(size + 1).rows[1:])
        for letter, law in zip(self.unknowns, solved.rows):
            rows[starts[letter] + orders[letter] - 1] = law
        return Matrix(rows).select(columns=range(size)), Matrix(rows).select(columns=[size])

    def _conditions(
        self, given: Sequence[Linear], orders: Mapping[str, int], starts: Mapping[str, int]
    ) -> list[InitialCondition]:
        """x(1) and x(2) are two entries of the state at 1."""
        points = [self.applied[name].point for terms, _ in given for name in terms]
        whole = [point for point in points if isinstance(point, fmpq) and is_integer(point)]
        if self.kind is Discrete and len(whole) < len(points):
            raise self._refusal("the starting values of a recurrence stand at whole numbers")

        def reading(name: str) -> Reading:
            letter, order, point = self.applied[name]
            assert point is not None
            gap = point - min(whole) if self.kind is Discrete and not order else None
            if isinstance(gap, fmpq) and gap < orders[letter]:
                return Reading(starts[letter] + int(gap.p), min(whole))
            if order >= (orders[letter] if self.kind is Continuous else 1):
                raise self._refusal(f"{name} cannot be chosen, since the equation itself gives it")
            return Reading(starts[letter] + order, point)

        return [InitialCondition([(c, reading(name)) for name, c in terms.items()], -rest) for terms, rest in given]


def _with_functions(scope: Scope, nodes: Sequence[Node]) -> Scope:
    """The scope of a differential equation or a recurrence. The x of `x' = A*x` is a column."""
    letters = {each.function.name for each in walk(*nodes) if isinstance(each, UnknownFunction)}
    variables = _variables_in(nodes).intersection(_USUAL_VARIABLES) or {"t"}
    for call in (each for each in walk(*nodes) if isinstance(each, OperationCall | MapCall)):
        inner = next((each for each in walk(*call.arguments) if isinstance(each, UnknownFunction)), None)
        if inner and not _is_pointwise(scope, call, letters | variables):
            message = f"{call.name} would take the unknown function {inner.function.name} for a constant"
            hint = f"Keep it out of the call. Its derivatives are {inner.function.name}' and {inner.function.name}''."
            raise LastuiError("domain", message, hint, call.span)
    scope = scope.but(hidden=letters and letters | variables)
    scope.applied = {}
    sizes = {letter: matrix.width for letter in letters if (matrix := multiplier_of(scope, letter, nodes))}
    scope.unknowns = {letter: unknown_matrix(letter, size, 1) for letter, size in sizes.items()}
    return scope


def _is_pointwise(scope: Scope, call: OperationCall | MapCall, letters: Set[str]) -> bool:
    """Whether it does the same to a function as to its value at each moment, as `mul(A, x)` and `subs(…, k=2)` do."""
    if isinstance(call, MapCall):
        return isinstance(given := bare(scope.names[call.name]), Map) and given.variable not in parameters_in(
            given.input
        )
    if entry := operation_of(call):
        is_apart = entry.inner_scope and letters.isdisjoint(names_in(*call.arguments[1:]))
        return bool(is_apart or Trait.IS_NUMERIC in entry.traits or entry.operator not in (None, "A^H"))
    return True  # the error is that there is no such operation


def _variables_in(nodes: Sequence[Node]) -> frozenset[str]:
    """The letters at which the unknown functions are taken: the k of `x(k+1)`."""
    points = (each.point for each in walk(*nodes) if isinstance(each, UnknownFunction) and each.point)
    return frozenset(names_in(*points))
