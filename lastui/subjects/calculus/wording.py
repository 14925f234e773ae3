"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "derivative": "Derivative {count} by ${letter}$, entry by entry:",
    "antiderivative": "An antiderivative of ${integrand}$ in ${letter}$ is ${total}$",
    "check antiderivative": "Check: its derivative is the integrand. ✓",
    "at the limits": "It is ${high}$ at ${end}$ and ${low}$ at ${start}$, and the difference is ${total}$",
    "integral": "The integral of ${integrand}$ from ${start}$ to ${end}$ is ${total}$",
    "wronski matrix": "Each row is the derivative by ${letter}$ of the row above it.",
    "wronski columns": "The Wronskian of vector functions is the determinant of these columns.",
}
