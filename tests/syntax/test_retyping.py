"""Retype any statement as another writer or program would have it: the value is the same, or it is refused."""

import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lastui.catalogue.entries import CATALOGUE
from lastui.errors import LastuiError
from tests.support import COMPLEX, answer, matrices, shown, value

UNREPEATABLE = ("random", "compare", "exercise", "worksheet", "load", "save")
STATEMENTS = [
    *(entry.example for name, entry in CATALOGUE.items() if name not in UNREPEATABLE),
    "solve(2x + y = 5, -x + y = -1)",
    "solve(x + y + z = 6, -y + z = 1, 2z = 6, unknowns=(x, y, z))",
    "dsolve(y' + y = 2, y(0) = 5)",
    "rsolve(a(n+1) = 2a(n), a(0) = 3)",
    "dim(1 + x, -x^2, 2 + 2x)",
    "dot((1, -2, 3), (-4, 5, -6))",
    "dot([1 2], [3 4])",
    "gramschmidt([1 1 0], [1 0 1])",
    "subspace([a b; c d], -a + d = 0)",
    "nearest((1, 1, 1), plane(-x + 2y + 2z = 14))",
    "subs([a b; b a], a=1, b=-2)",
    "diag(1, -2, 3)",
    "check(eigenvalues([3 0; 0 -4]), 3, -4)",
    "check(solve(x + y = 3, x - y = 1), x = 2, y = 1)",
    "check(inv([1 2; 3 5]), [-5 2; 3 -1])",
    "u = (1, 2); v = (3, -1); span(u, -v)",
    "A = [1 2; 3 4]; B = [0 1; 1 0]; augment(A, B)",
]
MATRIX = re.compile(r"(?<![\w\])])\[([-\d/ ]+(?:;[-\d/ ]+)+)\]")


def outcome(source):
    try:
        return value(source)
    except LastuiError as error:
        assert error.hint and error.kind != "internal"
        return None


def assert_same_or_refused(statement, retyped):
    found = outcome(retyped)
    assert found is None or found == value(statement), retyped


def commas_of(statement):
    """Those between operands and items. In square brackets a line end means something else."""
    commas = re.finditer(r", ", re.sub(r'"[^"]*"|\[[^\[\]]*\]', lambda found: "_" * len(found[0]), statement))
    return [comma.span() for comma in commas]


@pytest.mark.parametrize("statement", STATEMENTS)
@pytest.mark.parametrize("separator", ["\n", " \r\n  ", ",\n", "\v", "\t", "    "])
def test_white_space_in_place_of_a_comma(statement, separator):
    commas = commas_of(statement)
    for start, end in commas:
        assert_same_or_refused(statement, statement[:start] + separator + statement[end:])
    pieces = [statement[a[1] : b[0]] for a, b in zip([(0, 0), *commas], [*commas, (None, None)])]
    assert_same_or_refused(statement, separator.join(pieces))


@pytest.mark.parametrize("statement", STATEMENTS)
def test_one_space_in_place_of_a_comma(statement):
    """Beside other commas, `cos(x) sin(x)` is the product that it looks like, and a note says so."""
    commas = commas_of(statement)
    for start, end in commas:
        retyped = f"{statement[:start]} {statement[end:]}"
        if outcome(retyped) not in (None, value(statement)):
            assert commas[1:] and "A comma separates two" in " ".join(answer(retyped).notes), retyped


def in_font(text, font):
    def styled(found):
        case = "CAPITAL" if found[0].isupper() else "SMALL"
        return (
            "ℎ" if (font, found[0]) == ("ITALIC", "h") else unicodedata.lookup(f"MATHEMATICAL {font} {case} {found[0]}")
        )

    return re.sub(r'(?<![A-Za-z"])[A-Za-z](?![A-Za-z"])', styled, text)


def with_matrices(statement, opening, between, row_end, closing):
    def retyped(found):
        return opening + row_end.join(between.join(row.split()) for row in found[1].split(";")) + closing

    return MATRIX.sub(retyped, statement)


