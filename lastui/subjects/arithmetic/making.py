"""Making matrices."""

from __future__ import annotations

from flint import fmpq, fmpq_mat

from lastui import limits
from lastui.algorithms.seeded_random import SeededRandom
from lastui.catalogue.conversions import upright
from lastui.catalogue.entries import Trait, operation
from lastui.catalogue.kinds import BLOCK, COUNT, TRUTH, WHOLE
from lastui.catalogue.scope import Call
from lastui.catalogue.shapes import same_height
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE


@operation("Make", "identity", {"size": COUNT}, "identity(3)", aliases="eye IdentityMatrix", modulo="any")
def identity(call: Call, size: int) -> Matrix:
    """Identity matrix."""
    return Matrix.identity(size)


@operation("Make", "zeros", {"rows": COUNT, "columns?": COUNT}, "zeros(2, 3)", modulo="any")
def zeros(call: Call, rows: int, columns: int | None = None) -> Matrix:
    """Matrix of zeros."""
    return Matrix.filled(rows, columns or rows)


@operation("Make", "ones", {"rows": COUNT, "columns?": COUNT}, "ones(2, 3)", modulo="any")
def ones(call: Call, rows: int, columns: int | None = None) -> Matrix:
    """Matrix of ones."""
    return Matrix.filled(rows, columns or rows, ONE)


@operation(
    "Make", "diag", {"entries": BLOCK, "more*": BLOCK}, "diag(1, 2, 3)", aliases="blkdiag DiagonalMatrix", modulo="any"
)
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


@operation("Make", "hilbert", {"size": COUNT}, "hilbert(3)", aliases="hilb", modulo="any")
def hilbert(call: Call, size: int) -> Matrix:
    """Hilbert matrix, with entries 1/(i + j − 1)."""
    limits.check_entries(size, size)
    return Matrix.of_parts(fmpq_mat.hilbert(size, size), bits=(2 * size).bit_length())


@operation(
    "Make",
    "augment",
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
    "random",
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
        raise LastuiError(
            "domain",
            f"{count} distinct entries are needed, but from min to max there are only {high - low + 1} whole numbers",
            "Widen the range, or leave distinct out.",
        )
    source = SeededRandom(hex(given["seed"] if "seed" in given else call.host.fresh_seed()))
    return Matrix.of_integers(rows, columns, (source.distinct if distinct else source.integers)(low, high, count))


def _bounds(low: int | None, high: int | None, needed: int) -> tuple[int, int]:
    """A bound that is not given is ±9, or as far out as it must be to leave enough numbers."""
    if low is None:
        low = -max(9, needed // 2) if high is None else min(-9, high - needed + 1)
    return low, max(9, low + needed - 1) if high is None else high
