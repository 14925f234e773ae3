"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "start conic": "The terms of degree two in ${polynomial} = 0$ have the matrix $A$:",
    "no cross terms": "There is no cross term, so the axes need not turn.",
    "principal axes": "The eigenvectors at length 1, with signs that make a rotation, are the columns of $Q$. "
    "Put $({old}) = Q({new})$.",
    "without cross terms": "The cross terms go: ${polynomial} = 0$",
    "complete squares": "Complete the squares, and move the origin:",
    "squares completed": "That leaves ${polynomial} = 0$",
    "standard form": "The standard form is ${left} = {right}$: {noun}.",
    "check conic": "Check: the change of variables turns the equation into a multiple of this one. ✓",
}
