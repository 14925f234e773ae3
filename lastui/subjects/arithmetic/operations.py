"""Making matrices, and their sums, products, powers and transposes. The operators run these same entries."""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import add, mul

from flint import fmpq, fmpq_mat

from lastui import limits
from lastui.algorithms import inverses, products
from lastui.algorithms.seeded_random import SeededRandom
from lastui.algorithms.working import Working
from lastui.catalogue.conversions import as_matrix, as_number, as_whole, upright
from lastui.catalogue.entries import OnMaps, Question, Trait, entry_by_entry, operation
from lastui.catalogue.kinds import (
    BLOCK,
    COUNT,
    FAMILY,
    MATRIX,
    NUMBER,
    SQUARE,
    SQUARE_BLOCK,
    TRUTH,
    VALUE,
    WHOLE,
    ValueKind,
)
from lastui.catalogue.scope import Call
from lastui.catalogue.shapes import chainable, same_height, same_shape
from lastui.display.exhibits import Picture
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.scalars import bits_of, is_integer, total
from lastui.exact.steps import Terms
from lastui.exact.values import Listing, Value
from lastui.glyphs import subscripted
from lastui.marking.rules import Marking
from lastui.subjects.arithmetic import markers
from lastui.subjects.dynamics import operations as dynamics_operations
from lastui.subjects.eigen import pictures as eigen_pictures

_MOST_TERMS_WRITTEN = limits.STEPS_SIZE**2


class _ExponentKind(ValueKind):
    under_modulus = "exponent"


EXPONENT = _ExponentKind(as_number)


def _record_entrywise(work: Working, result: Matrix, terms: Callable[[tuple[int, int]], Terms]) -> Matrix:
    if work.shows_steps:
        work.record("entrywise")
        for i, row in enumerate(result.rows):
            for j, entry in enumerate(row):
                work.record("sum", name=subscripted("c", i + 1, j + 1), terms=terms((i, j)), total=entry)
    return result


@operation(
    "Arithmetic",
    {"A": BLOCK, "B": BLOCK},
    "[1 2; 3 4] + [0 1; 1 0]",
    aliases="plus",
    rule=same_shape,
    written="{A} + {B}",
    modulo="any",
    marking=entry_by_entry,
    operator="A+B",
)
def add_(call: Call, a: Matrix, b: Matrix) -> Matrix:
    """Sum of two matrices."""
    return _record_entrywise(call.work, a + b, lambda place: Terms([(1, [a[place]]), (1, [b[place]])]))


@operation(
    "Arithmetic",
    {"A": BLOCK, "B": BLOCK},
    "[1 2; 3 4] - I",
    aliases="minus subtract",
    rule=same_shape,
    written="{A} - {B}",
    modulo="any",
    marking=entry_by_entry,
    operator="A-B",
)
def sub(call: Call, a: Matrix, b: Matrix) -> Matrix:
    """Difference of two matrices."""
    return _record_entrywise(call.work, a - b, lambda place: Terms([(1, [a[place]]), (-1, [b[place]])]))


def _image_of_vector(call: Call, question: Question) -> Picture | None:
    shapes = [operand.shape for operand in question.operands]
    return eigen_pictures.plane_map(*question.operands) if shapes == [(2, 2), (2, 1)] else None


@operation(
    "Arithmetic",
    {"A": BLOCK, "B": BLOCK},
    "mul([1 2; 3 4], [0 1; 1 0], method=strassen)",
    aliases="multiply matmul mtimes product",
    options={"cutoff": COUNT},
    methods=products.METHODS,
    rule=chainable,
    written="{A} * {B}",
    cautions={"multiply": "This is the matrix product. For NumPy's multiply, write A .* B."},
    modulo="any",
    marking=lambda: Marking(markers.product),
    picture=_image_of_vector,
    operator="A*B",
)
def mul_(call: Call, a: Matrix, b: Matrix, cutoff: int | None = None) -> Matrix:
    """Matrix product."""
    return products.by_method(a, b, call.work, call.method, cutoff)


@operation(
    "Arithmetic",
    {"A": BLOCK, "factor": NUMBER},
    "3[1 2; 3 4]",
    written="{factor} * {A}",
    modulo="any",
    marking=entry_by_entry,
    operator="c*A",
)
def scale(call: Call, a: Matrix, factor: Scalar) -> Matrix:
    """Multiple by a scalar."""
    return _record_entrywise(call.work, a.scaled(factor), lambda place: Terms.of_product([factor, a[place]]))


@operation(
    "Arithmetic",
    {"A": BLOCK, "divisor": NUMBER},
    "[2 4] / 2",
    written="{A} / {divisor}",
    modulo="any",
    marking=entry_by_entry,
)
def divide(call: Call, a: Matrix, divisor: Scalar) -> Matrix:
    """Division by a scalar."""
    call.work.divides_by(divisor)
    return scale(call, a, 1 / divisor)


