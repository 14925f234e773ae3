"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "signed minor": "The cofactor is the minor with the sign of its place: ${name} = {terms} = {total}$",
}
