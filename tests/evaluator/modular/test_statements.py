"""`STATEMENT mod n`: what is reduced, what stays whole, and what is refused."""

import pytest

from lastui.catalogue.entries import CATALOGUE
from lastui.display import output
from lastui.engine import codec
from lastui.engine.recording import RecordingSession, worked_again
from lastui.engine.records import standing
from lastui.errors import LastuiError
from lastui.evaluator.session import Session
from lastui.exact.matrix import Matrix
from lastui.exact.modulo import reduced_value
from lastui.exact.residues import Modulus
from lastui.syntax.names import STANDING_MODULUS
from tests.support import answer, failure, shown, value

RIGHT = {
    "rank([1 1 0; 0 1 1; 1 0 1]) mod 2": "2",
    "inv([3 3; 2 5]) mod 26": "[15, 17; 20, 9]",
    "inv([2 13; 13 2]) (mod 26)": "[20, 13; 13, 20]",
    "inv([1 k; 0 1]) mod 6": "[1, 5*k; 0, 1]",
    "[1 1; 1 0]^(10^18) mod 1000003": "[647492, 972814; 972814, 674681]",
    "3^(10^18) mod 10^400": str(pow(3, 10**18, 10**400)),
    "[3]^(-10^18) mod 2^127 - 1": f"[{pow(3, -(10**18), 2**127 - 1)}]",
    "[0.5 -1 1/3 | 9] mod 7": "[4, 6, 5 | 2]",
    "[1 2; 3 4] - 9I mod 7": "[6, 2; 3, 2]",
    "(x + 1)^7 mod 7": "x^7+1",
    "solve(x + 2y = 3, 3x + y = 2).x mod 7": "[3; 0]",
    "solve([1 2; 3 4]*x = (1, 1)).x mod 7": "[6; 1]",
    "[1 2; 3 4]\\(1, 1) mod 7": "[6; 1]",
    "eigenvalues([0 -1; 1 0]) mod 5": "2\n3",
    "eigenvalues([0 -1; 1 0]) mod 7": "[]",
    "isdiagonalizable([0 -1; 1 0]) mod 7": "false",
    "jordan([0 1; 1 0]).J mod 2": "[1, 1; 0, 1]",
    "roots(x^2 - 2) mod 7": "3\n4",
    "factor(3x^2 - 3) mod 7": "3*(x+1)*(x+6)",
    "isindependent(1 + x, 1 - x) mod 2": "false",
    "perp((1, 1)) mod 2": "[1; 1]",
    "isinvertible([2 0; 0 1]) mod 26": "false",
    "T(x, y) = (x + y, x - y); kernel(T) mod 2": "[1; 1]",
    "T(x, y) = (x^2, y); islinear(T) mod 2": "true",
    "T(x, y) = (x^2, y); islinear(T) mod 3": "false",
    "rank([k 1; -1 k]) mod 7": "2",
    "rank([k + 1, 0; 0, 1]) mod 7": "k = 6: 1\notherwise: 2",
    "r = rank([k 1; 1 k]) mod 5; subs(r, k=9) mod 5": "1",
    'rowops([1 2; 3 4], "R2 - 3R1", "R2 / -2") mod 7': "[1, 2; 0, 1]",
    "checksteps([1 2; 3 4], [1 2; 0 5], [1 2; 0 1]).correct mod 7": "true",
    "checksteps([1 2 3; 3 4 1], [1 2 3; 0 5 3]).value mod 7": "6",
    "check(inv([3 3; 2 5]), [-11 17; 20 9]).correct mod 26": "true",
    "check(inv([3 3; 2 5]), [-11 1; 2 9]).correct mod 26": "false",
    "check(eigenvalues([0 -1; 1 0]), none).correct mod 7": "true",
    "check(eigenvalues([0 -1; 1 0]), none).correct mod 5": "false",
    "check(charpoly([1 2; 3 4]), λ^2 + λ).correct mod 6": "false",
    "check(random(1, 2, min=7, max=7), [0 0]).correct mod 7": "true",
    "p(x) = x^3 + x; isindependent(p, x) mod 2": "true",
    "T(x) = x^2; islinear(T) mod 2": "true",
    "12 mod (3 + 4)": "5",
    "12 mod 2^3 - 1": "5",
    "A = [sqrt(2)]; n = 9; 2^n + n mod 7": "3",
    # Whole numbers
    "solve(x + y + z = 1).count mod 5": "25",
    "solve([1 1], [1 0]).count mod 5": "25",
    "rank(eye(3)) + nullity(eye(3)) mod 2": "3",
    "rank(eye(3)) == 1 mod 2": "false",
    "rank(eye(3))*[1 1] mod 2": "[1, 1]",
    "check(rank(eye(3)), 3).correct mod 2": "true",
    "check(rank(eye(3)), 1).correct mod 2": "false",
    "eigen(eye(3))[1].multiplicity mod 2": "3",
    "size(ones(3, 4)) mod 2": "3\n4",
    "2^rank([3 0; 0 1]) mod 3": "2",
    "power([1 1; 0 2], 7) mod 7": "[1, 1; 0, 2]",
    "n = 10; 2^n mod 7": "2",
    "A = [1 2 3 4 5 6 9]; A[1,7] mod 7": "2",
    "A = [1 2 9]; A[1,3] = -1 mod 3; A": "[1, 2, 2]",
    "minor([1 2 3; 4 5 6; 7 8 8], 3, 3) mod 2": "1",
    "random(2, seed=9, min=10, max=20) == random(2, seed=9, min=3, max=13) mod 7": "true",
    # Afterwards
    "B = inv([1 2; 3 4]) mod 7; 10B": "[50, 10; 50, 30]",
    "-1 mod 7; ans + 1": "7",
    "[6 5] mod 7; ans mod 5": "[1, 0]",
}
REFUSED = {
    "inv([2 0; 0 1]) mod 26": ("singular", "2 has no inverse mod 26"),
    "inv([1 2; 3 1]) mod 5": ("singular", "mod 5"),
    "rank([2 0; 0 3]) mod 6": ("domain", "prime"),
    "check(rank([2 0; 0 3]), 1) mod 6": ("domain", "prime"),
    "2^rank([2 0; 0 3]) mod 6": ("domain", "prime"),
    "isinvertible([k 1; 1 k]) mod 6": ("domain", "prime"),
    "[1/5 1] mod 5": ("domain", "5 has no inverse mod 5"),
    "0.2 mod 5": ("domain", "5 has no inverse mod 5"),
    "A = [1/4 1/3]; A mod 26": ("domain", "4 has no inverse mod 26"),
    "subs(2^k, k=7) mod 7": ("domain", "whole number"),
    "T(x, y) = (x/2, y); T(0, 1) mod 2": ("domain", "2 has no inverse"),
    "12 mod 3 + 4": ("syntax", "mod (3"),
    "[1 2; 2 4]\\(1, 2) mod 5": ("singular", "has several"),
    "4^(1/2) mod 7": ("domain", "whole powers"),
    "sqrt(4) mod 7": ("domain", "roots("),
    "2i mod 5": ("domain", "not i"),
    "A = [sqrt(2) 1]; A mod 7": ("domain", "a root"),
    "norm((3, 4)) mod 7": ("domain", "length"),
    "dot(x, x, over=(0, 1)) mod 7": ("domain", "over="),
    "diagonalize([0 -1; 1 0]) mod 7": ("domain", "does not split"),
    "eigenvalues([0 k; 1 0]) mod 7": ("domain", "depends on the parameters"),
    'rowops([1 2; 3 4], "7R2") mod 7': ("domain", "wipe out"),
    **{f"5 mod {n}": ("domain", "2 or more") for n in ("1", "0", "-7", "2.5", "p", "[7 7]")},
}
ANY_MODULUS = {name for name, entry in CATALOGUE.items() if entry.modulo == "any"}
SAME_AS_REDUCED = ANY_MODULUS - {"compare", "check", "save", "load", "size", "isorthogonal", "isinvertible", "hilbert"}