@operation(
    "Arithmetic",
    {"A": SQUARE_BLOCK, "exponent": EXPONENT},
    "[1 1; 1 0]^10",
    aliases="mpower matrix_power",
    written="{A}^{exponent}",
    modulo="any",
    operator="A^n",
)
def power(call: Call, a: Matrix, exponent: Scalar) -> Matrix:
    """Whole power, or the formula for A^n."""
    if not is_integer(exponent):
        return dynamics_operations.general_power(call, a, exponent)
    count = as_whole(exponent)
    return products.power(inverses.inverse(a, call.work) if count < 0 else a, abs(count), call.work)


@operation(
    "Arithmetic",
    {"A": BLOCK, "B": BLOCK},
    "[1 2] .* [3 4]",
    aliases="times",
    rule=same_shape,
    written="{A} .* {B}",
    modulo="any",
    marking=entry_by_entry,
    operator="A.*B",
)
def hadamard(call: Call, a: Matrix, b: Matrix) -> Matrix:
    """Product entry by entry."""
    sizes = [bits_of(x) + bits_of(y) - 1 for x, y in zip(a.entries, b.entries) if x and y]
    limits.check_bits(max(sizes, default=0))
    limits.check_bits(1, sum(sizes))
    result = Matrix(map(mul, *pair) for pair in zip(a.rows, b.rows))
    return _record_entrywise(call.work, result, lambda place: Terms.of_product([a[place], b[place]]))


def _sum(call: Call, name: str, entries: Sequence[Scalar]) -> Scalar:
    value = total(entries)
    if call.work.shows_steps:
        call.work.record("sum", name=name, terms=Terms([(1, [entry]) for entry in entries]), total=value)
    return value


@operation("Basics", {"A": SQUARE}, "trace([1 2; 3 4])", aliases="tr", modulo="any", on_maps=OnMaps.SQUARE_MATRIX)
def trace(call: Call, a: Matrix) -> Scalar:
    """Trace: the sum of the diagonal."""
    return _sum(call, "tr", a.diagonal)


@operation(
    "Basics", {"A": BLOCK}, "[1 2; 3 4]^T", written="{A}^T", modulo="any", marking=entry_by_entry, operator="A^T"
)
def transpose(call: Call, a: Matrix) -> Matrix:
    """Transpose: rows become columns."""
    call.work.record("transpose", result := a.transpose())
    return result


@operation(
    "Basics",
    {"A": BLOCK},
    "[1 i; 2 3]^H",
    aliases="dagger hermitian",
    written="{A}^H",
    modulo="any",
    marking=entry_by_entry,
    operator="A^H",
)
def c_transpose(call: Call, a: Matrix) -> Matrix:
    """Conjugate transpose."""
    call.work.take_as_real(a)
    call.work.record("conjugate transpose", result := a.conjugate_transpose())
    return result


@operation("Basics", {"A": MATRIX}, "rowsums([1 2; 3 4])", aliases="rowsum", modulo="any")
def row_sums(call: Call, a: Matrix) -> Matrix:
    """Sum of each row."""
    return Matrix.column_of(_sum(call, subscripted("r", n), row) for n, row in enumerate(a.rows, 1))


@operation("Basics", {"A": MATRIX}, "colsums([1 2; 3 4])", aliases="colsum", modulo="any")
def col_sums(call: Call, a: Matrix) -> Matrix:
    """Sum of each column."""
    return Matrix([[_sum(call, subscripted("c", n), column) for n, column in enumerate(a.columns, 1)]])


@operation("Basics", {"A": BLOCK}, "size([1 2 3; 4 5 6])", aliases="shape", modulo="any", traits=Trait.GIVES_COUNT)
def size(call: Call, a: Matrix) -> Listing:
    """Numbers of rows and columns."""
    return Listing(map(fmpq, a.shape))


@operation("Arithmetic", {"A": FAMILY, "more*": VALUE}, "sum([1 2 3])", aliases="total", modulo="any")
def sum_(call: Call, given: Value, *more: Value) -> Value:
    """Sum of all entries, or of a list."""
    if more:
        hint = "colsums(A) and rowsums(A) add along one direction, and basis(U, W) gives a sum of subspaces."
        raise LastuiError("syntax", "sum takes one matrix or one list", hint)
    if isinstance(given, Listing) and any(isinstance(item, Matrix) for item in given.items):
        matrices = [as_matrix(item) for item in given.items]
        if len({matrix.shape for matrix in matrices}) > 1:
            raise LastuiError("shape", "the matrices in the list differ in shape", "Add matrices of one shape.")
        return reduce(add, matrices)
    matrix = as_matrix(given)
    if not matrix.is_vector:
        call.work.note("This is the sum of all the entries. MATLAB's sum(A) is colsums(A).")
    entries = matrix.entries
    return _sum(call, "sum", entries) if len(entries) <= _MOST_TERMS_WRITTEN else total(entries)


