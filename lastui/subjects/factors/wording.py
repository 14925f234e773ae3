"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "check lu": "Check: $PA = LU$ ✓",
    "start elementary": "Reduce the matrix to the identity, one row operation at a time.",
    "undo operations": "Undo each operation, in the same order, on an identity matrix.",
    "elementary matrix": "${name}$ does ${operation}$",
    "check elementary": "Check: their product, from left to right, is $A$. ✓",
    "start rank form": "Put the identity beside the matrix, and reduce the left half.",
    "rank form factors": "$U$ is the right half. $V$ does the column operations: its first columns pick out the pivot "
    "columns, and any others are a basis of the null space.",
    "check rank form": "Check: $UAV$ has the identity of size {count}, the rank, in its corner. ✓",
    "start hermite": "Put the identity beside the matrix. In each column, run Euclid's algorithm with whole multiples "
    "of rows, and then reduce the entries above the pivot.",
    "hermite factors": "The left half is $H$ and the right half $U$.",
    "check hermite": "Check: $UA = H$ and $det(U) = ±1$ ✓",
    "start smith": "Bring the smallest entry to the corner, and reduce its row and column with whole multiples. Repeat "
    "until it stands alone and divides all the rest.",
    "does not divide": "${pivot}$ does not divide ${total}$, so bring that entry into the corner's row.",
    "smith factors": "This is $S$. The row operations on an identity give $U$, and the column operations give $V$.",
    "check smith": "Check: $UAV = S$, and $U$ and $V$ have determinant $±1$. ✓",
}
