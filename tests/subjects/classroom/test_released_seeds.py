"""Teachers keep seeds. These digests of questions and answers were taken from the first release."""

import hashlib
import json

import pytest

from lastui.display import output
from tests.support import answer

DIGESTS = {
    "product": "f26616032433f5b2",
    "det": "da1c612941cce6e0",
    "inverse": "e42c6326a0e0d488",
    "rref": "94c314d93a63cb10",
    "system": "854c8d784cd55397",
    "nullspace": "31837a37b5755ec7",
    "eigen": "b800d8b44f791531",
}


@pytest.mark.parametrize("topic", DIGESTS)
def test_old_seeds_give_their_old_exercises_and_sheets(topic):
    calls = [f'exercise("{topic}", size={size}, seed={seed})' for size in (2, 3, 4, 5) for seed in (0, 7, -3)]
    calls += [f'exercise("{topic}", seed=1, kind="none")', f'worksheet("{topic}", seed=11)']
    calls += [f'worksheet("{topic}", count=25, size=2, seed=2026, steps=true)']
    values = [output.as_json(answer(call), None, False) for call in calls]
    assert hashlib.sha256(json.dumps(values).encode()).hexdigest()[:16] == DIGESTS[topic]