@operation(
    "Arithmetic",
    {"A": BLOCK, "B": BLOCK, "more*": BLOCK},
    "kron([1 2; 3 4], [0 1; 1 0])",
    aliases="kronecker KroneckerProduct",
    topics="tensor product",
    modulo="any",
    marking=entry_by_entry,
)
def kron(call: Call, product: Matrix, *factors: Matrix) -> Matrix:
    """Kronecker product: each entry of A times the whole of B."""
    for factor in factors:
        limits.check_entries(height := product.height * factor.height, width := product.width * factor.width)
        limits.check_bits(product.bits + factor.bits, height * width)
        if call.work.shows_steps and max(height, width) <= limits.STEPS_SIZE:
            call.work.record("kronecker blocks")
            for i, row in enumerate(product.rows, 1):
                for j, entry in enumerate(row, 1):
                    terms = Terms.of_product([entry, "B"])
                    call.work.record("kronecker block", factor.scaled(entry), row=i, column=j, terms=terms)
        product = Matrix([a * b for a in row for b in other] for row in product.rows for other in factor.rows)
    return product


@operation("Make", {"size": COUNT}, "identity(3)", aliases="eye IdentityMatrix", modulo="any")
def identity(call: Call, size: int) -> Matrix:
    """Identity matrix."""
    return Matrix.identity(size)


@operation("Make", {"rows": COUNT, "columns?": COUNT}, "zeros(2, 3)", modulo="any")
def zeros(call: Call, rows: int, columns: int | None = None) -> Matrix:
    """Matrix of zeros."""
    return Matrix.filled(rows, columns or rows)


@operation("Make", {"rows": COUNT, "columns?": COUNT}, "ones(2, 3)", modulo="any")
def ones(call: Call, rows: int, columns: int | None = None) -> Matrix:
    """Matrix of ones."""
    return Matrix.filled(rows, columns or rows, ONE)


@operation("Make", {"entries": BLOCK, "more*": BLOCK}, "diag(1, 2, 3)", aliases="blkdiag DiagonalMatrix", modulo="any")
def diag(call: Call, *blocks: Matrix) -> Matrix:
    """Diagonal matrix of numbers or blocks; of one matrix, its diagonal."""
    if len(blocks) == 1:
        return Matrix.diagonal_of(blocks[0].entries) if blocks[0].is_vector else Matrix.column_of(blocks[0].diagonal)
    if len(blocks) == 2 and blocks[0].shape != blocks[1].shape == (1, 1):
        call.work.note("The number is a block on the diagonal, and no offset as in MATLAB and NumPy.")
    width, left = sum(block.width for block in blocks), 0
    limits.check_entries(sum(block.height for block in blocks), width)
    rows = []
    for block in blocks:
        rows += [(fmpq(0),) * left + row + (fmpq(0),) * (width - left - block.width) for row in block.rows]
        left += block.width
    return Matrix(rows)


@operation("Make", {"size": COUNT}, "hilbert(3)", aliases="hilb", modulo="any")
def hilbert(call: Call, size: int) -> Matrix:
    """Hilbert matrix, with entries 1/(i + j − 1)."""
    limits.check_entries(size, size)
    return Matrix.of_parts(fmpq_mat.hilbert(size, size), bits=(2 * size).bit_length())


@operation(
    "Make",
    {"A": BLOCK, "B": BLOCK, "more*": BLOCK},
    "augment([1 2; 3 4], (5, 6))",
    aliases="hstack horzcat",
    rule=same_height,
    modulo="any",
)
def augment(call: Call, *blocks: Matrix) -> Matrix:
    """Side by side, with a bar."""
    standing = [upright(block, blocks[0].height) for block in blocks]
    return Matrix.of_blocks([standing], bar=sum(block.width for block in standing[:-1]))


@operation(
    "Make",
    {"rows": COUNT, "columns?": COUNT},
    "random(2, 3, min=1, max=6, distinct=true, seed=1)",
    aliases="rand randMatrix",
    options={"min": WHOLE, "max": WHOLE, "distinct": TRUTH, "seed": WHOLE},
    modulo="any",
    traits=Trait.GIVES_DATA,
)
def random(call: Call, rows: int, columns: int | None = None, distinct: bool = False, **given: int) -> Matrix:
    """Random whole numbers, from −9 to 9 unless told."""
    columns = columns or rows
    limits.check_entries(rows, columns)
    count = rows * columns
    low, high = _bounds(given.get("min"), given.get("max"), count if distinct else 1)
    if low > high:
        raise LastuiError("domain", "min is greater than max", "Exchange them.")
    limits.check_bits(max(abs(low), abs(high)).bit_length(), 2 * count)
    if distinct and high - low + 1 < count:
        supply = f"from min to max there are only {high - low + 1} whole numbers"
        hint = "Widen the range, or leave distinct out."
        raise LastuiError("domain", f"{count} distinct entries are needed, but {supply}", hint)
    source = SeededRandom(hex(given["seed"] if "seed" in given else call.host.fresh_seed()))
    return Matrix.of_integers(rows, columns, (source.distinct if distinct else source.integers)(low, high, count))


def _bounds(low: int | None, high: int | None, needed: int) -> tuple[int, int]:
    """A bound that is not given is ±9, or as far out as it must be to leave enough numbers."""
    if low is None:
        low = -max(9, needed // 2) if high is None else min(-9, high - needed + 1)
    return low, max(9, low + needed - 1) if high is None else high
