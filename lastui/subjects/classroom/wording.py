"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "worked version": "Worked solutions, version {version}",
    "worked exercise": "{label}",
    "answer of exercise": "Answer:",
    "row operations": "Matrix {number}: {operations}",
}
