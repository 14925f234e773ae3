"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "add sizes": "Add the absolute values of the entries.",
    "add sizes by line": "Add the absolute values in each {noun}.",
    "sizes": "Take the absolute values of the entries.",
    "sum of powers": "The absolute values to the power {count} add up to ${total}$. The norm is that root of the sum.",
    "largest is norm": "The norm is the largest of these, ${total}$.",
    "largest over smallest": "Divide the largest by the smallest: $cond(A) = {part/pivot} = {total}$",
}
