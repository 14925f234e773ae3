"""lastui's own answer passes every marker: as it is printed, by its labels, in other letters, and in disguise."""

import random
import re

import pytest

from lastui.catalogue.entries import CATALOGUE
from lastui.display import output
from lastui.errors import LastuiError, UndecidedError
from lastui.exact.maps import Map
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import parameter, substituted
from lastui.exact.steps import Answer
from lastui.exact.values import Cases, Factors, Listing, mapped, parameters_in
from tests.support import shown, value

LEFT_OUT = ("random", "compare", "plot")
EXAMPLES = [
    entry.example
    for name, entry in CATALOGUE.items()
    if entry.group not in ("Classroom", "Files") and name not in LEFT_OUT
]
GENERAL = [  # their answers have free letters
    "dsolve(y'' + 2y' + 5y = t)",
    "dsolve(x' = y, y' = -x)",
    "dsolve([1 1; 0 1])",
    "dsolve(y'' = y, y(0) = 0)",
    "dsolve(y'' + k*y = 0)",
    "rsolve(a(n+2) = a(n+1) + 2a(n))",
    "rsolve([0 -1; 1 0])",
    "solve(x + 2y - z = 3)",
    "solve([1 2 3 4; 2 4 7 9], (1, 3))",
    "line((1, 0, 2), (1, 1, 3))",
    "plane((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0))",
]
QUESTIONS = [*EXAMPLES, *GENERAL]


def passes(question, answer, **names):
    found = value(f"check({question}, {answer})", **names)
    assert found.correct, f"{answer}: {found.reason}"


def printed(part, form):
    text = output.rendered(Answer(part), form).partition("\n\n")[0].strip()
    return text.removeprefix("\\[").removesuffix("\\]").strip()


def parts_of(result):
    """With their labels. None if it is printed in words."""
    if isinstance(result, Scalar | Matrix):
        return [("", result)]
    if isinstance(result, Factors):
        return list(result.parts.items())
    is_plain_list = isinstance(result, Listing) and all(isinstance(item, Scalar | Matrix) for item in result.items)
    return [(f"v{n}", item) for n, item in enumerate(result.items, 1)] if is_plain_list and result.items else None


@pytest.mark.parametrize("question", [q for q in QUESTIONS if parts_of(value(q)) and "root(" not in shown(q)])
@pytest.mark.parametrize("form", ["plain", "pretty", "latex"])
def test_each_printed_form_with_its_parts_in_any_order(question, form):
    parts = parts_of(value(question))
    random.Random(question).shuffle(parts)
    texts = [(name, printed(part, form)) for name, part in parts]
    exact = [(name, re.split(r"≈|\\approx", text)[0].rpartition("=")[2]) for name, text in texts]
    passes(question, ",\n".join(f"{name} = ({text})" if name else text for name, text in exact))


@pytest.mark.parametrize("question", [q for q in QUESTIONS if not isinstance(value(q), Cases | Map)])
def test_the_whole_plain_printout(question):
    passes(question, shown(question))


@pytest.mark.parametrize(
    "question",
    [q for q in EXAMPLES if q.startswith(("cross", "coords", "project(", "unit", "lstsq", "steady", "dsolve"))],
)
def test_a_vector_by_its_labels_in_any_order(question):
    entries = [printed(entry, "plain") for entry in value(question).entries]
    passes(question, ", ".join(reversed([f"x{n} = {entry}" for n, entry in enumerate(entries, 1)])))
    swapped = ", ".join(f"x{len(entries) - n} = {entry}" for n, entry in enumerate(entries))
    assert value(f"check({question}, {swapped})").correct == (entries == entries[::-1])


def general_answer(question):
    result = value(question)
    if hasattr(result, "as_set"):
        point, directions, _ = result.as_set()
        return sum((each.scaled(parameter(f"c{n}")) for n, each in enumerate(directions, 1)), point)
    return result.cases[-1].outcome if isinstance(result, Cases) else result


@pytest.mark.parametrize("question", GENERAL)
@pytest.mark.parametrize("letters", ["c2 c1 c3", "a b c", "p q r", "α β γ", "s r u"])
def test_free_letters_may_have_any_names(question, letters):
    renaming = {f"c{n}": parameter(letter) for n, letter in enumerate(letters.split(), 1)}
    renamed = mapped(general_answer(question), lambda entry: substituted(entry, renaming))
    passes(question, "Mine", Mine=renamed)
    too_few = mapped(general_answer(question), lambda entry: substituted(entry, {"c1": parameter("c2") * 0}))
    if "c2" in parameters_in(too_few):
        assert not value(f"check({question}, Mine)", Mine=too_few).correct


WITH_K = [
    *(f"{name}([1 k; 0 2])" for name in ["inv", "adj", "det", "ref", "rref", "lu", "eigen", "eigenvalues", "jordan"]),
    *(f"{name}([1 k; 0 2])" for name in ["diagonalize", "charpoly", "eigenvectors", "qr", "gramschmidt", "colspace"]),
    *["nullspace([1 k])", "solve([1 k; 0 2], (1, 2))", "[1 k; 0 2]*[1; k]", "lstsq([1; 1], (k, 1))", "unit((1, k))"],
    *["dsolve(y' = k*y)", "line((0, k), (1, 1))", "nearest((k, 1), line(x = y))", "integrate(k*x, x)", "roots(x - k)"],
    *["dot((1, k), (k, 1))", "ldl([1 k; k k^2+1])", "orthonormalize((1, 0), (k, 1))", "rankform([1 k; 0 0])"],
]


@pytest.mark.parametrize("question", WITH_K)
@pytest.mark.parametrize("zero", ["sqrt(k^4 + 2k^2 + 1) - k^2 - 1", "abs(k*(k + 1)) - abs(k)*abs(k + 1)"])
def test_a_right_answer_in_disguise_is_never_crossed(question, zero):
    hidden = value(zero)
    assert hidden
    disguised = mapped(value(question), lambda entry: entry + hidden)
    try:
        passes(question, "Mine", Mine=disguised)
    except LastuiError as error:
        assert isinstance(error, UndecidedError) or "root" in error.message
