"""What a name means in a call, and the error for one that means nothing, with a guess at what was meant."""

import re

from lastui.catalogue.entries import CATALOGUE, find
from lastui.errors import LastuiError, nearest
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.values import Cases, Names, bare
from lastui.syntax.names import is_parameter
from lastui.syntax.reader import Takes, Vocabulary

# Scripts rely on these being called even if a value has their name, as in `rank = rank(A); rank(B)`.
# The list never grows, so that a new operation changes no script.
_RESERVED = frozenset(
    """
    abs acos add addcol addrow adj adjoint adjugate angle approx arccos augment blkdiag characteristicpolynomial
    charpoly check checksteps chol cholesky cofactor cofactormatrix cofactors cokernel colspace colsum colsums
    colswap columnspace compare conj conjugate cos cosine cross csvread csvwrite ctranspose dagger det determinant
    diag diagonalise diagonalize diagonalmatrix dist distance divide dot echelon echelonform eig eigen eigenspace
    eigensystem eigenvals eigenvalues eigenvectors eigenvects eigs eigvals eigvecs evalf exercise eye findslip
    gramschmidt hadamard hermitian hilb hilbert horzcat hstack identity identitymatrix im imag image info inner inv
    inverse invert isdiagonalisable isdiagonalizable ishermitian isinvertible islower isorthogonal isposdef
    ispositivedefinite issquare issymmetric istriangular istril istriu isunitary isupper jordan jordandecomposition
    jordanform ker kernel leastsquares leftnull leftnullspace linearsolve linsolve load loadtxt lstsq lu
    ludecomposition lup magnitude mark matmul matrixpower matrixrank minimalpolynomial minor minpoly minus mldivide
    mmread mmwrite mpower mtimes mul multiply norm normalise normalize normalized nul null nullity nullspace numeric
    ones orthogonalise orthogonalize pinv plu plus poly power product proj project projection pseudoinverse qr
    qrdecomposition rand randmatrix random range rank rational re readmatrix real ref rk root rowops rowreduce
    rowspace rowsum rowsums rowswap rref save savetxt scale scalecol scalerow shape sin singularvalues size solve
    spectrum sqrt sub subs substitute subtract summary svd svdvals swapcol swapcols swaprow swaprows tan times tr
    trace transpose unit vdot vpa worksheet writematrix zeros
    """.split()  # noqa: SIM905
)
# What users of other tools try, in small letters.
_ADVICE = {
    **dict.fromkeys(["asin", "atan"], "Its values cannot be held exactly."),
    **dict.fromkeys(["vstack", "vertcat"], "Write [A; B] to put one matrix under another."),
    **dict.fromkeys(["nan", "inf", "na", "infinity"], "Every entry must be a finite number."),
    **dict.fromkeys(["syms", "symbols"], "A small letter without a value is a parameter already."),
    **dict.fromkeys(["print", "disp"], "A statement that is no assignment is printed by itself."),
    "mod": "Put it at the end of the statement: inv(A) mod 7.",
    "help": "F1 in the app, or lastui --help, lists the operations.",
    "outer": "Write u*v^T.",
}


def is_reserved(name: str) -> bool:
    return name.lower().replace("_", "") in _RESERVED


def vocabulary(names: Names) -> Vocabulary:
    def is_hidden(name: str) -> bool:
        return name in names and not is_reserved(name)

    def is_map(name: str) -> bool:
        value = names[name] if is_hidden(name) else None
        outcomes = [case.outcome for case in value.cases] if isinstance(value, Cases) else [value]
        return any(isinstance(outcome, Map) for outcome in outcomes)

    def length_of(name: str) -> int:
        value = bare(names[name]) if name in names else None
        return len(value.entries) if isinstance(value, Matrix) and value.is_vector else 0

    return Vocabulary(
        names,
        is_operation=lambda name: not is_hidden(name) and find(name) is not None,
        is_map=is_map,
        takes=lambda name: operation.takes if (operation := find(name)) else Takes(),
        length_of=length_of,
    )


def unknown_operation(name: str) -> LastuiError:
    hint = _ADVICE.get(name.lower()) or _guessed_operation(name) or "F1 in the app, or lastui --help, lists them."
    return LastuiError("name", f"there is no operation {name[:30]}", hint)


def unknown_name(name: str, names: Names, source: str) -> LastuiError:
    if operation := find(name):
        return LastuiError("name", f"{name} needs its operands in ( )", f"Write, say, {operation.example}.")
    if name == "ans":
        return LastuiError("name", "there is no result yet for ans", "Calculate something first.")
    hint = _ADVICE.get(name.lower()) or _guessed_name(name, names) or _guessed_operation(name)
    if name in ("T", "H"):
        hint = f"For a transpose, write ^{name}, as in A^{name} or inv(A)^{name}."
    elif name[:-1] in names and name[-1] in "TH23456789":  # a PDF gives the exponent on the line
        hint = f"Did you mean {name[:-1]}^{name[-1]}?"
    elif found := re.fullmatch(r"(sqrt|sin|cos|tan)(\d+|[a-z])", name):
        hint = f"Did you mean {found[1]}({found[2][:9]})?"
    if re.fullmatch(r"I_?\d+", name):
        hint = f"The identity is I or identity({name.lstrip('I_')[:9]}). An unknown is a small letter, such as x1."
    elif name in ("X", "Y", "Z"):
        hint = f"Give it a value first. An unknown number is a small letter, such as {name.lower()}."
    if len(name) > 2 and re.search(rf"(?m)^[^#\n\[]*\b{re.escape(name)} +(?!mod\b)[a-z]{{2,}}\b(?!\()", source):
        hint = "Remove the words around the mathematics, or put # before them."
    hint = hint or f"Give it a value first, as in {name[:30]} = [1 2; 3 4]."
    return LastuiError("name", f"{name[:30]} is not defined", hint)


def _guessed_name(name: str, names: Names) -> str | None:
    guess = "pi" if name.lower() == "pi" else nearest(name, names)
    if not guess and 1 < len(name) <= 3 and all(is_parameter(c) or c in names or c == "i" for c in name):
        guess = "*".join(name)
    return guess and f"Did you mean {guess}?"


def _guessed_operation(name: str) -> str | None:
    guess = nearest(name, [word for entry in CATALOGUE.values() for word in (*entry.aliases, entry.name)])
    return f"Did you mean {entry.name}?" if len(name) > 2 and guess and (entry := find(guess)) else None
