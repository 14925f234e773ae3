"""Several names on the left: `P, D = diagonalize(A)`, `[L, U, P] = lu(A)` and MATLAB's `[V, D] = eig(A)`."""

from collections.abc import Mapping, Sequence

from lastui.catalogue.conversions import field_of
from lastui.catalogue.entries import operation_of
from lastui.catalogue.scope import Scope
from lastui.errors import LastuiError, counted
from lastui.exact.matrix import Matrix
from lastui.exact.values import Cases, Factors, Listing, Record, Summary, Value, described
from lastui.syntax.statements import SKIPPED
from lastui.syntax.tree import Node, OperationCall, SeveralNames

_ADJOINT_MARKS = ("h", "t", "H", "T")  # NumPy's Vh


def unpacked(scope: Scope, target: SeveralNames, node: Node) -> Record:
    """A field for each name."""
    names = [each.name for each in target.names]
    parts: Mapping[str, Value] | Sequence[Value]
    if isinstance(node, OperationCall) and (entry := operation_of(node)) and entry.unpacked:
        parts = entry.unpacked(scope, target, node)
    else:
        parts = _parts(scope.value(node))
    if isinstance(parts, Mapping):
        taken = _by_name(scope, names, parts) or _in_order(scope, names, parts)
    else:
        _check_count(names, len(parts), "")
        taken = dict(zip(names, parts))
    taken.pop(SKIPPED, None)
    return (Factors if all(isinstance(x, Matrix) for x in taken.values()) else Summary).of(**taken)


def _parts(value: Value) -> Mapping[str, Value] | Sequence[Value]:
    if isinstance(value, Record | Listing):
        return value.unpacked() if isinstance(value, Record) else value.items
    if isinstance(value, Matrix) and value.is_vector:
        return value.entries
    raise LastuiError("shape", f"{described(value)} is one value, and cannot be shared out", "Assign it to one name.")


def _by_name(scope: Scope, names: Sequence[str], fields: Mapping[str, Value]) -> dict[str, Value]:
    """Empty unless every name is a field."""
    taken: dict[str, Value] = {}
    for name in (name for name in names if name != SKIPPED):
        if name in fields:
            taken[name] = fields[name]
        elif name.endswith(_ADJOINT_MARKS) and isinstance(factor := fields.get(name[:-1]), Matrix):
            scope.call.work.note(f"{name} is the conjugate transpose of {name[:-1]}.")
            taken[name] = factor.conjugate_transpose()
        else:
            return {}
    swaps = fields.get("P") if {"L", "U"} <= taken.keys() and len(names) == 2 else None
    if isinstance(swaps, Matrix) and swaps != Matrix.identity(swaps.height):
        message = "rows had to be swapped, so LU is not the matrix itself"
        raise LastuiError("domain", message, "Write [L, U, P] = lu(A).")
    return taken


def _in_order(scope: Scope, names: Sequence[str], fields: Mapping[str, Value]) -> dict[str, Value]:
    listed = ", ".join(fields)
    _check_count(names, len(fields), f": {listed}")
    for name, field in zip(names, fields):
        if name in fields and name != field:
            message = f"{name} is a part's name, but stands in the place of {field}"
            raise LastuiError("name", message, f"Use the names {listed}, in any order.")
    pairs = (f"{name} is {field}" for name, field in zip(names, fields) if name not in (field, SKIPPED))
    scope.call.work.note(f"The parts are taken in the order {listed}: {', '.join(pairs)}.")
    return dict(zip(names, fields.values()))


def _check_count(names: Sequence[str], count: int, which: str) -> None:
    if len(names) != count:
        message = f"there are {len(names)} names for {counted(count, 'part')}{which}"
        raise LastuiError("shape", message, "Give one name for each part, or _ to skip one.")


def part_named(value: Value, name: str) -> Value:
    """One field of what `unpacked` gave, in each of its cases."""
    if isinstance(value, Cases):
        return Cases(tuple(case.map(lambda outcome: part_named(outcome, name)) for case in value.cases), value.proviso)
    return field_of(value, name)
