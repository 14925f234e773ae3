"""Matrix products: by rows and columns, by three recursive schemes, in the cheapest order, and as powers."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from lastui import limits
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.scalars import bits_of, total
from lastui.exact.steps import Terms
from lastui.exact.values import Factors
from lastui.glyphs import raised, subscripted

DEFAULT_CUTOFF = 32  # measured; see docs/benchmarks.md
_LONGEST_ORDERED_CHAIN = 60
_MOST_SQUARINGS_SHOWN = 64

Blocks = tuple[Matrix, Matrix, Matrix, Matrix]
Multiply = Callable[[str, Matrix, Matrix], Matrix]


def product(left: Matrix, right: Matrix, work: Working) -> Matrix:
    return standard(left, right, work) if work.shows_steps else left @ right


def standard(left: Matrix, right: Matrix, work: Working, letter: str = "c") -> Matrix:
    limits.check_entries(left.height, right.width)
    work.record("rows times columns")
    columns, rows = right.columns, []
    for i, row in enumerate(left.rows, 1):
        rows.append([total(map(work.times, row, column)) for column in columns])
        for j, column in enumerate(columns if work.shows_steps else [], 1):
            name = subscripted(letter, i, j) if right.width > 1 else subscripted(letter, i)
            work.record("sum", name=name, terms=Terms.of_products(row, column), total=rows[-1][j - 1])
    return Matrix(rows)


def _divide(a: Blocks, b: Blocks, multiply: Multiply) -> Blocks:
    def block(i: int, j: int) -> Matrix:
        first, second = (
            multiply(subscripted("A", i + 1, k + 1) + subscripted("B", k + 1, j + 1), a[2 * i + k], b[2 * k + j])
            for k in (0, 1)
        )
        return first + second

    return block(0, 0), block(0, 1), block(1, 0), block(1, 1)


def _strassen(a: Blocks, b: Blocks, multiply: Multiply) -> Blocks:
    (a11, a12, a21, a22), (b11, b12, b21, b22) = a, b
    m1 = multiply("M₁ = (A₁₁ + A₂₂)(B₁₁ + B₂₂)", a11 + a22, b11 + b22)
    m2 = multiply("M₂ = (A₂₁ + A₂₂)B₁₁", a21 + a22, b11)
    m3 = multiply("M₃ = A₁₁(B₁₂ − B₂₂)", a11, b12 - b22)
    m4 = multiply("M₄ = A₂₂(B₂₁ − B₁₁)", a22, b21 - b11)
    m5 = multiply("M₅ = (A₁₁ + A₁₂)B₂₂", a11 + a12, b22)
    m6 = multiply("M₆ = (A₂₁ − A₁₁)(B₁₁ + B₁₂)", a21 - a11, b11 + b12)
    m7 = multiply("M₇ = (A₁₂ − A₂₂)(B₂₁ + B₂₂)", a12 - a22, b21 + b22)
    return m1 + m4 - m5 + m7, m3 + m5, m2 + m4, m1 - m2 + m3 + m6


def _winograd(a: Blocks, b: Blocks, multiply: Multiply) -> Blocks:
    (a11, a12, a21, a22), (b11, b12, b21, b22) = a, b
    s1, t1 = a21 + a22, b12 - b11
    s2, t2 = s1 - a11, b22 - t1
    p1 = multiply("P₁ = A₁₁B₁₁", a11, b11)
    p2 = multiply("P₂ = A₁₂B₂₁", a12, b21)
    p3 = multiply("P₃ = (A₁₂ − S₂)B₂₂", a12 - s2, b22)
    p4 = multiply("P₄ = A₂₂(T₂ − B₂₁)", a22, t2 - b21)
    p5 = multiply("P₅ = S₁T₁", s1, t1)
    p6 = multiply("P₆ = S₂T₂", s2, t2)
    p7 = multiply("P₇ = (A₁₁ − A₂₁)(B₂₂ − B₁₂)", a11 - a21, b22 - b12)
    u = p1 + p6
    v = u + p7
    return p1 + p2, u + p5 + p3, v - p4, v + p5


_SCHEMES = {"divide": _divide, "strassen": _strassen, "winograd": _winograd}
METHODS = ("standard", *_SCHEMES)


def by_method(left: Matrix, right: Matrix, work: Working, method: str, cutoff: int | None = None) -> Matrix:
    if method == "auto":
        return product(left, right, work)
    if method == "standard":
        return standard(left, right, work)
    limits.check_entries(left.height, right.width)
    # A named method always runs: all the way down at the sizes worked by hand, and at least once at any other.
    smallest = min(left.height, left.width, right.width)
    default = 1 if smallest <= limits.STEPS_SIZE else min(DEFAULT_CUTOFF, smallest - 1)
    result = _recursive(left, right, work, method, cutoff or default)
    if work.shows_steps:
        work.confirm("check product", result == left @ right)
    return result


def _recursive(left: Matrix, right: Matrix, work: Working, scheme: str, cutoff: int) -> Matrix:
    """An odd last row or column is peeled off and multiplied plainly, so nothing is ever padded."""
    sizes = left.height, left.width, right.width
    if min(sizes) <= cutoff:
        return standard(left, right, work)
    m, k, n = (size - size % 2 for size in sizes)

    def multiply(formula: str, first: Matrix, second: Matrix) -> Matrix:
        with work.silently():
            result = _recursive(first, second, work, scheme, cutoff)
        work.record("named", result, name=formula)
        return result

    a, b = quarters(left, m // 2, k // 2, m, k), quarters(right, k // 2, n // 2, k, n)
    for letter, blocks in (("A", a), ("B", b)):
        work.record("blocks", named_blocks(letter, blocks), name=letter)
    work.record(f"{scheme} products")
    c11, c12, c21, c22 = _SCHEMES[scheme](a, b, multiply)
    result = Matrix.of_blocks([[c11, c12], [c21, c22]])
    work.record(f"{scheme} sums", result)
    if (m, k, n) != sizes:
        with work.silently():
            result = _with_odd_edges(result, left, right, work)
        work.record("odd edges", result)
    return result


def _with_odd_edges(core: Matrix, left: Matrix, right: Matrix, work: Working) -> Matrix:
    rows, columns, last = range(core.height), range(core.width), [left.width - 1]
    if left.width % 2:
        core += standard(left.select(rows, last), right.select(last, columns), work)
    if right.width % 2:
        core = Matrix.of_blocks([[core, standard(left.select(rows), right.select(columns=[core.width]), work)]])
    if left.height % 2:
        core = Matrix.of_blocks([[core], [standard(left.select([core.height]), right, work)]])
    return core


def quarters(matrix: Matrix, row: int, column: int, height: int, width: int) -> Blocks:
    top, bottom, left, right = range(row), range(row, height), range(column), range(column, width)
    return (
        matrix.select(top, left),
        matrix.select(top, right),
        matrix.select(bottom, left),
        matrix.select(bottom, right),
    )


def named_blocks(letter: str, blocks: Blocks) -> Factors:
    return Factors.of(**{subscripted(letter, n // 2 + 1, n % 2 + 1): block for n, block in enumerate(blocks)})


class _Plan(NamedTuple):
    cost: int
    split: int


def chain(factors: Sequence[Matrix], work: Working) -> Matrix:
    """The product of several matrices, bracketed so that it takes the fewest multiplications."""
    while len(factors) > _LONGEST_ORDERED_CHAIN:
        factors = [chain(factors[:_LONGEST_ORDERED_CHAIN], work), *factors[_LONGEST_ORDERED_CHAIN:]]
    sizes = [factors[0].height, *(factor.width for factor in factors)]

    @cache
    def plan(start: int, end: int) -> _Plan:
        costs = (
            _Plan(plan(start, k).cost + plan(k, end).cost + sizes[start] * sizes[k] * sizes[end], k)
            for k in range(end - 1, start, -1)
        )
        return min(costs, key=lambda option: option.cost, default=_Plan(0, start))

    def bracketed(start: int, end: int) -> str:
        split = plan(start, end).split
        return subscripted("M", end) if end == start + 1 else f"({bracketed(start, split)}{bracketed(split, end)})"

    def multiplied(start: int, end: int) -> Matrix:
        if end == start + 1:
            return factors[start]
        split = plan(start, end).split
        left, right = multiplied(start, split), multiplied(split, end)
        with work.on(left, right):
            return product(left, right, work)

    if len(factors) > 2:
        work.record("chain", order=bracketed(0, len(factors))[1:-1], cost=plan(0, len(factors)).cost)
    return multiplied(0, len(factors))


def power(matrix: Matrix, exponent: int, work: Working) -> Matrix:
    """By repeated squaring, for an exponent of 0 or more."""
    if exponent == 2:
        return product(matrix, matrix, work)
    result, square, done = Matrix.identity(matrix.height), matrix, 0
    for place, bit in enumerate(bin(exponent)[:1:-1]):
        with work.silently(when=place > _MOST_SQUARINGS_SHOWN):
            if place:
                limits.check_squarings(place)
                _check_growth(square, exponent >> place - 1)
                previous, square = square, square @ square
                if square == previous:
                    return result @ square
                record_power(square, 1 << place - 1, 1 << place - 1, work)
            if bit == "1":
                result = result @ square if done else square
                with work.silently(when=not done):
                    record_power(result, done, 1 << place, work)
                done += 1 << place
    return result


def record_power(result: Matrix, first: int, second: int, work: Working) -> None:
    if work.shows_steps:
        whole, left, right = (raised("A", exponent) for exponent in (first + second, first, second))
        work.record("power product", result, whole=whole, first=left, second=right)


def _check_growth(matrix: Matrix, exponent: int) -> None:
    """A trace beyond the size shows an eigenvalue beyond 1, whose powers the entries must follow."""
    limits.check_bits(matrix.bits)
    growth = bits_of(matrix.trace) - matrix.height.bit_length() - 1
    if growth > 32 and not matrix.parameters:
        limits.check_bits(growth * exponent, sum(map(bool, matrix.entries)))
