"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "solve quadratic": "For ${polynomial}$, the quadratic formula gives ${name} = ({centre} ± {√discriminant})/2$",
    "solve linear": "${polynomial} = 0$ gives ${name} = {total}$",
    "monic factors": "With leading coefficient 1, it factors as ${polynomial}$",
    "higher factor": "${polynomial}$ does not factor any further, so its roots are found together.",
    "check roots": "Check: each makes the polynomial 0. ✓",
    "check factors": "Check: multiplied out, the factors give ${polynomial}$. ✓",
    "no root in the field": "${polynomial}$ has no root mod {modulus}.",
}
