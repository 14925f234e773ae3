"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "self-adjoint": "$A{mark} = A$, so $A$ has an orthonormal basis of eigenvectors.",
    "normal matrix": "$AA{mark} = A{mark}A$, so $A$ is normal and has an orthonormal basis of eigenvectors.",
    "orthogonalise eigenspace": "The eigenvectors for $λ = {total}$ are not perpendicular, so apply Gram–Schmidt.",
    "perpendicular eigenvectors": "Eigenvectors for different eigenvalues are perpendicular. Divide each of these "
    "columns by its length.",
    "spectral factors": "They are the columns of $Q$, in the order of the eigenvalues in $D$.",
    "check spectral": "Check: $AQ = QD$ and $Q{mark}Q = I$ ✓",
    "check unit eigenvectors": "Check: $AQ = QD$, and each column of $Q$ has length 1. ✓",
    "matrix of form": "The squares give the diagonal, and half of each cross term stands on either side of it.",
    "check form": "Check: $xᵀAx = {polynomial}$ ✓",
    "form of matrix": "Multiply each entry by the variables of its row and its column: $xᵀAx = {polynomial}$",
    "start congruence": "Make the matrix diagonal, following each row operation by the same one on the columns. That "
    "is a change of variables, so it keeps the signs.",
    "check congruence": "Check: with the column operations in $P$, $P{mark}AP$ is this diagonal matrix. ✓",
    "count signs": "Count the signs on the diagonal: {positive} positive, {negative} negative, {zero} zero.",
    "definiteness": "So the form is {noun}.",
    "start ldl": "Eliminate without swaps, and keep the multipliers for $L$.",
    "ldl factors": "$L$ holds the multipliers and $D$ the pivots.",
    "check ldl": "Check: $LDL{mark} = A$ ✓",
}
