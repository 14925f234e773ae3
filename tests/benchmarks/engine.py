"""Times inside one process, after the imports."""

import subprocess
import sys
import time
from functools import partial

from flint import fmpq_mat

from lastui.algorithms.kernels import rational
from lastui.display import output
from lastui.evaluator.session import Session
from tests.benchmarks.measuring import heading, median_seconds, row

SYMPY_PATIENCE = 30
SYMPY_JORDAN = (
    "import sympy, time; A = {}; start = time.perf_counter(); A.jordan_form(); print(time.perf_counter() - start)"
)


def answered(source):
    return output.rendered(Session().last(source), "pretty")


def largest_factor(matrix):
    """A random matrix usually has an irreducible polynomial, but now and then one is as easy as an exercise."""
    return max(factor.degree() for factor, _ in Session().last(matrix).value.parts[0].charpoly().factor()[1])


def sympy_jordan(matrix):
    source = "sympy." + output.rendered(Session().last(matrix), "sympy")
    try:
        done = subprocess.run(
            [sys.executable, "-c", SYMPY_JORDAN.format(source)], capture_output=True, timeout=SYMPY_PATIENCE
        )
    except subprocess.TimeoutExpired:
        return f"over {SYMPY_PATIENCE} s"
    return "fails" if done.returncode else f"{float(done.stdout):.1f} s"


def eigenvalues():
    """The slowest of five matrices, each run once, since roots that are already known would be quicker."""
    answered("svd([1 2 3; 4 5 7; 1 0 1])")
    heading("Job", "lastui", "At most", "SymPy's `jordan_form`")
    jobs = [
        ("eigen", 3, 0.1),
        ("jordan", 3, 0.1),
        ("eigen", 4, 0.1),
        ("jordan", 4, 0.1),
        ("eigen", 20, 2),
        ("svd", 3, 1),
    ]
    for number, (name, size, target) in enumerate(jobs):
        matrices = [f"random({size}, {size}, seed={10 * number + seed})" for seed in range(5)]
        slowest = max(median_seconds(partial(answered, f"{name}({matrix})"), rounds=1) for matrix in matrices)
        row(
            f"`{name}`, {size}×{size}",
            f"{slowest * 1000:.0f} ms",
            f"{target} s",
            sympy_jordan(max(matrices, key=largest_factor)) if name == "jordan" else "",
        )


def pictures():
    def processor_seconds(session, source):
        start = time.process_time()
        output.rendered(session.last(f"plot({source})"), "pretty")
        return time.process_time() - start

    answered("plot([1 2; 3 4])")
    heading("`plot` of", "lastui", "At most")
    large = ("random(1000, 1000, seed=1)", "hilbert(1000)", "identity(1000)")
    for source in (*large, "[2 1; 1 3]", "svd([2 1; 1 3])", "dsolve([1 2; 3 2], (0, -4))"):
        session = Session()
        session.last(f"A = {source}")
        times = sorted(processor_seconds(session, "A" if source in large else source) for _ in range(3))
        row(f"`{source}`", f"{times[1]:.2f} s", "1 s" * (source in large))


def thresholds():
    cutoffs = (4, 8, 16, 32, 64, 128)
    heading("128×128, cutoff", *cutoffs)
    session = Session()
    session.last("A = random(128, 128, min=-99, max=99, seed=1)")
    for method in ("strassen", "winograd"):
        calls = (partial(session.last, f"mul(A, A, method={method}, cutoff={cutoff})") for cutoff in cutoffs)
        row(method, *(f"{median_seconds(call):.2f} s" for call in calls))
    print()
    sizes = (30, 60, 100, 140)
    heading("Inverse, size", *sizes)
    matrices = [session.last(f"random({size}, {size}, min=-99, max=99, seed=1)").value.parts[0] for size in sizes]
    for name, invert in (
        ("FLINT", fmpq_mat.inv),
        ("modular, reduced", lambda m: rational.RationalKernel(m).modular_inverse().parts),
    ):
        row(name, *(f"{median_seconds(partial(invert, matrix), 5) * 1000:.1f} ms" for matrix in matrices))
