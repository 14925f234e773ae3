"""The five rules of reading, by example. A ⏎ stands for a line end."""

import pytest

import lastui
from lastui.evaluator.session import Session
from lastui.syntax import lines
from tests.support import answer, failure, value

SYSTEM = "solve(x + y = 3, x - y = 1)"
M = r"\begin{bmatrix}1&2\\3&4\end{bmatrix}"
MEANT = {
    "solve(x + y = 3⏎x - y = 1)": SYSTEM,
    "solve(2x + y = 5⏎-x + y = -1)": SYSTEM,
    "solve(x +⏎y = 3, x⏎- y = 1)": SYSTEM,
    "x = 3 - y⏎x - y = 1": SYSTEM,
    "k = 1⏎x + k y = 3⏎x - y = 1": SYSTEM,
    "{█(x+y=3@x-y=1)┤": SYSTEM,
    r"\begin{align} x + y &= 3 \tag{1} \\ x - y &= 1 \tag{2} \end{align}": SYSTEM,
    r"{\displaystyle {\begin{alignedat}{3}x&&\;+\;&&y&&=3\\x&&\;-\;&&y&&=1\end{alignedat}}}": SYSTEM,
    "solve(2. x + 2. y = 6, 1. x - 1. y = 1)": SYSTEM,
    "solve((2) x + (2) y = 6, (1) x - (1) y = 1)": SYSTEM,
    "solve(x + y = 3 (1.1)⏎x − y = 1 (1.2))": SYSTEM,
    "solve((1a) x + y = 3⏎(1b) x − y = 1)": SYSTEM,
    "solve(x + y = 3 [1]⏎x - y = 1 [2])": SYSTEM,
    "solve(x + y = 3 -(1)⏎x - y = 1 -(2))": SYSTEM,
    "solve(x + y = 3 --- 1⏎x - y = 1 --- 2)": SYSTEM,
    "solve(1)\tx + y = 3⏎2)\tx – y = 1)": SYSTEM,
    "a. x + y = 3⏎b. x - y = 1": SYSTEM,
    r"solve(1. \( x + y = 3 \)⏎2. \( x - y = 1 \))": SYSTEM,
    "solve(* $x + y = 3$⏎* $x - y = 1$)": SYSTEM,
    r"\[⏎x + y = 3⏎x - y = 1⏎\]": SYSTEM,
    "solve(x + y = 4 - (1), x - y = 1)": SYSTEM,
    rf"\[⏎{M}⏎{M}⏎+⏎{M}⏎\]": "[8 12; 18 26]",
    rf"Let $$⏎A = \frac{{1}}{{2}}⏎{M}⏎$$⏎det(A)": "-1/2",
    rf"A = {M} \qquad (2)⏎det(A)": "-2",
    rf"det({M}⏎{M})": "4",
    rf"solve({M}⏎\begin{{bmatrix}}x\\y\end{{bmatrix}}⏎=⏎\begin{{bmatrix}}3\\7\end{{bmatrix}}).x": "(1, 1)",
    r"\sigma _{y} = [0 -i; i 0]⏎det(σ_y)": "-1",
    r"det({\bigl (}{\begin{smallmatrix}2&3\\1&4\end{smallmatrix}}{\bigr )})": "5",
    "A =⏎\uf8ee⏎\uf8f0⏎1 2⏎3 4⏎\uf8f9⏎\uf8fb⏎det(A)": "-2",
    "u=<1,2> v=<4,5>⏎dot(u, v)": "14",
    "A = [1 2]⏎+ [3 4]⏎A": "[4 6]",
    "a = 2i + 3k⏎b = i - k⏎dot(a, b)": "-1",
    "(k + i)·(k - i)": "k^2 + 1",
    "solve(x = 2y = 3z, x + y + z = 11).x": "(6, 3, 2)",
    "dim(1 + x⏎-x^2⏎x)": "3",
    "dim({1⏎x⏎x^2})": "3",
    "dim(1 + x⏎2 + 2x)": "1",
    "(1⏎-2⏎3)": "(1, -2, 3)",
    "sqrt(5⏎-1)": "2",
    "1 +⏎2": "3",
    "A = [1 2]⏎+A": "[1 2]",
    "A = [2 1; 1 1]; K = 5; [det(A)−1, K−1, A[1,1]−1, det(A−1I), det(A−1*I)]": "[0 4 1 -1 -1]",
    "solve(x + x2 = 3, x - x2 = 1, unknowns=(x, x2)).x": "(2, 1)",
    "T(x, x2) = x + x2; T(1, 2)": "3",
    "det([1 2]⏎[3 4])": "-2",
    "-2 [4 1]⏎[5 3]": "[-8 -2; -10 -6]",
    "A = [1 2]⏎    [3 4]⏎B = [0 1]⏎    [1 0]⏎A*B": "[2 1; 4 3]",
    "u = [1 2]⏎v = [3 4]⏎u*v'": "[11]",
    "A := [1 2; 3 4] and B = [0 1; 1 0].⏎A*B": "[2 1; 4 3]",
    "(3 -4)*2": "-2",
    "(x -1)*(x -2)": "x^2 - 3x + 2",
    "wronskian(e^t cos(t), e^t sin(t))": "e^(2t)",
    "A =⏎⎡⏎⎣⏎1 2⏎3 4⏎⎤⏎⎦⏎det A": "-2",
    "     ⎡ −2 ⎤         ⎡ −3 ⎤⏎v₁ = ⎢  1 ⎥    v₂ = ⎢  0 ⎥⏎     ⎣  0 ⎦         ⎣  1 ⎦⏎dot(v1, v2)": "6",
    "det\u2061[■(1&2@3&4)]": "-2",
    r"\left|\begin{array}{cc}1&2\\3&4\end{array}\right|": "-2",
    r"\begin{bmatrix}a&b\c&d\end{bmatrix}": "[a b; c d]",
    r"\begin{bmatrix}1 & \ 2\\[2pt] 3 & -\ 4\end{bmatrix}": "[1 2; 3 -4]",
    r"\left[\begin{matrix}1\\3\end{matrix}\left|\begin{matrix}5\\6\end{matrix}\right.\right]": "[1 | 5; 3 | 6]",
    r"v = \langle 3, -4 \rangle; |v| + 2|-3| + ||v|| + \left\| v \right\|_1 + ‖v‖_\infty": "27",
    r"(2\hat{\imath} + 3\hat{\jmath}) \times (\hat{k} - \hat{i})": "(3, -2, 3)",
    "u = 2i + 3j - k; v = i - 2j + 2k; cross(u, v)": "(4, -5, -7)",
    "dot(2i, 3j)": "0",
    "unit(3i + 4j)": "(3/5, 4/5)",
    "dot((1, 2, 3), k)": "3",
    "u = (1, 2); dot(k*u, u)": "5k",
    "subs(norm(i + k), k=2)": "sqrt(5)",
    "abs(3 + 4j)": "5",
    "check(cross((1, 0, 0), (0, 0, 1)), -j).correct": "true",
    "check(dot(k*(1, 2), (1, 1)), 3k).correct": "true",
    "isonto((x + y, x - y))": "true",
    "T = (x + y, 2x + 2y); dim(kernel(T))": "1",
    "matrixof((x, y) -> (y, 2x))": "[0 1; 2 0]",
    "rank((k, 1))": "1",
    "[√2 − 1]": "[sqrt(2)-1]",
    "norm(2(1, 0, -1) - 3(2, 0, 2))": "4sqrt(5)",
    "norm([1 -2] + [2 6])": "5",
    r"u = (1, 2); v = (3, 4); dim(\{{\vec {u}},{\vec {v}}\})": "2",
    r"dim(\{{\begin{bmatrix}3\\1\end{bmatrix}},{\begin{bmatrix}2\\2\end{bmatrix}}\})": "2",
    "solve([x+y=3 (1); x-y=1 (2)])": SYSTEM,
    "solve(x + y == 3 (1), x - y == 1 (2))": SYSTEM,
    f"check({SYSTEM}, x = 2 (1), y = 1 (2)).correct": "true",
    "check(rsolve(x(n+1) = 2x(n), x(1) = 1), rsolve(x(n+1) = 2x(n), x(1) = 1)).correct": "true",
    "norm((1, -2) -(4, 2))": "5",
    "solve((a) 1x + y = 3⏎− x + y = −1)": SYSTEM,
    "solve(**Equation 1:** x + y = 3⏎**Equation 2:** x - y = 1)": SYSTEM,
    "solve(x + y = 3 [equation 1]⏎x - y = 1 [equation 2])": SYSTEM,
    "{█(x+y=3#(1)@x-y=1#(2) )┤": SYSTEM,
    r"\begin{aligned}x&{}+{}y{}={}3&\qquad (L_{1})\\x&{}-{}y{}={}{\color {red}1}&\qquad (L_{2})\end{aligned}": SYSTEM,
    "solve({\\displaystyle x+y=3}\t(1)⏎{\\displaystyle x-y=1}\t(2))": SYSTEM,
    r"\begin{aligned} x + y &= 3 \quad &(1) \\ x - y &= 1 \quad &(2) \end{aligned}": SYSTEM,
    r"\begin{aligned} &(1)& x + y &= 3 \\ &(2)& x - y &= 1 \end{aligned}": SYSTEM,
    r"\begin{align*} x + y &= 3 \tag1 \\ x - y &= 1 \tag2 \end{align*}": SYSTEM,
    "solve((1)x + (1)y = 3, (2)x - (2)y = 2)": SYSTEM,
    "dsolve(y'' = 0, y(0) = y(1), y'(0) = y(2))": "0",
    rf"A = {M}\quad(2)": "[1 2; 3 4]",
    rf"A = [0]⏎##A = {M}##⏎A": "[1 2; 3 4]",
    "A = [0]⏎## A = 2, perhaps ##⏎A": "[0]",
    rf"\[\boxed{{A = {M}}}\]⏎A": "[1 2; 3 4]",
    rf"det(<math>{M}^{{\textsf {{T}}}}.</math>)": "-2",
    "**u** = (1, 2), **v** = (3, 4)⏎dot(**u**, v)": "11",
    "a = 2; 2**a**2": "16",
    r"dot(3\hat i + \hat j, \hat{i} - \hat\jmath)": "2",
    "p(x) = 1 + x, q(x) = x^2⏎p(q(2))": "5",
    "solve(x + y = 3 ∧ x - y = 1)": SYSTEM,
    "np.array(((1, 2), (3, 4)))": "[1 2; 3 4]",
    "dsolve(y'' + diff(y(t), t) = 2y, y(0) = 1, y'(0) = 1)": "e^t",
    "dsolve(y(t).diff(t) = y(t), y(0) = 2)": "2e^t",
    "dim(Im([1 2 3; 2 4 7])) + dim(im([1 2; 2 4]))": "3",
    "im([1+2i 3])": "[2 0]",
    "solve([2 1; 0 3], c(4, 6)).x": "(1, 2)",
    "subs(c(1, 2), c=2)": "(2, 4)",
    "isorthogonal((1, 1), (1, -1))": "true",
    "issingular([1 2; 2 4])": "true",
    "[Rang([1 2; 2 4]) dim(Col([1 2; 2 4])) dim(Row([1 2; 2 4])) dim(Nul([1 2; 2 4]))]": "[1 1 1 1]",
    "subs(eigenvectors([2 1; 1 2], x), x=3)": "eigenvectors([2 1; 1 2], 3)",
    "X = eigenvectors([2 1; 1 2], x); subs(X, x=3)": "eigenvectors([2 1; 1 2], 3)",
    rf"A = [ 1 2 3 4 ] . {{\displaystyle A={{{M}}}.}}⏎det(A)": "-2",
    rf"det([⏎1⏎2⏎3⏎4⏎]⏎{{\displaystyle {{{M}}}}})": "-2",
    r"solve(x + y = 3 {\displaystyle x+y=3}⏎x − y = 1 {\displaystyle x-y=1})": SYSTEM,
    r"dot((1, 2), {\displaystyle (1,2)})": "5",
    r"{\displaystyle A={\begin{bmatrix}1\\{\frac {1}{2}}\end{bmatrix}}.}⏎A": "(1, 1/2)",
    r"solve(2⏎x⏎=⏎12⏎{\displaystyle 2x=12})": "solve(x = 6)",
    rf':<math display="block">A = {M}.</math>⏎det(A)': "-2",
    "{{math|1='''v'''<sub>1</sub> = (3, 2<sup>2</sup>)}}⏎norm(v1)": "5",
    rf"[⏎A = {M}⏎]⏎det(A)": "-2",
    r"A = \[\[1, 2\], \[3, 4\]\]⏎det(A)": "-2",
    r"det(\pmatrix{1&2\cr 3&4})": "-2",
    rf"det(A = {M})": "-2",
    "roots(p(λ) = λ^2 - 4)": "roots(x^2 - 4)",
    "roots(〖3x〗^2 - 12)": "roots(x^2 - 4)",
    "A =⏎[⏎1 2⏎]⏎, B =⏎\x14⏎3 4\x15⏎and C = [5 6]⏎.⏎A + B + C": "[9 12]",
    "v = (1, 2)T⏎[1 2; 3 4]*v": "(5, 11)",
    "Let T(x, y) = x + y⏎T(1, 2)": "3",
    r"T\begin{pmatrix}x\\y\end{pmatrix} = \begin{pmatrix}y\\2x\end{pmatrix}⏎matrixof(T)": "[0 1; 2 0]",
    "dim((1, 0), (2, 0) and (0, 1))": "2",
    "solve(x + y = 3, (1)⏎x − y = 1. (2))": SYSTEM,
    "solve(x + y = 3⏎x − y = 1⏎(1.4))": SYSTEM,
    "solve((a) x + a*y = 2a, x = y, unknowns=(x, y))": "solve(a*x + a*y = 2a, x = y, unknowns=(x, y))",
    r"dsolve({\displaystyle \frac{d^2y}{dx^2} + \frac{\mathrm{d}y}{\mathrm{d}x} = 0~,})": "dsolve(y''(x) + y'(x) = 0)",
    "dsolve((d^2 y)/(dx^2 )+dy/dx=0)": "dsolve(y''(x) + y'(x) = 0)",
    r"dsolve(\ddot x + x = 0, x(0) = 0, \dot{x}(0) = 2)": "2sin(t)",
    r"dsolve(y^{\prime\prime} + y = 0 with y(0) = 1 and y^' (0) = 0)": "cos(t)",
    "dsolve(y⏎′′ + y = 0, y(0) = 1, y′⏎(0) = 0)": "cos(t)",
    "rsolve(F_(n+1) = 2F_n, F_{0} = 1)": "2^n",
    r"dsolve(\dot{x}_{1} = x_{1})": "dsolve(y' = y)",
    r"d = 2; x = 3; t = 4; \frac{dx}{dt}": "3/4",
    "dsolve(y' + y (k) = 0, y(0) = 1)": "e^(-k*t)",
    "dsolve(y' = y0(1+t), y(0) = 0)": "y0*(t + t^2/2)",
    "rsolve(a(n+2) = 2a(n+1), a(0) = 1, a(2) = 4)": "2^n",
    "1/〖2x〗^2 + 2〖10〗^3": "1/(2x^2) + 2000",
    r"[~, D] = eig([2 0; 0 3]); D\(2, 3)": "(1, 1)",
    r"\[3 -4\]": "-1",
    "y = x^2⏎+ 2y": "x^2 + 2y",
    "p = 3; roots(p(x) = x^2)": "roots(3x = x^2)",
    "{2pi*x = 4pi}": "solve(x = 2)",
    "{pi*x = 2pi}": "solve(x = 2)",
    "solve(1 x + y = 3, 2 x - y = 3)": SYSTEM,
    "solve(x + y = 2x + y = 2).x": "(0, 2)",
    "u = (1, 2)^T; [u, 5]": "[1 2 5]",
    "B = [1 2]^T; u = (1, 2)'; v = (3, 4).'; u' + v'": "(4, 6)",
    "u = (1, 2)^T; [u, s] = eig([1 0; 0 2]); u^T": "[1 0; 0 1]",
}
NOTED = {
    "det(k)": "1×1",
    "A = [1 2; 3 4]; det(a)": "a is a parameter here, and not the same as A",
    "A = [1 2; 3 4]; det(A)−1": "difference",
    "A = [1 2; 3 4]; t(A)": "transpose",
    "c(1, 2)": "R's vector",
    "im([1 2; 3 4])": "imaginary part",
    "((1, 2), (3, 4))": "column",
    "(1, 2)^T": "is a row",
    "diff(y, t)": "constant",
    "wronskian(1, cos(x) sin(x))": "comma",
}
REFUSED = {
    "solve(- x + y = 3⏎- x - y = 1)": "bullets",
    f"A = {M}⏎{M}": "go on from",
    "A = [1 2]⏎- A": "go on from",
    "A = [⏎2⏎1⏎\u200b⏎3⏎4⏎\u200b⏎]": "run together",
    "A = [1 2; 3 4]⏎AT A": "A^T",
    "solve(x = 1 or x = 2)": "choice",
    "check(solve(x + y = 3, x - y = 1), x = 2 or y = 1)": "choice",
    "    [1 2]⏎A = [3 4]⏎    [5 6]": "A = [1 2; 3 4; 5 6]",
    "[1 2] + [5 6]⏎[3 4]   [7 8]": "[1 2; 3 4] + [5 6; 7 8]",
    "A =⏎1⏎2": "too early",
    "⎡ 2⎤⏎⎣x ⎦": "one pair of brackets",
    "⎡1 2⎤-1⏎⎣3 4⎦": "[1 2; 3 4]^-1",
    "rank(⎡ ⎣ 1 2 3 4 ⎤ ⎦)": "run together",
    "A=(1324)⏎A⏎=⏎(⏎1⏎2⏎3⏎4⏎)": "run together",
    "Consider the matrix⏎A = [1 2]": "Remove the words",
    "solve({⏎x + y = 3⏎x - y = 1)": "brace is not closed",
    "solve(x + y > 3, x = 1)": "== compares",
    "[13\u200b24\u200b]": "run together",
    r"2 [ 1 2 ] {\displaystyle {\begin{bmatrix}1\\2\end{bmatrix}}}": "twice",
    "dot(k*i + 2j, i + j)": "by its entries",
    "dsolve(y' + integrate(y, t, 0, 1) = 0)": "constant",
    "solve(diff(y, t) = y)": "dsolve",
    "[1/2 − 2; 3 4]": "1/2 -2",
    "solve(x + y = 3(1)⏎x - y = 1(2))": "label",
    "solve(x + y = 3 (1')⏎x - y = 1 (2'))": "label",
    "solve(x + y = 3 (1-1)⏎x - y = 1 (1-2))": "*(1-1)",
    "solve([1] x + y = 3⏎[2] x - y = 1)": "label",
    "{A = {": "=",
    '{"": 1}': "expected",
    # An ordinary slip keeps its own hint, and is taken neither for loose rows nor for a remark.
    "A = [[1, 2],⏎[3, 4]": "Add ]",
    "span((1, 2),⏎(4, 5)": "Add )",
    'load("data.csv)': "Close the text",
    "A = [1 2; 3 4]⏎A*(1, 2)⏎A*(3 4)": "operator is missing",
    "A = [1 2; 3 4]⏎A[1,2]⏎A[2,1]]": 'found "]"',
    "(x+1)^2⏎(x-1)^2)": 'found ")"',
    "A = [1 2; 3 4]; rank(A(1,:))": "A[1,:]",
    "span(1 - x; 1 - x^2)": "comma",
    "inv([1 2; 3 4] mod 5)": "Put )",
    "# now invert Bmat⏎inv(Bmat)": "Give it a value",
    r"A = [1 2; 3 4]; x = A\(1, 2); x ~= 2": "~",
    "A = [1 2; 3 4]; det(A)−1 adj(A)": "^-1",
    "solve(x = 1, unknowns=(x))⏎roots(x2 + x - 2)": "x^2",
    "solve(x + y = 3 ( 1 )⏎x - y = 1 ( 2 ))": "label",
    r"solve(\left(1\right) x + y = 3⏎\left(2\right) x - y = 1)": "label",
    "norm((1/sqrt2, 1))": "sqrt(2)",
    "P = [1 1; 0 1]; A = [2 0; 0 3]; P−1AP": "^-1",
    "det([1 2; 3 4]−1)": "^-1",
    "A = 1⏎2⏎[⏎1 1⏎1 −1⏎]⏎inv(A)": "1/2*",
    r"u = 3\hat{i}": "by its entries",
    "2î + 3k̂": "by its entries",
    "check(cross((1, 0, 0), (0, 1, 0)), (1, 0, 0) ∧ (0, 1, 0))": "∧",
    "(1) ; ) x": ")",
    "check() + j": "check",
    r"\begin{aligned}x_{1}+x_{": "not closed",
}


