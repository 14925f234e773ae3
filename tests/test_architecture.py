"""The walkthrough of docs/architecture.md, followed in a copy of the source."""

import re
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

ROOT = Path(__file__).parent.parent
PIECES = re.findall(r"```python\n# (\w+\.py)\n(.*?)```", (ROOT / "docs/architecture.md").read_text("utf-8"), re.DOTALL)
IMPORTS = {
    "values.py": """
from collections.abc import Iterator
from lastui.display.blocks import Block, Formula
from lastui.display.composer import Composer
from lastui.exact.matrix import Matrix
from lastui.exact.values import Record
""",
    "operations.py": "from lastui.subjects.arithmetic.values import Halves\n",
    "markers.py": """
from lastui.marking.rules import marks
from lastui.marking.factors import factors_in
from lastui.marking.faults import same
from lastui.subjects.arithmetic.values import Halves
""",
    "exercises.py": "",
}


def sources(folder):
    files = [*folder.glob("lastui/**/*.py"), *folder.glob("docs/*.md")]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def run(module, *arguments):
    """From the copy, which is the working folder."""
    return subprocess.check_output([sys.executable, "-m", module, *arguments], encoding="utf-8").strip()


lastui = partial(run, "lastui")


def test_a_new_operation_stays_in_its_subject(tmp_path):
    for part in ("lastui", "docs"):
        shutil.copytree(ROOT / part, tmp_path / part)
    for name, piece in PIECES:
        path = tmp_path / "lastui/subjects/arithmetic" / name
        text = path.read_text("utf-8") if path.exists() else ""
        is_entry = name == "wording.py"
        path.write_text(text.removesuffix("}\n") + piece + "}\n" if is_entry else text + IMPORTS[name] + piece, "utf-8")
    run("docs.generate")

    changed = {name for name, _ in sources(tmp_path).items() - sources(ROOT).items()}
    assert len(PIECES) == 5
    assert changed == {"lastui/index.py", "docs/operations.md", *(f"lastui/subjects/arithmetic/{n}" for n, _ in PIECES)}

    question = "halves([1 2; 4 3])"
    assert lastui(f"{question}.skew") == "[0, -1; 1, 0]"
    worked = lastui("--format=pretty", "--steps", question)
    assert "Take S = (A + Aᵀ)/2" in worked and "K = ⎡ 0  −1 ⎤" in worked

    lastui("--workspace=kept", f"H = {question}")
    assert lastui("--workspace=kept", "--format=pretty", "H") == lastui("--format=pretty", question)

    assert lastui(f"check({question}, [1 3 0 -1; 3 3 1 0]).correct") == "true"
    assert "S is not symmetric" in lastui(f"check({question}, [1 2; 4 3], [0 0; 0 0]).reason")
    assert lastui('E = exercise("halves", seed=1); check(E, halves(E.question)).correct').endswith("true")
    assert "S + K" in lastui('worksheet("halves", count=2, seed=1)')
