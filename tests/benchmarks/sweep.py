"""Every operation on every kind of entry at sizes 2 to 4. It prints what is slow, long or faulty, and a count.

`python -m tests.benchmarks.sweep qr svd surds 3` runs only the operations, kinds and sizes that are named.
"""

import os
import random
import re
import signal
import sys
from collections import Counter
from itertools import product

from lastui.catalogue.entries import CATALOGUE
from lastui.display import output
from lastui.errors import LastuiError
from lastui.evaluator.session import Session
from tests.benchmarks.measuring import heading, row
from tests.support import kind_name

SECONDS, LINES, WIDTH = 1, 48, 80
SIZES = ("2", "3", "4")
# As on a whiteboard, a matrix has as many of these as it has rows and one more, and small integers elsewhere.
KINDS = {
    "integers": "7 -5 12 9",
    "fractions": "1/2 -2/3 5/7 3/4",
    "decimals": "0.5 -1.25 0.3 2.71",
    "complex": "i 1+i 2-3i -2i",
    "surd": "sqrt(2) 1+sqrt(2) -3sqrt(2)",
    "surds": "sqrt(2) sqrt(3) 1+sqrt(5)",
    "nested": "sqrt(2+sqrt(2)) sqrt(2) sqrt(1+sqrt(3))",
    "roots": "2^(1/3) root(x^3-x-1,1)",
    "pi": "pi 2pi 1-pi",
    "parameter": "k k+1 2k",
    "parameters": "a b c a-b",
    "radicands": "abs(a) sqrt(1-b^2) a b",
    "functions": "exp(t) cos(t) sin(t)",
    "powers": "2^n 3^n (-1)^n",
    "mixed": "a sqrt(2)*b b+i",
    "prime": "7 5 12 9",
    "composite": "7 5 11 9",
}
MODULI = {"prime": " mod 13", "composite": " mod 12"}
# A and B are square, S is symmetric, W is wide, T is tall, u and v are vectors, and x is one entry.
OPERANDS = {"matrix": "A", "square": "A", "form": "S", "family": "A", "entries": "A", "value": "A", "vector": "u"}
OPERANDS |= {"place": "u", "number": "x", "angle": "x", "position": "1"}
CALLS = {
    **dict.fromkeys(["rref", "ref", "nullspace", "rankform", "isonto"], ("A", "W")),
    **dict.fromkeys(["pinv", "qr", "svd", "gramschmidt", "projector", "perp"], ("A", "T")),
    **dict.fromkeys(["eigen", "diagonalize", "sqrtm", "isposdef"], ("A", "S")),
    **dict.fromkeys(["dot", "cross", "distance", "cosine", "angle", "line"], ("u, v",)),
    **dict.fromkeys(["add", "sub", "mul", "hadamard", "kron", "augment", "transition"], ("A, B",)),
    **dict.fromkeys(["coords", "inspan"], ("u, A",)),
    **dict.fromkeys(["swaprows", "swapcols"], ("A, 1, 2",)),
    **dict.fromkeys(["addrow", "addcol"], ("A, 1, 2, x",)),
    **dict.fromkeys(["dsolve", "rsolve"], ("A", "A, u")),
    **dict.fromkeys(["diff", "integrate"], ("A, t",)),
    **dict.fromkeys(["roots", "factor"], ("charpoly(A)",)),
    **dict.fromkeys(["islinear", "matrixof"], ("linearmap(A)",)),
    "solve": ("A, u",),
    "lstsq": ("A, u", "T, u"),
    "project": ("u, T",),
    "intersect": ("T, B",),
    "nearest": ("u, line(v, u + u)",),
    "plane": ("u, normal=v",),
    "power": ("A, 5", "A, -2", "A, n"),
    "expm": ("A*t",),
    "norm": ("u", "A", "A, 2"),
    "cholesky": ("S", "A^T*A"),
    "fit": ("P", "P, {1, exp(x)}"),
    "conic": ("x*y^2 + y*z + 2z^2 - y = 1, unknowns=(y, z)",),
    "quadric": ("x*y^2 + y*z + 2z^2 - w^2 = 1, unknowns=(w, y, z)",),
    "root": ("z^3 - x*z - 1, 1",),
    "steady": ("[1 - x/20, 1/2; x/20, 1/2]",),
    "exp": ("x",),
    "wronskian": ("x*t, t^2, exp(t)",),
    "compare": ("det(A)", "inv(A)"),
    "check": ("inv(A), B", "rref(A), B", "eigenvalues(A), 1, 2"),
    "checksteps": ("A, B",),
    "rowops": ('A, "R2 - 3R1"',),
    "subs": ("A, a=2, k=2, t=1, n=3",),
}


