"""The matrix exponential, Aⁿ and dsolve after the imports, beside SymPy."""

import subprocess
import sys
from functools import partial

from lastui.display import output
from lastui.evaluator.session import Session
from tests.benchmarks.engine import answered, largest_factor
from tests.benchmarks.measuring import heading, median_seconds, row

PATIENCE = 20
TIDY = {3: "[2 1 0; 0 2 0; 1 1 -1]", 4: "[1 -2 0 1; 2 1 0 0; 0 0 3 1; 0 0 0 3]"}
JOBS = {
    "expm({}*t)": "(A * t).exp()",
    "{}^n": "A ** Symbol('n', integer=True)",
    "dsolve({})": "x = Matrix([Function(f'x{k}')(t) for k in range(A.rows)]); dsolve(list(x.diff(t) - A * x))",
}
SYMPY = "from sympy import *; from time import time as now; t = Symbol('t'); A = {}; s = now(); {}; print(now() - s)"


def by_sympy(job, matrix):
    source = SYMPY.format(output.rendered(Session().last(matrix), "sympy"), job)
    try:
        done = subprocess.run([sys.executable, "-c", source], capture_output=True, timeout=PATIENCE)
    except subprocess.TimeoutExpired:
        return f"over {PATIENCE} s"
    return "fails" if done.returncode else f"{float(done.stdout):.2f} s"


def closed_forms():
    """Each matrix is run once, since roots that are already known would be quicker."""
    answered("dsolve([1 2 3; 4 5 7; 1 0 1])")
    heading("Job", "Tidy", "SymPy", "Random", "SymPy", "At most")
    for number, (job, theirs) in enumerate(JOBS.items()):
        for size, tidy in TIDY.items():
            matrices = [f"random({size}, {size}, seed={100 * number + seed})" for seed in range(10)]
            quick, *others = (median_seconds(partial(answered, job.format(m)), rounds=1) for m in [tidy, *matrices])
            row(
                f"`{job.format('A')}`, {size}×{size}",
                f"{quick * 1000:.0f} ms",
                by_sympy(theirs, tidy),
                f"{max(others) * 1000:.0f} ms",
                by_sympy(theirs, max(matrices, key=largest_factor)),
                "0.2 s",
            )
