"""Numbers, matrices and vectors for people to read: decimals beside roots, and denominators drawn out."""

from collections.abc import Iterator, Sequence

from flint import fmpq

from lastui.display.blocks import Block, Formula, Grid, Piece, Prose
from lastui.display.notation import Notation
from lastui.display.numbers import DEFAULT_DIGITS, Printer, TerminatingPrinter, is_pure_radical, terminates
from lastui.display.phrases import Phrases
from lastui.exact.angles import Arccosine
from lastui.exact.atoms import Radical, Root
from lastui.exact.decimals import rounded, significand
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Polynomial, Quotient, Scalar, fraction
from lastui.exact.scalars import atoms_of, content, gaussian_parts, parameters_of
from lastui.exact.steps import Fact
from lastui.exact.values import Compound, Value, parameters_in
from lastui.glyphs import subscripted
from lastui.syntax.names import natural_order

_LONGEST_EXACT = 44  # characters in an entry made of roots, beyond which only its decimals are of use
_LARGEST_DRAWN_OUT = 400


class Figures:
    def __init__(self, notation: Notation, digits: int | None = None, prefers_decimals: bool = False) -> None:
        self.notation = notation
        self.prefers_decimals = prefers_decimals and not digits
        self.printer = (TerminatingPrinter if self.prefers_decimals else Printer)(notation, digits, names_roots=True)
        self.decimals = Printer(notation, digits or DEFAULT_DIGITS)
        self.phrases = Phrases(self.printer)
        self.explained: set[Root] = set()
        self.has_shortened = False

    def say(self, template: str, role: str = "text", /, **facts: Fact) -> Prose:
        return Prose(self.phrases.sentence(template, facts), role)

    def number_roots(self, value: Value) -> None:
        """Let λ₂ mean the second eigenvalue, whichever root is printed first. Other roots are then called ρ."""
        self.printer.taken = parameters_in(value)
        for number, eigenvalue in enumerate(value.spectrum if isinstance(value, Compound) else (), 1):
            self.printer.root_letter = "ρ"
            if (root := _as_root(eigenvalue)) and f"λ{number}" not in self.printer.taken:
                self.printer.roots.setdefault(root, f"λ{number}")

    def footnotes(self) -> Iterator[Block]:
        while unexplained := [root for root in self.printer.roots if root not in self.explained]:
            yield self._legend(min(unexplained, key=lambda root: natural_order(self.printer.roots[root])))
        if self.has_shortened:
            yield self.say(
                "Long entries are shown as decimals. They are held exactly; plain format prints them.", "note"
            )

    def _legend(self, root: Root) -> Prose:
        self.explained.add(root)
        notation, number = self.notation, Polynomial.of(root)
        value = notation.inline(f"{self.printer(number)} {notation.formula('≈')} {self.decimals(number)}")
        polynomial = self.printer.defining_polynomial(root, self.printer.roots[root][0])
        if len(polynomial) > 4 * _LONGEST_EXACT:
            return Prose(f"{value}, a root of a polynomial of degree {root.degree}")
        return Prose(f"{value}, a root of {notation.inline(polynomial)}")

    def number(self, value: Scalar | Arccosine, name: str = "") -> Block:
        if (root := _as_root(value)) and not self.printer.digits and name[:1] in ("", "λ"):
            return self._legend(root)
        exact, about = self.printer(value), self.notation.formula("≈")
        label = [self.notation.formula(name)] if name else []
        if self._is_unwieldy([value], [exact]):
            return Formula([[*label, about, self.decimals(value)]])
        if self.printer.digits:
            return Formula([[*label, *self.relation(bool(name), [value]), exact]])
        scalar = value.cosine if isinstance(value, Arccosine) else value
        is_clear = parameters_of(scalar) or (scalar is value and self._is_plain(scalar))
        return Formula(
            [[*label, *self.relation(bool(name), []), exact], *([] if is_clear else [[about, self.decimals(value)]])]
        )

    def _is_plain(self, value: Scalar) -> bool:
        return terminates(value) if self.prefers_decimals else gaussian_parts(value) is not None

    def relation(self, is_named: bool, shown: Sequence[Scalar | Arccosine]) -> list[Piece]:
        """≈ if what follows was rounded; otherwise = after a name."""
        digits = self.printer.digits
        if digits and any(rounded(value, digits) != value for value in shown):
            return [self.notation.formula("≈")]
        return ["="] if is_named else []

    def _is_unwieldy(self, values: Sequence[Scalar | Arccosine], texts: Sequence[str]) -> bool:
        longest = _LONGEST_EXACT * (2 if "\\" in "".join(texts[:9]) else 1)
        long = [v for v, text in zip(values, texts) if len(text) > longest and isinstance(v, Polynomial)]
        found = any(isinstance(a, Root | Radical) for v in long if not parameters_of(v) for a in atoms_of(v))
        self.has_shortened |= found
        return found

    def _is_too_long_to_try(self, matrix: Matrix) -> bool:
        """Whether it is unwieldy by the count of terms alone. Writing them out to see can take seconds."""
        if matrix.is_plain or self.printer.digits:
            return False
        long = [x for x in matrix.entries if isinstance(x, Polynomial) and len(x.terms) > _LONGEST_EXACT]
        return self._is_unwieldy(long, ["…" * (_LONGEST_EXACT + 1)] * len(long))

    def cells(self, matrix: Matrix, printer: Printer | None = None) -> Grid:
        if printer is None and self._is_too_long_to_try(matrix):
            printer = self.decimals
        grid = Grid([list(map(printer or self.printer, row)) for row in matrix.rows], matrix.bar)
        if printer is None and not matrix.is_plain and self._is_unwieldy(matrix.entries, _flat(grid)):
            return self.cells(matrix, self.decimals)
        return grid

    def matrix(self, matrix: Matrix, name: str = "") -> list[Piece]:
        label: list[Piece] = [self.notation.formula(name)] if name else []
        if self._is_too_long_to_try(matrix):
            return [*label, *self.in_decimals(matrix)]
        grid = self.cells(matrix, self.printer)
        if not matrix.is_plain and self._is_unwieldy(matrix.entries, _flat(grid)):
            return [*label, *self.in_decimals(matrix)]
        label += self.relation(bool(name), matrix.entries if self.printer.digits else [])
        forms: list[list[Piece]] = [[grid], *self._drawn_out(matrix)]
        return label + min(forms, key=breadth)

    def is_hard_to_judge(self, matrix: Matrix) -> bool:
        """Whether it is shown exactly, but in roots whose size nobody can tell."""
        is_nested = any(isinstance(atom, Radical | Root) for entry in matrix.entries for atom in atoms_of(entry))
        if not is_nested or self._is_too_long_to_try(matrix):
            return False
        return not self._is_unwieldy(matrix.entries, list(map(self.printer, matrix.entries)))

    def in_decimals(self, matrix: Matrix) -> list[Piece]:
        """With a power of ten drawn out of a large vector, of which only the direction matters."""
        about, exponent = self.notation.formula("≈"), _magnitude(matrix) if matrix.is_vector else 0
        if exponent < DEFAULT_DIGITS:
            return [about, self.cells(matrix, self.decimals)]
        smaller = self.cells(matrix.scaled(fmpq(1, 10**exponent)), self.decimals)
        return [about, self.notation.power("10", exponent), self.notation.formula("·"), smaller]

    def _drawn_out(self, matrix: Matrix) -> Iterator[list[Piece]]:
        """The matrix as a fraction times whole numbers, if most entries are fractions."""
        if self.printer.digits or matrix.bar or matrix.height * matrix.width > _LARGEST_DRAWN_OUT:
            return
        if all(next(filter(None, row), ONE) == 1 for row in matrix.rows):  # the pivots of an echelon form stay ones
            return
        entries = [entry for entry in matrix.entries if entry]
        if self.prefers_decimals and all(map(terminates, entries)):
            return
        if 3 * sum(isinstance(entry, Quotient) or content([entry]).q > 1 for entry in entries) <= 2 * len(entries):
            return
        denominators: list[Scalar] = [fmpq(content(entries).q)] if matrix.is_plain else []
        denominators += [max((fraction(entry)[1] for entry in entries), key=lambda d: len(repr(d)), default=ONE)]
        for denominator in denominators:
            if denominator != 1 and Quotient not in map(type, (whole := matrix.scaled(denominator)).entries):
                yield [self.printer(1 / denominator), self.notation.formula("·"), self.cells(whole, self.printer)]

    def vectors(self, vectors: Sequence[Value], letter: str = "v") -> Formula:
        groups: list[list[Piece]] = []
        for number, vector in enumerate(vectors, 1):
            name = subscripted(letter, number) if len(vectors) > 1 else letter
            if isinstance(vector, Scalar):  # a polynomial or a function
                groups.append([self.notation.formula(name), *self.relation(True, [vector]), self.printer(vector)])
                continue
            assert isinstance(vector, Matrix)
            group = self.matrix(vector, name)
            has_roots = any(isinstance(atom, Root) for entry in vector.entries for atom in atoms_of(entry))
            if has_roots and not self.printer.digits and self.notation.formula("≈") not in group:
                group += self.in_decimals(vector)
            groups.append(group)
        return Formula(groups)


def _flat(grid: Grid) -> list[str]:
    return [cell for row in grid.cells for cell in row]


def _magnitude(matrix: Matrix) -> int:
    """The power of ten of its largest real or imaginary part."""
    parts = (part for entry in matrix.entries for part in gaussian_parts(rounded(entry, 3)) or ())
    return max((significand(part, 3)[1] + 2 for part in parts if part), default=0)


def breadth(pieces: list[Piece]) -> int:
    return sum(sum(max(map(len, c)) for c in zip(*p.cells)) if isinstance(p, Grid) else len(p) for p in pieces)


def _as_root(value: Value) -> Root | None:
    if isinstance(value, Polynomial) and isinstance(root := value.ring.atoms[0], Root):
        return root if not is_pure_radical(root) and value.terms == value.ring.context.gen(0) else None
    return None
