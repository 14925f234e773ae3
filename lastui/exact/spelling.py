"""A polynomial as the key of a cache. Equal values can have different terms, so a polynomial itself has no hash."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import ParamSpec, TypeVar

from lastui.exact.polynomial import Polynomial, are_spelt_alike

_REMEMBERED = 2000
Operands = ParamSpec("Operands")
T = TypeVar("T")


class Spelling:
    __slots__ = ("value",)

    def __init__(self, value: Polynomial) -> None:
        self.value = value

    def __hash__(self) -> int:
        terms = self.value.terms
        return hash((self.value.ring, len(terms), terms.leading_coefficient().p))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Spelling) and are_spelt_alike(self.value, other.value)


def remembered(function: Callable[Operands, T]) -> Callable[Operands, T]:
    """`lru_cache` for a function of polynomials. A case that is left unsolved repeats the general one's arithmetic."""
    plain: Callable[..., T] = function

    def of_keys(*keys: object, **options: object) -> T:
        return plain(*(key.value if isinstance(key, Spelling) else key for key in keys), **options)

    cached: Callable[..., T] = lru_cache(_REMEMBERED)(of_keys)

    @wraps(function)
    def of_values(*values: Operands.args, **options: Operands.kwargs) -> T:
        return cached(*(Spelling(value) if isinstance(value, Polynomial) else value for value in values), **options)

    return of_values
