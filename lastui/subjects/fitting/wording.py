"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "design matrix": "Each row of $A$ holds the functions at one point, and $b$ the values to be met.",
    "fitted": "The solution holds the coefficients: $f = {terms} = {polynomial}$",
    "exact fit": "It passes through every point.",
    "residuals": "The squares of the misses add up to ${total}$. The misses are:",
    "normal equations": "Form the normal equations $A{mark}Ax = A{mark}b$.",
    "check normal equations": "Check: $b − Ax$ is perpendicular to every column of $A$. ✓",
}
