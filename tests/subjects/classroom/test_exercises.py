import hashlib
from pathlib import Path

import pytest

from lastui.exact.values import leaves
from tests.support import shown, value

TOPICS = ("product", "det", "inverse", "rref", "system", "nullspace", "eigen")  # the rest are in test_topics.py
QUESTIONS = {"product": "mul(Q[1], Q[2])", "inverse": "inv(Q)", "system": "solve(Q)"}


@pytest.mark.parametrize("topic", TOPICS)
@pytest.mark.parametrize("size", [2, 3, 4])
def test_exercises_are_small_and_their_answers_right(topic, size):
    for exercise in value(f'worksheet("{topic}", count=6, size={size}, seed=1)')["exercises"].items:
        question = QUESTIONS.get(topic, f"{topic}(Q)")
        assert value(f"check({question}, X)", Q=exercise["question"], X=exercise["answer"])["correct"]
        for matrix in leaves(exercise["question"]):
            assert all(entry.q == 1 and abs(entry) <= 12 for entry in matrix.entries)
            assert not value("istriangular(A)", A=matrix)


def test_systems_come_in_all_three_kinds():
    exercises = value('worksheet("system", count=3, seed=5)')["exercises"].items
    assert {exercise["answer"]["kind"] for exercise in exercises} == {"unique", "infinite", "none"}


def test_a_seed_gives_the_same_questions_everywhere():
    questions = [shown(f'worksheet("{topic}", count=3, seed=2026).exercises[3].question') for topic in TOPICS]
    assert hashlib.sha256("\n".join(questions).encode()).hexdigest()[:16] == "77ca5c6ef3c031bf"


def test_a_worksheet_is_a_whole_document_with_the_key_apart():
    value('save(worksheet("rref", count=2, seed=1, steps=true), "w.tex")')
    text = Path("w.tex").read_text()
    places = [
        text.index(part)
        for part in ("\\documentclass", "Exercise 2", "\\newpage", "Answer key", "Worked", "\\leftarrow")
    ]
    assert places == sorted(places)
    assert "Worked" not in shown('worksheet("rref", count=2, seed=1)', "markdown")


def test_two_bases_are_shown_by_their_names():
    assert "D:" in shown('exercise("transition", seed=1).question', "pretty")
