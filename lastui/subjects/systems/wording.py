"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "last equation": "The last row says ${left}·{unknown} = {right}$.",
    "contradiction at": "For $k = {root}$ this is $0 = {side}$, so there is no solution.",
    "free unknown at": "For $k = {root}$ this is $0 = 0$, so ${unknown}$ is free, and there are infinitely many.",
    "unique elsewhere": "For any other $k$ each unknown has a pivot, so there is exactly one.",
    "already there": "The matrix is in this form already.",
    "leading entries": "The leading entries stand at: {places}.",
    "is echelon": "Each is to the right of the one above, and any zero rows come last.",
    "is reduced": "Each is 1, alone in its column and to the right of the one above, and any zero rows come last.",
    "breaks form": "But {reason}.",
    "start system": "Write the augmented matrix.",
    "contradiction": "Row {number} says $0 = {total}$, so there is no solution.",
    "free unknowns": "Without a pivot, and so free: {names}.",
    "no free unknowns": "Every unknown has a pivot, so there is one solution.",
    "substitute upwards": "Substitute back, from the last row up.",
    "substitute with zeros": "For one solution, set the free unknowns to 0 and substitute back.",
    "substitute for direction": "For the direction of ${name}$, set it to 1, the other free unknowns and the "
    "right side to 0, and substitute back.",
    "cramer": "By Cramer's rule each unknown is a determinant over that of the matrix, $det = {terms} = {total}$",
    "cramer column": "With the right side in column {number}, $det = {terms} = {part}$, so "
    "${name} = {part/pivot} = {total}$",
    "times inverse": "Now $x = A⁻¹b$.",
    "check solution": "Check: $Ax$ is the right side. ✓",
    "check general solution": "Check: $Ax$ is the right side, and $A$ sends each direction to 0. ✓",
}
