import re
import subprocess
import sys
from pathlib import Path

import pytest

import lastui
from lastui.catalogue.entries import CATALOGUE, find
from lastui.cli.arguments import FORMATS
from lastui.display import output
from lastui.display.wording import WORDING
from lastui.errors import LastuiError
from tests.support import answer, value

OPERANDS = [
    "[1 2; 3 4]",
    "[1 2 3]",
    "(0, 0)",
    "[k 1; 1 k]",
    "2",
    "-1",
    '"a"',
    "true",
    "lu([1])",
    "[]",
    "I",
    "acos(1/3)",
]


@pytest.mark.parametrize("name", CATALOGUE)
def test_the_example_runs_in_every_format(name):
    example = CATALOGUE[name].example
    worked = answer(example, steps=True)
    assert name == "compare" or worked.value == value(example)
    for form in FORMATS:
        try:
            text = output.rendered(worked, form)
        except LastuiError:
            assert form == "csv"
        else:
            assert text and (form not in ("ascii", "latex") or text.isascii())


@pytest.mark.parametrize("name", CATALOGUE)
def test_any_operands_give_a_value_or_a_clear_error(name):
    calls = [f"{name}({a})" for a in OPERANDS] + [f"{name}({a}, {b})" for a in OPERANDS for b in OPERANDS]
    for call in calls + [f"{name}([1 2; 3 4], {a}, {a})" for a in OPERANDS]:
        try:
            assert output.rendered(answer(call, steps=True), "pretty")
        except LastuiError as error:
            assert error.hint, call


def test_every_name_and_alias_leads_to_its_own_entry():
    assert all(find(word.upper()) is entry for entry in CATALOGUE.values() for word in (entry.name, *entry.aliases))


def test_no_wording_is_left_over():
    source = "".join(p.read_text() for p in Path(lastui.__file__).parent.rglob("*.py") if p.stem != "wording")
    composed = re.compile(
        r"(divide|strassen|winograd) (products|sums)|(zero|multiple|expand) (row|column)|.* after swaps"
        r"|(check )?(flow|recurrence) .*"
    )
    assert [kind for kind in WORDING if f'"{kind}"' not in source and not composed.fullmatch(kind)] == []


def test_random_is_the_same_everywhere():
    assert output.rendered(answer("random(2, 3, seed=7)"), "plain") == "[-5, 9, 8; 2, -7, -3]"
    assert value("A = random(10, 10, min=1, max=100, distinct=true); ones(1, 10) * A * ones(10, 1) == 5050")


def test_a_short_call_imports_only_the_operations_that_it_needs():
    script = "import sys, lastui; lastui.evaluate('inv([1 2; 3 4])'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split()
    assert [name for name in modules if name.endswith(".operations") and ".subjects." in name] == [
        "lastui.subjects.determinants.operations"
    ]
