"""Running statements, and random matrices as text, for all the tests."""

import pytest
import sympy
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from lastui.catalogue import kinds
from lastui.display import output
from lastui.errors import LastuiError
from lastui.evaluator.session import Session
from lastui.subjects.arithmetic.operations import EXPONENT
from lastui.subjects.forms.operations import FORM
from lastui.subjects.geometry.operations import DIRECTION, PLACE


def answer(source, steps=False, **names):
    return Session(dict(names)).last(source, steps)


def value(source, **names):
    return answer(source, **names).value


def shown(source, form="plain", steps=False, **options):
    return output.rendered(answer(source, steps), form, **options)


def failure(source):
    with pytest.raises(LastuiError) as caught:
        value(source)
    assert caught.value.message and caught.value.hint
    return caught.value


def symbolic(source):
    return to_sympy(value(source))


def same(ours, theirs):
    """Whether two SymPy results agree, by SymPy's arithmetic."""
    difference = sympy.Matrix([ours - theirs]) if not hasattr(ours, "shape") else ours - theirs
    return all(sympy.expand(entry) == 0 or sympy.simplify(entry) == 0 for entry in difference)


INTEGERS = st.integers(-6, 6).map(str)
RATIONALS = st.one_of(INTEGERS, st.builds("{}/{}".format, st.integers(-9, 9), st.integers(1, 5)))
COMPLEX = st.one_of(RATIONALS, st.builds("({}+{}*i)".format, RATIONALS, INTEGERS))
RADICALS = st.one_of(
    INTEGERS, st.builds("({}+{}*{})".format, INTEGERS, INTEGERS, st.sampled_from(["sqrt(2)", "sqrt(3)", "i"]))
)


def literal(rows):
    return "[" + "; ".join(", ".join(map(str, row)) for row in rows) + "]"


@st.composite
def matrices(draw, entries=COMPLEX, height=None, width=None, square=False, most=4):
    """A matrix as text. About one in three has a row that depends on the others."""
    height = height or draw(st.integers(1, most))
    width = height if square else width or draw(st.integers(1, most))
    rows = [[draw(entries) for _ in range(width)] for _ in range(height)]
    if height > 1 and draw(st.integers(0, 2)) == 2:
        rows[-1] = [f"2*({first})-({second})" for first, second in zip(rows[0], rows[-2])]
    return literal(rows)


def kind_name(kind):
    """What is to be written for an operand of this kind."""
    named = {kinds.NUMBER: "number", EXPONENT: "number", kinds.ANGLE: "angle", kinds.WHOLE: "whole"}
    named |= {kinds.POSITION: "position", kinds.ENTRIES: "entries", FORM: "form", PLACE: "place", DIRECTION: "place"}
    classes = {kinds.SquareKind: "square", kinds.VectorKind: "vector", kinds.MatrixKind: "matrix"}
    classes |= {kinds.FamilyKind: "family", kinds.EquationKind: "equation", kinds.AnyKind: "value"}
    return named.get(kind) or next((name for each, name in classes.items() if isinstance(kind, each)), "")
