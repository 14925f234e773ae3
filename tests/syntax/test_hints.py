"""The spelling that a hint offers works."""

import ast
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lastui
from lastui.catalogue.entries import find
from tests.support import RATIONALS, failure, literal, value

NAMES = "A = [2 1; 1 3]; B = [0 1; 1 0]; u = (1, 2); v = (3, 5)\n"
REFUSED = [
    *["solve(x + y = 3 x - y = 1)", "solve(2x + y = 5 -x + y = -1)", "solve((3) x = 6)", "x + y = 3", "2x = 4"],
    *["solve(x + y = 3 (4), x - y = 1 (2))", "(1\n-2)", "check(eigenvalues(A), 3\n-4)", "rank([1 2]\n[3 4])"],
    *["norm((3 -4))", "(1, 2 -3)", "dim(1 x)", "wronskian(cos(x) sin(x))", "span(u -v)", "check(inv(A) B)"],
    *["eigenvectors([1 0; 0 3] 3)", "2i + 3j", "2e1 + e1", "0.1(6)", "12.5(27)", "e^2t", "A x B", "A^t"],
    *["<u, v>", "det(x^2 + 4x*y)", "diff(f(x), x)", "dsolve(y'' + y = g(t))", "colspace(A) == colspace(B)"],
    r"\begin{bmatrix} 1 \\ 2" + "\n" + r"-3 \end{bmatrix}",
    *["solve(3 = b + m (1)\n5 = b + m * 2)", "3. det(A)", "C = [1 2] (2)", "λ2 − 5λ + 6", "‖u‖2"],
    *["[1 − 2]", "det A =", "x 1", "check(dsolve(y' = y), y(0)*e^t)"],
    r"\begin{align} x + y &= 3 & x - y &= 1 \end{align}",
]


@pytest.mark.parametrize("source", REFUSED)
def test_each_spelling_that_is_made_from_the_input(source):
    error = failure(source := NAMES + source)
    assert error.spellings
    for spelling in error.spellings:
        assert " ".join(spelling.split()) in error.hint
        value(source[: error.span[0]] + spelling + source[error.span[1] :])


def followed(source):
    """The values that its hints lead to, if each of their spellings is tried in turn."""
    try:
        return [value(source)]
    except lastui.LastuiError as error:
        start, end = error.span
        return [found for spelling in error.spellings for found in followed(source[:start] + spelling + source[end:])]


SYSTEM = "solve(x + y = 3, x - y = 1)"
MEANT = {
    "A =⏎(⏎1 + i 2⏎−i 3 − 2i⏎)⏎.⏎A": "[1+i 2; -i 3-2i]",
    "∣∣∣∣⏎2 5⏎1 4⏎∣∣∣∣": "3",
    "rank(1 − 2⏎3 − 4)": "2",
    "det(| | Col 1 | Col 2 |⏎|---|---|---|⏎| **Row 1** | 4 | -1 |⏎| **Row 2** | 2 | 3 |)": "14",
    "rank(x\ty\r⏎1\t2\r⏎2\t4\r⏎)": "1",
    "det(/ 1 2 \\⏎\\ 3 4 /)": "-2",
    "rref([1 2 : 3]⏎[0 -3 : 6] R2 - 2R1)": "[1 0 | 7; 0 1 | -2]",
    "        [ 3 6 ]⏎A = 1/3 [ 0 9 ]⏎A": "[1 2; 0 3]",
    "T : R⏎2 → R⏎, T(x, y) = x + y⏎T(1, 2)": "3",
    r"\( T: \mathbb{R}^2 \to \mathbb{R}, \quad T(x, y) = x + y \)⏎T(1, 2)": "3",
    "**Matrix:** $A = [1 2]$⏎A": "[1 2]",
    "a)\tA = [1 2]⏎A": "[1 2]",
    "3. Let A = [1 2]⏎A": "[1 2]",
    "solve(> x + y = 3⏎> x - y = 1)": SYSTEM,
    "det([1 2; 3 4]?)": "-2",
    "solve(x + y = 3 (4)⏎x - y = 1 (2), z = 0)": "solve(x + y = 3, x - y = 1, z = 0)",
    r"solve(\left(1\right) x + y = 3⏎\left(2\right) x - y = 1)": SYSTEM,
    r"rsolve(a_n = 2a_{n-1} \quad \text{for } n \geq 1, a_0 = 1)": "2^n",
    r"rank([A \mid b] = [1 2 | 3])": "1",
    r"det(\boxed{A^{-1} = \begin{bmatrix}1&2\\3&4\end{bmatrix}})": "-2",
    r"\boxed{A^{-1} = [1 2; 3 4]}": "[1 2; 3 4]",
    "dot(u = (1, 2), v = (3, 4))": "11",
    "isindependent((1 2 3)⏎(4 5 6))": "true",
    "isindependent(1,2,3; 4,5,6)": "true",
    "solve(x+y=3x + y = 3x+y=3⏎x−y=1x - y = 1x−y=1)": SYSTEM,
    "solve(1 x+y=3⏎2 x-y=1)": SYSTEM,
    "solve(x+y=3 {1}⏎x-y=1 {2})": SYSTEM,
    "solve((a) x + y = 3⏎x - y = 1)": SYSTEM,
    "A = [1 2⏎3 4] (2.4)⏎A": "[1 2; 3 4]",
    r"-2\frac{1}{4} + 1 1/2": "-3/4",
    "dim(1 + x⏎2, x⏎2 + 1)": "1",
    "dsolve(y⏎00 + y = 0, y(0) = 1, y0⏎(0) = 0)": "cos(t)",
    "u = (1, 2)^T; v = (3, 5)^T; rank([u v])": "2",
    "u = (1, 2)^T; u*u^T": "[1 2; 2 4]",
    "(i + 2j + 3k) x (2i - j + k)": "(5, 5, -5)",
    "det([■(√(3&8)&0@0&1)])": "2",
}


