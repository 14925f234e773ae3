"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "chain by rows": "The rows sum to 1, so work with the transpose, and call it $P$.",
    "start steady": "A steady state has $Pq = q$, so reduce $P − I$.",
    "scale to probabilities": "This solves $(P − I)q = 0$. Divide it by the sum of its entries, ${total}$.",
    "check steady": "Check: $Pq = q$, and the entries of $q$ add up to 1. ✓",
    "shares of classes": "Write the start as a combination of the steady states and the columns of $P − I$, whose part "
    "dies away. The steady states have the weights:",
}
