"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "leading pivots": "The matrix equals $A{mark}$, so it is positive definite if every pivot is positive.",
}
