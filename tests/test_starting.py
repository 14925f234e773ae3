"""What is loaded on demand is found, and behaves as if it had been there from the start."""

import subprocess
import sys
from pathlib import Path

import pytest

from docs.generate import index_source
from lastui import index


def test_the_index_is_current():
    assert Path(index.__file__).read_text(encoding="utf-8") == index_source(), "run python docs/generate.py"


def loaded_by(statement):
    call = f"oneshot.run(arguments.parse([{statement!r}]))"
    script = f"import sys; from lastui.cli import arguments, oneshot; {call}; print(*sys.modules)"
    *printed, modules = subprocess.check_output([sys.executable, "-c", script], text=True).splitlines()
    return printed, {name.removeprefix("lastui.") for name in modules.split()}


def test_a_plain_inverse_loads_no_roots_functions_cases_layout_or_marking():
    printed, modules = loaded_by("inv([1 2; 3 4])")
    assert printed == ["[-2, 1; 3/2, -1/2]"]
    assert not modules & {
        "exact.radicals",
        "exact.functions",
        "algorithms.cases.loci",
        "display.blocks",
        "display.wording",
        "engine.records",
        "marking.attempt",
    }


@pytest.mark.parametrize("source", ["lu([1 2; 3 4])", "rank([1 2; 3 4])", "solve([1 2; 3 4], (1, 2))", "[1 2]*[3; 4]"])
def test_a_rational_question_loads_no_markers_and_no_functions(source):
    assert not loaded_by(source)[1] & {"marking.attempt", "exact.functions"}


def test_a_late_name_loads_only_its_own_operations():
    _, modules = loaded_by("smith([2 4; 6 8])")
    assert "subjects.factors.operations" in modules and not modules & {"subjects.conics", "subjects.dynamics"}


@pytest.mark.parametrize("source", ["norm([angle((1, 0), (1, 1)); 0])", "cholesky([pi^2])", "cholesky([exp(2)])"])
def test_rules_are_registered_before_their_atoms_exist(source):
    everything = subprocess.check_output([sys.executable, "-c", f"{EAGER}; run(parse([{source!r}]))"], text=True)
    assert loaded_by(source)[0] == everything.splitlines()


EAGER = (
    "from lastui.catalogue.entries import CATALOGUE; list(CATALOGUE.values()); import lastui.exact.functions;"
    "from lastui.cli.oneshot import run; from lastui.cli.arguments import parse"
)