def literal(rows):
    return "[" + "; ".join(", ".join(line) for line in rows) + "]"


def operands(kind, size, seed):
    draw = random.Random(f"{kind} {size} {seed}")
    special = KINDS[kind].split()

    def rows(height, width):
        entries = [str(draw.choice([-2, -1, 0, 1, 1, 2, 3])) for _ in range(height * width)]
        for turn, place in enumerate(draw.sample(range(height * width), min(height, width) + 1)):
            entries[place] = special[turn % len(special)]
        return [entries[start : start + width] for start in range(0, len(entries), width)]

    shapes = {"A": (size, size), "B": (size, size), "W": (size, size + 1), "T": (size, size - 1), "P": (size, 2)}
    values = {name: rows(*shape) for name, shape in (shapes | {"u": (size, 1), "v": (size, 1)}).items()}
    values["S"] = [[values["A"][min(i, j)][max(i, j)] for j in range(size)] for i in range(size)]
    return {name: literal(value) for name, value in values.items()} | {"x": f"({special[0]})"}


def calls(entry):
    """Its operands as they are written. An operation that takes no entries, such as `identity`, has no call."""
    kinds = [kind_name(operand.kind) for operand in entry.operands if not operand.is_optional]
    usual = [", ".join(OPERANDS[kind] for kind in kinds)] if kinds and set(kinds) <= set(OPERANDS) else []
    return CALLS.get(entry.name, usual)


def statement(name, call, kind, size, seed=0):
    values = operands(kind, int(size), seed)
    written = re.sub(r"(?<![\w^(])x\b|(?<![\w^])[ABSWTPuv]\b", lambda found: values[found[0]], call)
    return f"{name}({written}){MODULI.get(kind, '')}"


def offence(source):
    try:
        lines = output.rendered(Session({}).last(source, False), "pretty", width=WIDTH, most_lines=LINES).splitlines()
    except LastuiError as error:
        return f"fault: {error.message}" if error.kind == "internal" else ""
    except Exception as error:
        return f"fault: {error!r:.80}"
    filled = sum(max(1, -(-len(line) // WIDTH)) for line in lines)
    return f"long: {filled} lines" if filled > LINES else ""


def judged(source):
    """In a child, since only a signal stops FLINT. The limit is on processor time, so a busy machine is no matter."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        signal.setitimer(signal.ITIMER_PROF, SECONDS)
        os.write(writing, offence(source).encode())
        os._exit(0)
    os.close(writing)
    with open(reading) as pipe:
        verdict = pipe.read()
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return "slow" if code == -signal.SIGPROF else f"fault: signal {-code}" if code else verdict


def offenders(*only):
    """An operation that is slow at one size is counted as slow at the larger ones, without being run."""
    names, kinds, sizes = ([each for each in every if each in only] or every for every in (CATALOGUE, KINDS, SIZES))
    for entry in CATALOGUE.values():  # so that no child pays for imports
        if entry.group != "Files":
            offence(entry.example)
    heading("Offence", "Kind", "Size", "Statement")
    counts = {size: Counter() for size in sizes}
    for name in names:
        for call, kind in product(calls(CATALOGUE[name]), kinds):
            verdict = ""
            for size, source in {size: statement(name, call, kind, size) for size in sizes}.items():
                if verdict != "slow" and (verdict := judged(source)):
                    row(verdict, kind, size, f"`{source}`")
                counts[size][verdict.partition(":")[0]] += 1
    for size, n in counts.items():
        print(f"Size {size}, {n.total()} jobs: {n['slow']} slow, {n['long']} long, {n['fault']} faulty")


if __name__ == "__main__":
    offenders(*sys.argv[1:])