@pytest.mark.parametrize("source", MEANT)
def test_read_as_meant(source):
    assert value(source.replace("⏎", "\n")) == value(MEANT[source])


@pytest.mark.parametrize("source", NOTED)
def test_says_which_it_took(source):
    assert NOTED[source] in " ".join(answer(source).notes)


@pytest.mark.parametrize("source", REFUSED)
def test_refused(source):
    assert REFUSED[source] in str(failure(source.replace("⏎", "\n")))


def test_python_reads_by_the_same_rules():
    assert lastui.evaluate("solve(𝑥 + 𝑦 = 3\n𝑥 − 𝑦 = 1)").x == lastui.Matrix("⎡ 2 ⎤\n⎣ 1 ⎦")


def test_a_text_in_quotes_keeps_its_typography():
    assert value('"𝑥 – y"') == "𝑥 – y"


def test_a_name_that_was_stored_in_italics_is_still_found():
    assert Session({"𝐀": value("3")}).last("2𝐀").value == 6


def test_two_arguments_of_the_command_stay_two_statements():
    assert value(lines.one_to_a_line(["u = [1 2]", "[3 4]"])) == value("[3 4]")
    assert value(lines.one_to_a_line(["A = [1 2]", "+A", "- A"])) == value("[-1 -2]")
    assert value(lines.one_to_a_line(["[[1 2]", "[3 4]]"])) == value("[1 2; 3 4]")


@pytest.mark.parametrize(
    "text",
    ["𝑥 + 𝑦 = 3\n𝑥 − 𝑦 = 1", "x + y = 3 (I)\n\nx - y = 1 (II)", r"\begin{cases} x+y=3 \\ x-y=1 \end{cases}"],
)
def test_the_app_solves_a_pasted_system(text):
    assert value(lines.as_system(text)) == value(SYSTEM)
