"""Putting a typed matrix together from numbers and blocks, and reading or replacing parts of one."""

from collections.abc import Sequence

from lastui import limits
from lastui.catalogue.conversions import as_matrix
from lastui.catalogue.scope import Identity, ValueOrIdentity, definite, unsized
from lastui.errors import LastuiError, located, uneven_row
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameters_of
from lastui.exact.values import Braced, Listing, Value
from lastui.syntax.tree import Bracketed

Selection = int | range


def assembled(literal: Bracketed, values: Sequence[Sequence[ValueOrIdentity]]) -> Value:
    if not values:
        return Listing([])
    if literal.is_braced and _are_members(values[0]):
        return Braced(map(definite, values[0]))
    numbers = [[value for value in row if isinstance(value, Scalar)] for row in values]
    if list(map(len, numbers)) == list(map(len, values)):
        _check_widths(literal, list(map(len, numbers)))
        return Matrix(numbers, literal.bar)
    bands = [_band(literal, values, number) for number in range(len(values))]
    _check_widths(literal, [sum(block.width for block in band) for band in bands])
    limits.check_entries(sum(band[0].height for band in bands), sum(block.width for block in bands[0]))
    limits.check_bits(1, sum(block.bits * block.height * block.width for band in bands for block in band))
    return Matrix.of_blocks(bands, literal.bar and sum(block.width for block in bands[0][: literal.bar]))


def _are_members(items: Sequence[ValueOrIdentity]) -> bool:
    """Plain numbers in braces are a row, and unlike blocks that fit side by side are one matrix."""
    numbers = [item for item in items if isinstance(item, Scalar)]
    if len(numbers) == len(items):
        return any(parameters_of(number) & {"x", "t"} for number in numbers)
    shapes = [item.shape for item in items if isinstance(item, Matrix)] + [(1, 1)] * len(numbers)
    do_fit = len(shapes) == len(items) and len({height for height, _ in shapes}) == 1
    return not (do_fit and (numbers or len(set(shapes)) > 1))


def _band(literal: Bracketed, values: Sequence[Sequence[ValueOrIdentity]], number: int) -> list[Matrix]:
    """One row of blocks. I takes its size from a matrix beside it, or else from one above or under it."""
    blocks = []
    for place, (node, value) in enumerate(zip(literal.rows[number], values[number])):
        with located(node.span):
            if isinstance(value, Identity):
                sizes = [other.height for other in values[number] if isinstance(other, Matrix)]
                sizes += [row[place].width for row in values if place < len(row) and isinstance(row[place], Matrix)]  # type: ignore[union-attr]
                if not sizes:
                    raise unsized()
                value = value.sized(sizes[0])
            blocks.append(as_matrix(value))
            if blocks[-1].height != blocks[0].height:
                pair = f"a {blocks[0].dimensions} block stands beside a {blocks[-1].dimensions} one"
                hint = "Blocks side by side need the same number of rows. A block of zeros is zeros(m, n)."
                raise LastuiError("shape", f"in row {number + 1}, {pair}", hint)
    return blocks


def _check_widths(literal: Bracketed, widths: list[int]) -> None:
    limits.check_entries(len(widths), widths[0])
    for number, width in enumerate(widths):
        if width != widths[0]:
            row = literal.rows[number]
            error = uneven_row("shape", number + 1, width, widths[0])
            error.hint += " Note that [1 -2] is two entries and [1 - 2] is one."
            raise error.at((row[0].span[0], row[-1].span[1]))


def extents(value: Matrix | Listing, indices: int) -> list[tuple[int, str]]:
    """How far each of so many indices may count, and what it counts."""
    if isinstance(value, Listing) and indices == 1:
        return [(len(value.items), "item")]
    if isinstance(value, Matrix) and indices == 2:
        return [(value.height, "row"), (value.width, "column")]
    if isinstance(value, Matrix) and indices == 1 and value.is_vector:
        return [(value.height * value.width, "entry")]
    if isinstance(value, Listing):
        raise LastuiError("shape", "a list takes one index", "Write list[1], and then list[1][2].")
    message = f"a {value.dimensions} matrix takes a row and a column"
    raise LastuiError("shape", message, "Write A[2,1], A[2,:] or A[:,1].")


def _rows_and_columns(matrix: Matrix, selections: Sequence[Selection]) -> tuple[range, range]:
    if len(selections) == 1:
        selections = [0, selections[0]] if matrix.height == 1 else [selections[0], 0]
    rows, columns = (range(each, each + 1) if isinstance(each, int) else each for each in selections)
    return rows, columns


def part_of(value: Matrix | Listing, selections: Sequence[Selection]) -> Value:
    if isinstance(value, Listing):
        (chosen,) = selections
        return value.items[chosen] if isinstance(chosen, int) else Listing(value.items[place] for place in chosen)
    rows, columns = _rows_and_columns(value, selections)
    return value[rows[0], columns[0]] if all(isinstance(s, int) for s in selections) else value.select(rows, columns)


def with_part(matrix: Matrix, selections: Sequence[Selection], new: Value) -> Matrix:
    rows, columns = _rows_and_columns(matrix, selections)
    part = as_matrix(new)
    if part.is_vector and part.shape == (len(columns), len(rows)):
        part = part.transpose()
    if part.shape != (len(rows), len(columns)):
        message = f"the part is {len(rows)}×{len(columns)}, and the new value is {part.dimensions}"
        raise LastuiError("shape", message, "Give a value of the same shape.")
    changed = list(matrix.rows)
    for row, entries in zip(rows, part.rows):
        changed[row] = changed[row][: columns.start] + entries + changed[row][columns.stop :]
    return Matrix(changed, matrix.bar)
