"""Sums, products and powers of matrices. The operators run these same entries."""

from __future__ import annotations

from collections.abc import Callable
from operator import mul
from time import perf_counter

from flint import fmpq

from lastui import limits
from lastui.algorithms import inverses, products
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import bits_of, is_integer
from lastui.exact.steps import Terms
from lastui.exact.values import Record, Value
from lastui.glyphs import subscripted
from lastui.operations import dynamics
from lastui.operations.catalogue import Call, Question, Trait, operation
from lastui.operations.operands import as_whole, chainable, same_shape
from lastui.subjects.classroom.values import Timings

GROUP = "Arithmetic"
_TIMED_AGAIN_BELOW = 0.3  # seconds


def _record_entrywise(work: Working, result: Matrix, terms: Callable[[tuple[int, int]], Terms]) -> Matrix:
    if work.shows_steps:
        work.record("entrywise")
        for i, row in enumerate(result.rows):
            for j, entry in enumerate(row):
                work.record("sum", name=subscripted("c", i + 1, j + 1), terms=terms((i, j)), total=entry)
    return result


@operation(
    GROUP,
    "add",
    "A:matrix B:matrix",
    "Sum of two matrices",
    "[1 2; 3 4] + [0 1; 1 0]",
    aliases="plus",
    rule=same_shape,
    written="{A} + {B}",
    modulo="any",
    traits=Trait.TAKES_EXPRESSIONS,
)
def added(call: Call, a: Matrix, b: Matrix) -> Matrix:
    return _record_entrywise(call.work, a + b, lambda place: Terms([(1, [a[place]]), (1, [b[place]])]))


@operation(
    GROUP,
    "sub",
    "A:matrix B:matrix",
    "Difference of two matrices",
    "[1 2; 3 4] - I",
    aliases="minus subtract",
    rule=same_shape,
    written="{A} - {B}",
    modulo="any",
    traits=Trait.TAKES_EXPRESSIONS,
)
def subtracted(call: Call, a: Matrix, b: Matrix) -> Matrix:
    return _record_entrywise(call.work, a - b, lambda place: Terms([(1, [a[place]]), (-1, [b[place]])]))


@operation(
    GROUP,
    "mul",
    "A:matrix B:matrix",
    "Matrix product",
    "mul([1 2; 3 4], [0 1; 1 0], method=strassen)",
    aliases="multiply matmul mtimes product",
    options="cutoff:count",
    methods=products.METHODS,
    rule=chainable,
    written="{A} * {B}",
    cautions={"multiply": "This is the matrix product. For NumPy's multiply, write A .* B."},
    modulo="any",
    traits=Trait.TAKES_EXPRESSIONS,
)
def multiplied(call: Call, a: Matrix, b: Matrix, cutoff: int | None = None) -> Matrix:
    return products.by_method(a, b, call.work, call.method, cutoff)


@operation(
    GROUP,
    "scale",
    "A:matrix factor:number",
    "Multiple by a scalar",
    "3[1 2; 3 4]",
    written="{factor} * {A}",
    modulo="any",
    traits=Trait.TAKES_EXPRESSIONS,
)
def scaled(call: Call, a: Matrix, factor: Scalar) -> Matrix:
    return _record_entrywise(call.work, a.scaled(factor), lambda place: Terms.of_product([factor, a[place]]))


@operation(
    GROUP,
    "divide",
    "A:matrix divisor:number",
    "Division by a scalar",
    "[2 4] / 2",
    written="{A} / {divisor}",
    modulo="any",
    traits=Trait.TAKES_EXPRESSIONS,
)
def divided(call: Call, a: Matrix, divisor: Scalar) -> Matrix:
    call.work.divides_by(divisor)
    return scaled(call, a, 1 / divisor)


@operation(
    GROUP,
    "power",
    "A:square exponent:number",
    "Whole power, or the formula for A^n",
    "[1 1; 1 0]^10",
    aliases="mpower matrix_power",
    written="{A}^{exponent}",
    modulo="any",
    traits=Trait.TAKES_EXPRESSIONS,
)
def raised(call: Call, a: Matrix, exponent: Scalar) -> Matrix:
    if not is_integer(exponent):
        return dynamics.general_power(call, a, exponent)
    count = as_whole(exponent)
    return products.power(inverses.inverse(a, call.work) if count < 0 else a, abs(count), call.work)


@operation(
    GROUP,
    "hadamard",
    "A:matrix B:matrix",
    "Product entry by entry",
    "[1 2] .* [3 4]",
    aliases="times",
    rule=same_shape,
    written="{A} .* {B}",
    modulo="any",
    traits=Trait.TAKES_EXPRESSIONS,
)
def entrywise_product(call: Call, a: Matrix, b: Matrix) -> Matrix:
    sizes = [bits_of(x) + bits_of(y) - 1 for x, y in zip(a.entries, b.entries) if x and y]
    limits.check_bits(max(sizes, default=0))
    limits.check_bits(1, sum(sizes))
    result = Matrix(map(mul, *pair) for pair in zip(a.rows, b.rows))
    return _record_entrywise(call.work, result, lambda place: Terms.of_product([a[place], b[place]]))


@operation(
    GROUP,
    "compare",
    "question:question",
    "Time and multiplications of every method of mul, det, inv or solve",
    "compare(det([2 1 0; 1 3 1; 0 1 4]))",
    modulo="any",
)
def compare(call: Call, question: Question) -> Record:
    if not question.operation or not question.operation.methods or question.field:
        raise LastuiError("domain", "only mul, det, inv and solve have methods", "Write, say, compare(det(A)).")
    expected = question.answer(Call(Working(), call.host))
    figures: dict[str, Value] = {}
    for method in question.operation.methods:
        try:
            value, work, elapsed = _timed(call, question, method)
            if elapsed < _TIMED_AGAIN_BELOW:  # the first run may have had to load the method
                elapsed = min(elapsed, _timed(call, question, method)[2])
        except LastuiError as error:
            call.work.note(f"{method} does not apply: {error.message}.")
            continue
        seconds = fmpq(max(round(elapsed * 10**6), 1), 10**6)
        if value != expected:
            raise AssertionError(f"{method} disagrees with the default method")
        figures[method] = Timings.of(seconds=seconds, multiplications=fmpq(work.multiplications))
    call.work.note(f"All {len(figures)} methods agree.")
    return Timings.of(**figures)


def _timed(call: Call, question: Question, method: str) -> tuple[Value, Working, float]:
    work, start = Working(), perf_counter()
    return question.answer(Call(work, call.host, method)), work, perf_counter() - start
