"""The later chapters of a course: classroom questions after the imports, and `hermite` beside PARI/GP."""

import subprocess
from functools import partial
from statistics import median
from time import process_time

from lastui.catalogue.entries import CATALOGUE
from lastui.display import output
from lastui.evaluator.session import Session
from tests.benchmarks.measuring import heading, in_turns, row, run
from tests.benchmarks.rivals import GP, write_csv
from tests.terminal import COMMAND

SLOWEST_SHOWN = 5
NOT_QUESTIONS = ("Files", "Classroom")
HARDER = [
    "spectral([2 1 1 1; 1 2 1 1; 1 1 2 1; 1 1 1 2])",
    "spectral([1 2 0; 2 1 1; 0 1 3])",
    "spectral([2 1+i; 1-i 3])",
    "signature([0 1 2 3; 1 0 4 5; 2 4 0 6; 3 5 6 0])",
    "conic(x^2 + x*y + 2y^2 + x = 5)",
    "quadric(x^2 + x*y + 2y*z + 3z^2 + x = 1)",
    "distance(line((0, 0, 0), (1, 1, k)), line((1, 0, 0), (2, 1, 1)))",
    "nearest(line((0, 0, 0), (1, 2, 3)), line((1, 0, 2), (4, 1, 3)))",
    "steady([1 1/3 0 0 0; 0 0 1/3 0 0; 0 2/3 0 1/3 0; 0 0 2/3 0 0; 0 0 0 2/3 1])",
    "fit([0 1; 1 3; 2 4; 3 4; 4 7; 5 9], degree=3)",
    "smith(random(5, 5, seed=1))",
    "elementary(random(4, 4, seed=1))",
    "cond([1 2 3; 4 5 7; 1 0 1])",
]
# PARI/GP works by columns and from the last one, so its form of the turned matrix is ours, turned.
TURNED = "n = #A; B = matrix(n, n, r, c, A[n+1-c, n+1-r]); "
HERMITE = {
    "H alone": ("hermite(A).H[1,end]", "mathnf(B)[1,n]"),
    "H and U": ("hermite(A).U[1,end]", "mathnf(B, 1)[2][1,n]"),
}


def processor_seconds(function):
    start = process_time()
    function()
    return process_time() - start


def worked(source):
    return output.rendered(Session().last(source, True), "pretty")


def questions():
    """Each runs once, with its steps laid out as text, since roots that are already known would be quicker."""
    examples = [entry.example for entry in CATALOGUE.values() if entry.group not in NOT_QUESTIONS]
    worked("svd([1 2 3; 4 5 7; 1 1 1])")
    times = {source: processor_seconds(partial(worked, source)) for source in [*examples, *HARDER]}
    heading(f"The slowest of {len(times)}", "lastui", "At most")
    for source in sorted(times, key=times.get, reverse=True)[:SLOWEST_SHOWN]:
        row(f"`{source}`", f"{times[source] * 1000:.0f} ms", "0.1 s")


def hermite():
    write_csv("integer", 100, 100)
    gp, session = ["gp", "-q", "-f", "-s", "1G"], Session()
    session.last('A = load("a.csv"); hermite(A).U[1,1]')
    heading("`hermite`, integer 100×100", "lastui", "PARI/GP", "Ratio", "At most")
    for job, (ours, pari) in HERMITE.items():
        timed = GP.format(f"{TURNED}vecsort(vector(5, k, t = getabstime(); {pari}; getabstime() - t))[3]")
        inside = median(processor_seconds(partial(session.last, ours)) for _ in range(5))
        theirs = int(subprocess.run(gp, input=timed, capture_output=True, text=True).stdout) / 1000
        row(f"{job}, the calculation", f"{inside:.3f} s", f"{theirs:.3f} s", f"{inside / theirs:.2f}", 1)
        contenders = [partial(run, [COMMAND, 'A = load("a.csv")', ours]), partial(run, gp, GP.format(TURNED + pari))]
        mine, other = in_turns(contenders, rounds=5)
        assert mine.output == other.output, job
        figures = (f"{each.seconds:.3f} s" for each in (mine, other))
        row(f"{job}, the whole process", *figures, f"{mine.seconds / other.seconds:.2f}", "")