@pytest.mark.parametrize("steps", [False, True])
@pytest.mark.parametrize("source", RIGHT)
def test_answers(source, steps):
    assert shown(source, steps=steps) == RIGHT[source]


@pytest.mark.parametrize("source", REFUSED)
def test_refusals(source):
    error = failure(source)
    assert (error.kind, REFUSED[source][1] in str(error)) == (REFUSED[source][0], True)


@pytest.mark.parametrize("n", [6, 7])
@pytest.mark.parametrize("name", list(CATALOGUE))
def test_every_example_is_right_or_refused(name, n, tmp_path, monkeypatch):
    """With steps the closing checks are computed, and another algorithm runs than without."""
    monkeypatch.chdir(tmp_path)
    example = CATALOGUE[name].example
    try:
        quick = value(f"{example} mod {n}")
    except LastuiError as error:
        assert error.kind in ("domain", "singular") and str(n) in error.message
        return
    assert CATALOGUE[name].modulo or not example.startswith(name)
    worked = answer(f"{example} mod {n}", steps=True)
    for form in ("pretty", "json", "latex", "markdown"):
        assert output.rendered(worked, form)
    assert codec.decode(codec.encode(quick)) == quick
    assert name == "compare" or worked.value == quick
    if name in SAME_AS_REDUCED:
        assert reduced_value(value(example), Modulus(n)) == quick


