"""A matrix of functions as a book sets it: `e²ᵗ` drawn out, or as a sum such as `c₁e⁴ᵗv₁ + c₂e⁻ᵗv₂`."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

from flint import fmpq, fmpz

from lastui.display.blocks import Block, Formula, Gap, Grid, Piece
from lastui.display.figures import Figures, breadth
from lastui.display.functions import constants_in, multiple_of, sum_of
from lastui.display.notation import Latex
from lastui.display.numbers import DEFAULT_DIGITS, Printer, is_pure_radical
from lastui.exact.atoms import IMAGINARY_UNIT, Radical, Root
from lastui.exact.decimals import rounded_terms
from lastui.exact.functions import exponentials_in
from lastui.exact.functions.textbook_form import Elementary, FunctionTerm, order_of, terms_of
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Polynomial, Scalar, Whole, fraction
from lastui.exact.ring import Atom
from lastui.exact.scalars import atoms_of, content, linear_parts, parameter, parameters_of, product, total

_WIDEST = 66  # characters in the entries of one row, which leaves room for gaps and a factor in 80 columns
_HIGHEST_NAMED = 3  # degree of the roots in which entries are still short enough to read
_MOST_TERMS_IN_ROW = 12
_MOST_ENTRIES = 150
_MOST_ROWS = 48  # in all the matrices of a sum
Groups = list[list[Piece]]


def has_expansion(matrix: Matrix) -> bool:
    if matrix.bar or matrix.height * matrix.width > _MOST_ENTRIES:
        return False
    varying = any(atom.parameters for entry in matrix.entries for atom in exponentials_in(entry))
    return varying and not any(exponentials_in(fraction(entry)[1]) for entry in matrix.entries)


def expansion(figures: Figures, matrix: Matrix, name: str) -> Iterator[Block]:
    """Numbered roots stay by name where that fits. Complex ones are also given as decimals, in cos and sin."""
    printer, formula = figures.printer, figures.notation.formula
    label: list[Piece] = [formula(name)] if name else []
    if printer.digits:
        yield _headed([*label, *figures.relation(bool(name), matrix.entries)], _groups(matrix, printer))
        return
    roots = _named_roots(matrix.entries, printer)
    is_complex = not all(root.is_real for root in roots)
    is_long = any(root.degree > _HIGHEST_NAMED for root in roots) or (is_complex and matrix.width == 1)
    irrational = [atom for atom in _in_exponents(matrix.entries) if atom.is_algebraic and atom != IMAGINARY_UNIT]
    is_long = is_long or any(isinstance(atom, Radical) and not atom.is_real for atom in irrational)
    exact = [] if is_long else _groups(matrix, printer)
    is_long = is_long or (bool(irrational) and max(map(breadth, exact)) > _room(printer) + 6)
    if not is_long:
        yield _headed(label + (["="] if name else []), exact)
    if is_long or is_complex:
        figures.has_shortened |= is_long
        decimals = Printer(figures.notation, DEFAULT_DIGITS)
        yield from [] if is_long else [Gap()]
        yield _headed([*label, formula("≈")], _groups(matrix, decimals))


def _in_exponents(values: Sequence[Scalar]) -> set[Atom]:
    exponents = (x for value in values for atom in exponentials_in(value) for x in atom.exponent.scalars)
    return {atom for x in exponents for atom in atoms_of(x)}


def _named_roots(values: Sequence[Scalar], printer: Printer) -> list[Root]:
    """The numbered roots in the exponents. They get their names here, in the order of the eigenvalues."""
    roots = {atom for atom in _in_exponents(values) if isinstance(atom, Root) and not is_pure_radical(atom)}
    for root in sorted(roots, key=lambda root: root.key):
        printer(Polynomial.of(root))
    return list(roots)


def function(figures: Figures, value: Scalar, name: str) -> Iterator[Block]:
    """One function. With complex numbered roots, its decimals follow, since they show the cos and sin."""
    roots = [] if figures.printer.digits else _named_roots([value], figures.printer)
    yield figures.number(value, name)
    if not all(root.is_real for root in roots):
        yield Formula([[figures.notation.formula("≈"), figures.decimals(value)]])


def _room(printer: Printer) -> int:
    """LaTeX takes about three characters for each that is seen."""
    return _WIDEST * (3 if isinstance(printer.notation, Latex) else 1)


def _headed(label: list[Piece], groups: Groups) -> Formula:
    return Formula([label + groups[0], *groups[1:]])


class _Summand(NamedTuple):
    constant: Scalar
    calls: tuple[Elementary, ...]
    cells: list[list[FunctionTerm]]  # row after row


def _groups(matrix: Matrix, printer: Printer) -> Groups:
    bottoms = [fraction(entry)[1] for entry in matrix.entries]
    cells = [_terms(entry, printer.digits) for entry in matrix.entries]
    if not (summands := _by_constants(cells, constants_in(matrix.parameters)) if matrix.width == 1 else []):
        by_growth = _by_calls(_Summand(ONE, (), cells), with_waves=False)
        summands = by_growth if len(by_growth) == 1 else [_Summand(ONE, (), cells)]
        is_crowded = max(map(len, cells)) * matrix.width > _MOST_TERMS_IN_ROW and len(by_growth) > 1
        if (
            is_crowded
            or breadth(_pieces(summands[0], bottoms, matrix.width, printer)) > _room(printer) - 2 * matrix.width
        ):
            summands = _by_calls(_Summand(ONE, (), cells), with_waves=True)
        if len(summands) * matrix.height > _MOST_ROWS:
            summands = _packed(
                summands,
                lambda each: breadth(_pieces(each, bottoms, matrix.width, printer)) <= _room(printer) - matrix.width,
            )
    first, *others = (_pieces(summand, bottoms, matrix.width, printer) for summand in summands)
    return [first, *(["+", *group] for group in others)]


def _packed(summands: list[_Summand], fits: Callable[[_Summand], bool]) -> list[_Summand]:
    """Many matrices that are mostly zeros, added up for as long as the sum fits the width."""

    def multiplied_in(summand: _Summand) -> list[list[FunctionTerm]]:
        return [[FunctionTerm(c, (*summand.calls, *calls)) for c, calls in terms] for terms in summand.cells]

    packs = summands[:1]
    for summand in summands[1:]:
        both = _Summand(ONE, (), list(map(add, multiplied_in(packs[-1]), multiplied_in(summand))))
        packs[-1:] = [both] if fits(both) else [packs[-1], summand]
    return packs


def _terms(entry: Scalar, digits: int | None) -> list[FunctionTerm]:
    """Those of its numerator; with digits, a denominator without parameters is divided into them."""
    top, bottom = fraction(entry)
    return rounded_terms(top, ONE if parameters_of(bottom) else bottom, digits) if digits else terms_of(top)


def _by_constants(cells: list[list[FunctionTerm]], constants: list[str]) -> list[_Summand]:
    """For a general solution: the column of each constant, and then the rest."""
    columns: list[list[list[FunctionTerm]]] = [[[] for _ in cells] for _ in range(len(constants) + 1)]
    for row, terms in enumerate(cells):
        for coefficient, calls in terms:
            parts = linear_parts(coefficient, constants)
            if not constants or not parts or any(constants_in(parameters_of(call.argument)) for call in calls):
                return []
            for column, part in zip(columns, parts):
                column[row] += [FunctionTerm(fraction(part)[0], calls)] if part else []
    factors: list[Scalar] = [*map(parameter, constants), ONE]
    summands = [_Summand(factor, (), column) for factor, column in zip(factors, columns) if any(column)]
    return [growths[0] if len(growths := _by_calls(each, with_waves=False)) == 1 else each for each in summands]


def _by_calls(whole: _Summand, with_waves: bool) -> list[_Summand]:
    """One summand for each growth, or for each whole function."""
    found: dict[tuple[Elementary, ...], list[list[FunctionTerm]]] = {}
    for place, terms in enumerate(whole.cells):
        for coefficient, calls in terms:
            key = tuple(call for call in calls if parameters_of(call.argument) and (with_waves or call.is_growth))
            cells = found.setdefault(key, [[] for _ in whole.cells])
            cells[place].append(FunctionTerm(coefficient, tuple(call for call in calls if call not in key)))
    return [
        _Summand(whole.constant, key, found[key]) for key in sorted(found, key=lambda k: order_of(FunctionTerm(ONE, k)))
    ]


def _pieces(summand: _Summand, bottoms: list[Whole], width: int, printer: Printer) -> list[Piece]:
    denominators = [content(term.coefficient for term in terms).q for terms in summand.cells if terms]
    is_mostly_fractions = 2 * sum(each > 1 for each in denominators) > len(denominators)
    scale = fmpq(reduce(fmpz.lcm, denominators)) if is_mostly_fractions and not printer.digits else ONE

    def cell(terms: list[FunctionTerm], bottom: Whole) -> str:
        if terms and (bottom == 1 or (printer.digits and not parameters_of(bottom))):
            return sum_of([FunctionTerm(coefficient * scale, calls) for coefficient, calls in terms], printer)
        return printer(total(c * scale * product(call.value for call in calls) for c, calls in terms) / bottom)

    texts = list(map(cell, summand.cells, bottoms))
    grid = Grid([texts[start : start + width] for start in range(0, len(texts), width)])
    factor = multiple_of(fraction(summand.constant / scale)[0], summand.calls, printer)
    if factor == "1":
        return [grid]
    return [factor, printer.notation.formula("·"), grid] if scale != 1 else [factor, grid]
