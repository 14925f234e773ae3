"""Corrupt any one part of an accepted answer, in any of its forms and under any operation, and it fails."""

import re

import pytest
from flint import fmpq
from hypothesis import given, settings
from hypothesis import strategies as st

from lastui.catalogue.entries import CATALOGUE
from lastui.exact.angles import Arccosine
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.values import Cases, Labelled, Listing, Record, Summary
from tests.subjects.classroom.accepted import FORMS
from tests.support import value

SLIPS = st.sampled_from(["1/7", "-11", "97i", "sqrt(5)/3", "10^-30"]).map(value)
EXTRAS = [("", "99"), ("", "(5, 77)"), ("", "[5 77; 8 13]"), ("", '"maybe"'), ("W", "[5 77; 8 13]"), ("junk", "1")]
NOT_QUESTIONS = ("Classroom", "Files")
# Two differ each time, the vectors that extend adds are free, and only the formula of a map can be typed.
LEFT_OUT = ("random", "compare", "extend", "linearmap")


def corruptions(part, slip):
    """Every entry, every word, every item and the shape, one at a time."""
    if isinstance(part, bool):
        yield not part
    elif isinstance(part, str):
        yield from (f"not {part}", f"{part} or not")
    elif isinstance(part, Scalar):
        yield from (part + slip, Matrix([[part, slip + 50]]))
    elif isinstance(part, Arccosine):
        yield Arccosine(part.cosine / 2)
    elif isinstance(part, Matrix):
        for place in range(part.height * part.width):
            entries = [entry + slip * int(n == place) for n, entry in enumerate(part.entries)]
            yield Matrix(entries[start : start + part.width] for start in range(0, len(entries), part.width))
        yield Matrix([*part.rows, [fmpq(n * n + 41) for n in range(part.width)]])
        yield Matrix([*row, fmpq(n * n + 41)] for n, row in enumerate(part.rows))
    elif isinstance(part, Listing):
        for place, item in enumerate(part.items):
            for wrong in corruptions(item, slip):
                yield type(part)([*part.items[:place], wrong, *part.items[place + 1 :]])
        yield type(part)([*part.items, fmpq(99)])
    elif isinstance(part, Record):
        for name, field in part.fields.items():
            if name != "picture":  # which its class decides
                yield from (part.of_fields({**part.fields, name: wrong}) for wrong in corruptions(field, slip))
        yield (type(part) if isinstance(part, Labelled) else Summary).of(**part.fields, junk=fmpq(1))


def verdict(question, parts):
    written = ", ".join(f"{name}{'=' * bool(name)}Part{place}" for place, (name, _) in enumerate(parts))
    return value(f"check({question}, {written})", **{f"Part{place}": part for place, (_, part) in enumerate(parts)})


def assert_only_this_passes(question, parts, slip):
    assert verdict(question, parts)["correct"], verdict(question, parts)["reason"]
    wrong_answers = [[*parts, (name, value(text))] for name, text in EXTRAS]
    for place, (name, part) in enumerate(parts):
        changes = [("junk", part), *((name, wrong) for wrong in corruptions(part, slip))]
        wrong_answers += ([*parts[:place], change, *parts[place + 1 :]] for change in changes)
    for wrong in wrong_answers:
        assert not verdict(question, wrong)["correct"], wrong


def read(text):
    name, _, written = text.rpartition("=")
    return name, written if re.fullmatch("[a-z]{2,}", written) and written != "false" else value(written)


@pytest.mark.parametrize(("question", "form"), [(question, form) for question in FORMS for form in FORMS[question]])
@settings(max_examples=2)
@given(slip=SLIPS)
def test_every_form_of_answer(question, form, slip):
    assert value(f"check({question}, {form.replace(' ; ', ', ')})")["correct"]
    assert_only_this_passes(question, [read(text) for text in form.split(" ; ")], slip)


@pytest.mark.parametrize(
    "name", [name for name, entry in CATALOGUE.items() if entry.group not in NOT_QUESTIONS and name not in LEFT_OUT]
)
@settings(max_examples=2)
@given(slip=SLIPS)
def test_every_operation_with_its_own_result(name, slip):
    question = CATALOGUE[name].example
    if not isinstance(result := value(question), Cases):
        assert_only_this_passes(question, [("", result)], slip)