@pytest.mark.parametrize("source", MEANT)
def test_the_hints_lead_to_what_was_meant(source):
    typed = source.replace("⏎", "\n")
    assert failure(typed).spellings and value(MEANT[source]) in followed(typed)


ROWS = ["{}", "[{}]", "({})", "| {} |", "⎢ {} ⎥"]


@given(st.data(), st.integers(2, 4), st.integers(2, 4), st.sampled_from(ROWS), st.sampled_from([" ", "   ", "\t"]))
def test_rows_in_any_frame_lead_to_their_matrix(data, height, width, frame, gap):
    rows = [[data.draw(RATIONALS) for _ in range(width)] for _ in range(height)]
    lines = "\n".join(frame.format(gap.join(row)) for row in rows)
    for source in (f"transpose({lines})", f"A = {lines}\ntranspose(A)"):
        assert followed(source)[0] == value(f"transpose({literal(rows)})")


@pytest.mark.parametrize(
    "source",
    [
        "solve(x1 + k*x2 = 1, k*x1 + x2 = 1)",
        "solve(u + k*v = 1, k*u + v = 1)",
        "solve(a*p + b*q = 1, p - q = 0)",
        "solve(a*x + y = 1, x - b*z = 0)",
        "solve(u + k*v = 1, k*u + v = 1, unknowns=(x, y))",
        "subspace((p, q, r), p + k*q = 0, unknowns=(p, q, r, k))",
        "plane(a + b + c = 1, unknowns=(x, y, z))",
    ],
)
def test_the_unknowns_that_are_offered(source):
    (option,) = re.findall(r"unknowns=\(.*?\)", failure(source).hint)
    value(re.sub(r"(, unknowns=\(.*\))?\)$", f", {option})", source))


def hints():
    """Each text in the source that reads as advice. The docstrings are left out."""
    for path in sorted(Path(lastui.__file__).parent.rglob("*.py")):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        skipped = {node.value for node in nodes if isinstance(node, ast.Expr)}
        skipped |= {part for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
        texts = (node.value for node in nodes if isinstance(node, ast.Constant) and node not in skipped)
        yield from (text for text in texts if isinstance(text, str) and text.endswith(".") and "$" not in text)


def calls_in(hint):
    for found in re.finditer(r"(?<![\w.(])(\w+)\(", hint):
        depths = [
            hint.count("(", found.start(), end) - hint.count(")", found.start(), end) for end in range(len(hint) + 1)
        ]
        end = next((end for end in range(found.end(), len(hint) + 1) if not depths[end]), None)
        if end and find(found[1]) and not re.search(r"…|\{\d?\}|\{[a-z]{3}", call := hint[found.start() : end]):
            yield call


# For the letters by which a hint means any value of the right kind.
STAND_INS = """
A = [2 1; 1 3]; B = [0 1; 1 0]; D = [1 1; 0 1]; G = [2 0; 0 1]; T(x, y) = (x + y, 2x); points = [0 1; 1 3; 2 4]
u = (1, 0, 2); v = (0, 1, 1); p = (1, 2, 3); q = (0, 0, 1); r = (4, 0, 0); U = span(u, v); V = span(p); W = span(q, r)
"""
BY_CONTEXT = {
    r"\bA\b.*\bb\b": "b = (1, 2)",
    "direction=": "d = u",
    "normal=": "n = u",
    "^(identity|zeros)": "m = 2; n = 3",
}
BY_CONTEXT[r"^root\("] = "c = 2; k = 1"
OF_OTHER_TOOLS = ['csvwrite("a.csv", full(A))']


@pytest.mark.parametrize(
    "call", sorted({call for hint in hints() for call in calls_in(hint)}.difference(OF_OTHER_TOOLS))
)
def test_each_call_in_a_hint(call):
    names = [assignment for pattern, assignment in BY_CONTEXT.items() if re.search(pattern, call)]
    assert value(";".join([STAND_INS, *names, call])) is not None
