"""A value in one case of its parameters."""

from collections.abc import Mapping
from dataclasses import replace

from flint import fmpq

from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.maps import Map
from lastui.exact.polynomial import ZERO, Scalar, fraction
from lastui.exact.scalars import is_real, parameter, parameters_of, product, substituted
from lastui.exact.values import Cases, Listing, Value, irrationals, mapped, parameters_in


def specialised(value: Value, bindings: Mapping[str, Scalar]) -> Value:
    """A value without cases, with values put in for parameters."""
    if parameters_in(value).isdisjoint(bindings):
        return value
    if isinstance(value, Map):
        return value.specialised(bindings)
    return mapped(value, lambda scalar: substituted(scalar, bindings))


def selected(value: Value, bindings: Mapping[str, Scalar], work: Working) -> Value:
    """A stored value as it stands in the present case. Choosing among its own cases is a decision like any other."""
    if isinstance(value, Cases):
        proviso = value.proviso
        for name in sorted(proviso.real):
            _require_real(name, bindings.get(name, parameter(name)), work)
        for conditions, outcome in value.cases:
            if work.all_vanish([substituted(product(condition), bindings) for condition in conditions] or [ZERO]):
                if isinstance(outcome, LastuiError):
                    raise LastuiError(outcome.kind, outcome.message, outcome.hint)
                fixed = parameters_in(Listing(zero for condition in conditions for zero in condition))
                for count in (*proviso.counts, *(proviso.special_counts if conditions else ())):
                    if fixed.isdisjoint(parameters_of(count)):  # a case for n = 0 gives that term itself
                        _require_count(count, substituted(count, bindings), work)
                value = outcome
                break
        if isinstance(value, Map) and (real := proviso.real.intersection(value.letters)):
            value = replace(value, real=real)
    if parameters_in(value) and not isinstance(value, Map):
        for scalar in irrationals(value):
            work.divides_by(substituted(fraction(scalar)[1], bindings))
    return specialised(value, bindings)


def _require_count(count: Scalar, value: Scalar, work: Working) -> None:
    if parameters_of(value):
        work.counts += [] if value in work.counts else [value]
    elif not isinstance(value, fmpq) or value.q != 1 or value < 0:
        least = -substituted(count, dict.fromkeys(parameters_of(count), ZERO))
        bounded = next((name for name in parameters_of(count) if count + least == parameter(name)), None)
        holding = f"{bounded} ≥ {least}" if bounded else f"{' and '.join(sorted(parameters_of(count)))} in its range"
        message = f"this formula holds only for whole {holding}"
        raise LastuiError("domain", message, "Put in such a value, or ask for this term directly, as in A^-1.")


def _require_real(name: str, value: Scalar, work: Working) -> None:
    work.take_as_real(value)
    if not is_real(value):
        message = f"this result was worked out for real {name}, and the value given is not real"
        hint = f"Put the value in first, with subs(…, {name}=…) around the calculation itself."
        raise LastuiError("domain", message, hint)