ALWAYS_READ = {
    "italics": lambda text: in_font(text, "ITALIC"),
    "bold": lambda text: in_font(text, "BOLD"),
    **{f"dash {dash}": lambda text, dash=dash: re.sub("-(?!>)", dash, text) for dash in "−–—‐"},
    **{f"space {ord(gap)}": lambda text, gap=gap: text.replace(" ", gap) for gap in "\u00a0\u2009\u2003"},
    "full stop": lambda text: f"${text}.$",
    "bmatrix": lambda text: with_matrices(text, r"\begin{bmatrix}", " & ", r" \\ ", r"\end{bmatrix}"),
    "one backslash": lambda text: with_matrices(text, r"\begin{pmatrix}", " & ", r" \ ", r"\end{pmatrix}"),
    "no backslash": lambda text: with_matrices(text, "\\begin{bmatrix}\n", " & ", "\n", "\n\\end{bmatrix}"),
    "wikipedia": lambda text: with_matrices(text, r"{\begin{bmatrix}", "&", r"\\", r"\end{bmatrix}}"),
    "word": lambda text: with_matrices(text, "[■8(", "&", "@", ")]"),
    "printout": lambda text: MATRIX.sub(lambda found: shown(found[0], "pretty").partition("\n\n")[0], text),
}


@pytest.mark.parametrize("statement", STATEMENTS)
def test_typography_changes_nothing(statement):
    expected = value(statement)
    for name, retype in ALWAYS_READ.items():
        assert '"' in statement or value(retype(statement)) == expected, name


@pytest.mark.parametrize("statement", STATEMENTS)
def test_rows_on_successive_lines(statement):
    assert_same_or_refused(statement, with_matrices(statement, "[", " ", "]\n[", "]"))


@given(matrices(COMPLEX), st.sampled_from(["pretty", "plain", "latex", "sympy", "ascii"]))
def test_a_printed_matrix_reads_back(matrix, form):
    printed = shown(matrix, form).partition("\n\n")[0]
    assert_same_or_refused(matrix, printed)
    assert form == "ascii" or outcome(printed) is not None


COEFFICIENTS = st.integers(-3, 3).filter(bool)
LABELS = [
    "({n}) {e}",
    "{e} ({n})",
    "{e}   ({r})",
    "({r}) {e}",
    "{n}. {e}",
    "E{n}: {e}",
    "{e} ... ({n})",
    r"{e}\quad({n})",
    r"({n})\qquad {e}",
    "• {e}",
    "{e}",
]
FRAMES = [
    ("solve(", "\n", ")"),
    ("solve(", " and ", ")"),
    ("", "\n", ""),
    ("solve({", ", ", "})"),
    ("solve([", ", ", "])"),
    ("{", ",\n", "}"),
    (r"\begin{cases}", r" \\ ", r"\end{cases}"),
    (r"solve(\begin{aligned}", " \\\\\n", r"\end{aligned})"),
    (r"\left\{\begin{array}{l}", r" \ ", r"\end{array}\right."),
]


@st.composite
def equations(draw):
    terms = [f"{draw(COEFFICIENTS)}{letter}" for letter in "xyz"]
    text = f"{' + '.join(terms)} = {draw(st.integers(-9, 9))}".replace("+ -", "- ")
    return re.sub(r"\b1(?=[xyz])", "", text)


@given(st.lists(equations(), min_size=2, max_size=3), st.data())
@pytest.mark.parametrize("label", LABELS)
def test_a_system_with_labels_in_any_frame(label, system, data):
    opening, between, closing = data.draw(st.sampled_from(FRAMES))
    lines = [label.format(e=equation, n=n, r="i" * n) for n, equation in enumerate(system, 1)]
    assert value(opening + between.join(lines) + closing) == value(f"solve({', '.join(system)})")
    assert_same_or_refused(f"solve({', '.join(system)})", f"solve({' '.join(lines)})")