def test_people_see_the_modulus_and_programs_the_residues():
    assert "(mod 7)" in shown("[-1 9] mod 7", "pretty")
    assert shown("[-1 9] mod 7", "csv") == "6,2"
    assert "5 solutions, with y free" in shown("solve(x + y = 1) mod 5", "pretty")
    assert answer("B = -1 mod 7").notes == ["The value of B was calculated with residues (mod 7)."]
    assert "≈" not in shown("eigen([0 -1; 1 0]) mod 5", "pretty", steps=True)


def test_files_are_reduced_on_entry_and_saved_as_residues(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert shown('save([-1 1/2], "a.csv"); load("a.csv") mod 7') == "[6, 4]"
    assert shown('save(inv([1 2; 3 4]), "a.mtx") mod 7; load("a.mtx")') == "[5, 1; 5, 3]"


def test_a_standing_modulus_applies_to_each_statement_without_its_own():
    session = Session({STANDING_MODULUS: value("2")})
    found = [each.answer for each in session.run("B = rref([1 1; 1 3]); 5 mod 3; rank(B)")]
    assert [each.value for each in found] == [value("[1 1; 0 0]"), 2, 1]
    assert found[-1].question == "rank(B) mod 2"


@pytest.mark.parametrize(("ending", "names"), [(" mod 7", {}), ("", standing("7"))])
def test_steps_are_worked_again_modulo_the_same_number(ending, names):
    session = RecordingSession(names)
    result = session.result(session.last("inv([1 2; 3 4])" + ending))
    again = worked_again(result)
    assert again.steps and again.value == value("[5 1; 5 3]")


def test_a_large_inverse_makes_no_object_for_each_entry():
    session = Session()
    inverse = session.last("A = random(80, seed=1); B = inv(A) mod 2^61 - 1").value
    assert "rows" not in vars(inverse)
    assert session.last("A*B mod 2^61 - 1").value == Matrix.identity(80)


@pytest.mark.parametrize("form", ["plain", "pretty", "json", "latex"])
def test_residues_are_never_rounded(form):
    source = "[123456 1; 0 1]^2 mod 1000003"
    assert shown(source, form, digits=2) == shown(source, form)


def test_no_eigenvalues_are_said_in_words():
    assert shown("eigen([0 -1; 1 0]) mod 3", "pretty").startswith("There are none.")
    assert value("check(eigen([0 -1; 1 0]), none) mod 3")["correct"]
