"""What each kind of step says. `$…$` is a formula, and `{name}` a fact that was recorded."""

STEPS = {
    "kronecker blocks": "Replace each entry of $A$ by that multiple of $B$.",
    "kronecker block": "Block ({row},{column}) is ${terms}$",
    "entrywise": "Work entry by entry.",
    "transpose": "Write each row as a column.",
    "conjugate transpose": "Write each row as a column, and conjugate every entry.",
}
