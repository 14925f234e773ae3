"""Coordinates in a basis, and the matrix that changes them to another."""

from __future__ import annotations

from typing import Any

from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.values import Value
from lastui.operations.catalogue import Call, operation
from lastui.operations.families import GROUP, VARIABLE
from lastui.operations.members import families_in, non_empty
from lastui.subjects.spaces import families


@operation(
    GROUP,
    "coords",
    "v:family B:family more:family*",
    "Coordinates of v in the basis B",
    "coords((5, 1), {(1, 1), (1, -1)})",
    aliases="coordinates",
    options=VARIABLE,
    topics="coordinate vector, components",
    modulo="prime",
)
def coordinates(call: Call, target: Value, *given: Value, **options: Any) -> Matrix:
    base, targets = map(non_empty, families_in(call, given, target=target, **options))
    return families.coordinates(targets, base._replace(letter="b"), call.work)


@operation(
    GROUP,
    "transition",
    "B:family? D:family?",
    "Change of basis: takes coordinates in the first basis to those in the second",
    "transition(from={(1, 2), (3, 5)}, to={(1, 1), (0, 1)})",
    aliases="changeofbasis changebasis",
    options=f"from:family to:family {VARIABLE}",
    topics="change of basis, change of coordinates, transition matrix",
    modulo="prime",
)
def transition(
    call: Call, *bases: Value, from_: Value | None = None, to: Value | None = None, **options: Any
) -> Matrix:
    if bases and from_ is None and (to is None or len(bases) == 1):
        from_, to, *_ = (*bases, to)
    elif bases or (from_ is None and to is None):
        raise LastuiError("syntax", "transition takes one basis or two", "Write transition(from=B, to=D).")
    old, new = families_in(call, *([] if base is None else [base] for base in (from_, to)), **options)
    named = {'the "from" basis': from_, 'the "to" basis': to}
    roles = ["the standard basis" if base is None else role for role, base in named.items()]
    old, new = (
        (non_empty(family) if base is not None else families.standard(family.space))._replace(letter=letter)
        for family, base, letter in ((old, from_, "b"), (new, to, "d"))
    )
    for family, role in zip((old, new), roles):
        families.require_basis(family, role.replace("basis", "set"), call.work)
    if len(old.members) != len(new.members):
        counts = f"{roles[0]} has {counted(len(old.members), 'member')} and {roles[1]} has {len(new.members)}"
        raise LastuiError("domain", f"{counts}, so they do not span the same space", "Give two bases of one space.")
    call.work.record("start transition")
    result = families.coordinates(old, new, call.work, roles[1])
    call.work.record("transition", result)
    call.work.note(f"This matrix takes coordinates in {roles[0]} to coordinates in {roles[1]}.")
    return result
