import json
import re
import shutil
import subprocess

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from lastui.catalogue.entries import CATALOGUE
from lastui.display import documents
from lastui.display.wording import BY_SUBJECT, STEPS, WORDING
from lastui.exact.steps import Answer
from tests.support import COMPLEX, RADICALS, answer, matrices, same, shown, symbolic, value

LETTERS = st.sampled_from(
    ["k", "2*j", "2*e1", "-x1/2", "1/(k^2-1)", "a*b-c", "(k+i)/(2*m)", "λ^2", "pi/2", "k*sqrt(2)/(k+1)^2", "1/(a*b)"]
)
NESTED = st.sampled_from(
    [
        "2^(1/3)",
        "2^(2/3)",
        "sqrt(2+sqrt(2))/3",
        "sqrt(1+2i)",
        "1/(1+sqrt(2))",
        "sqrt(k+1)",
        "3^(1/5)*i",
        "1/sqrt(k^2+1)",
    ]
)
ROOTS = st.sampled_from(["root(x^3-x-1, 1)^2", "root(x^3+i*x+2, 2)", "sqrt(root(x^3-x-1, 3))"])


@given(matrices(st.one_of(COMPLEX, RADICALS, LETTERS, NESTED, ROOTS), most=2))
def test_plain_reads_back_equal(text):
    assert value(shown(text)) == value(text)


@given(matrices(st.one_of(COMPLEX, RADICALS), most=2))
def test_sympy_source_runs(text):
    assert same(eval(shown(text, "sympy"), dict(vars(sympy))), symbolic(text))


@pytest.mark.parametrize(
    ("source", "form", "expected"),
    [
        ("inv([1 2; 3 4])", "pretty", "⎡  −2     1 ⎤\n⎣ 3/2  −1/2 ⎦"),
        ("inv([1 2; 3 4])", "ascii", "[  -2     1 ]\n[ 3/2  -1/2 ]"),
        ("inv([1 2; 3 4])", "csv", "-2,1\n3/2,-1/2"),
        ("[1 i/2]", "matlab", "[1, 1i/2]"),
        ("[1 -1/2]", "latex", "\\begin{bmatrix} 1 & -\\frac{1}{2} \\end{bmatrix}"),
        ("[1 2 3; 4 5 6]/77", "pretty", "1/77 · ⎡ 1  2  3 ⎤\n       ⎣ 4  5  6 ⎦"),
        ("rref([7 8 9 10])", "pretty", "[ 1  8/7  9/7  10/7 ]"),
        ("[1 | 2; 3 | 4]", "pretty", "⎡ 1 │ 2 ⎤\n⎣ 3 │ 4 ⎦"),
        ("sqrt(8) + 1/√2", "pretty", "5√2/2 ≈ 3.53553"),
        ("(1 + √5)/2", "pretty", "(1 + √5)/2 ≈ 1.61803"),
        ("eigenvalues([-3 1 2; 1 -1 0; 1 0 -2])[1]", "pretty", "λ₁ ≈ −4.21432, a root of λ³ + 6λ² + 8λ + 2"),
        ("charpoly([a b; c d])", "pretty", "λ² − (a + d)·λ + a·d − b·c"),
    ],
)
def test_examples(source, form, expected):
    assert shown(source, form) == expected


def test_json_steps():
    steps = json.loads(shown("rref([1 2; 3 4])", "json", steps=True))["steps"]
    assert {"text": "R2 ← R2 - 3·R1", "value": [["1", "2"], ["0", "-2"]]} in steps


def test_decimals_are_marked_as_rounded():
    assert shown("[1/3 1/2]", "pretty", digits=3) == "≈ [ 0.333  0.5 ]"
    assert shown("[1/4 1/2]", "pretty", digits=3) == "[ 0.25  0.5 ]"


HOSTILE = "\\input{x} $&%_^~#{} `<b>*x*</b>` \x1b[31m"


def test_text_stays_text_in_markdown():
    text = documents.document([Answer(HOSTILE, notes=[HOSTILE], question=HOSTILE)], "markdown")
    assert "\x1b" not in text and text.count("\\<b\\>\\*x\\*") == 2 and text.startswith("`` \\input")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_every_example_compiles_with_pdflatex(tmp_path):
    sources = [entry.example for entry in CATALOGUE.values()]
    sources += [
        f"{name}({operands}, method={method})"
        for name, operands in OPERANDS.items()
        for method in CATALOGUE[name].methods
    ]
    sources += [
        "solve([k 1; 1 k], (1, 1))",
        "jordan([-3 1 2; 1 -1 0; 1 0 -2])",
        "ones(2, 12)",
        "[Ω ο ϕ x12]",
        "approx(10^-9/3)",
    ]
    answers = [answer(source, steps=True) for source in sources] + [Answer(HOSTILE, notes=[HOSTILE], question=HOSTILE)]
    (tmp_path / "all.tex").write_text(documents.document(answers, "latex"), encoding="ascii")
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex"], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout[-1500:]


def test_every_greek_parameter_has_its_latex():
    letters = [chr(code) for code in [*range(ord("Α"), ord("Ω") + 1), *range(ord("α"), ord("ω") + 1)] if code != 0x3A2]
    text = documents.document([answer(f"[{' '.join(letters)}]")], "latex")
    assert text.isascii() and "?" not in text


OPERANDS = {
    "mul": "hilbert(3), hilbert(3)",
    "det": "hilbert(4)",
    "inv": "[0 0 1; 0 2 0; 3 0 1]",
    "solve": "hilbert(3), (1, 2, 3)",
}


@pytest.mark.parametrize(
    ("source", "line"),
    [
        ("eigen([1 -2; 1 3])", "Av = (2 − i)·v"),
        ("eigen([1 -2; 1 3])", "λ = (4 ± √(−4))/2"),
        ("solve([2 1; 1 3], (1, 2), method=lu)", "x₂ = (3/2)/(5/2) = 3/5"),
        ("lstsq([1 0; 1 1; 1 2], (6, 0, 0))", "AᵀAx = Aᵀb"),
        ("lstsq([1 0; 1 i; 1 2], (6, 0, 0))", "AᴴAx = Aᴴb"),
        ("eigenvalues([cos(40°) 1; 0 1])", "λ₁ = ρ₁/2"),
        ("svd([1 2 3; 4 5 6])", "9.50803"),
    ],
)
def test_the_working_says_what_is_true(source, line):
    assert line in shown(source, "pretty", steps=True)


def test_no_two_topics_word_one_kind_of_step():
    assert sum(map(len, [STEPS, *BY_SUBJECT])) == len(WORDING)


def test_markdown_formulas_survive_githubs_reading_of_them_as_markdown():
    sources = ["inv([1 2; 3 4])", "solve(ones(2, 9), (1, 1))", "norm((3, 4))", "unit((1, 2))", "qr([1 2; 3 4])"]
    text = documents.document([answer(source, steps=True) for source in sources], "markdown")
    formulas = "\n".join(display or inline for display, inline in re.findall(r"\$\$\n([^$]+)\$\$|\$(.+?)\$", text))
    assert "-2 & 1 \\\\\n\\frac{3}{2}" in formulas
    assert not re.search(r"(?m)^[-+*] |\\[^a-zA-Z]", formulas.replace("\\\\\n", "\n"))


def test_a_factor_that_is_a_quotient_stands_in_brackets():
    assert "factors as ((k·λ − 1)/k)²((k·λ − 2)/k)" in shown("eigenvalues([1/k 1 0; 0 1/k 0; 0 0 2/k])", "pretty", True)
