"""The Python objects that hold lastui's values, and the lock that lets one thread calculate at a time.

FLINT's precision and the caches of atoms belong to the whole process. FLINT holds the GIL, so the lock costs no speed.
"""

import os
from collections.abc import Callable
from functools import wraps
from threading import RLock
from typing import Any, ParamSpec, Self, TypeVar

from lastui.display import output
from lastui.exact.steps import Answer
from lastui.exact.values import NO_PROVISO, Proviso, Value

P = ParamSpec("P")
T = TypeVar("T")
_lock = RLock()


if hasattr(os, "register_at_fork"):  # or a child could inherit it held, by a thread that it does not have
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release)


def in_turn(function: Callable[P, T]) -> Callable[P, T]:
    @wraps(function)
    def locked(*arguments: P.args, **keywords: P.kwargs) -> T:
        with _lock:
            return function(*arguments, **keywords)

    return locked


class Held:
    """A number or a matrix, which cannot be changed."""

    __slots__ = ("_proviso", "_value")
    _value: Value
    _proviso: Proviso

    @classmethod
    def _holding(cls, value: Value, proviso: Proviso = NO_PROVISO) -> Self:
        made = object.__new__(cls)
        made._hold(value, proviso)
        return made

    def _hold(self, value: Value, proviso: Proviso) -> None:
        object.__setattr__(self, "_value", value)
        object.__setattr__(self, "_proviso", proviso)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    @in_turn
    def __str__(self) -> str:
        return output.rendered(Answer(self._value), "plain")

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    @in_turn
    def _repr_latex_(self) -> str:
        return output.rendered(Answer(self._value), "markdown")


class HeldRecord(dict[str, Any]):
    """Its items are for Python to read. It goes back into a calculation as the value that it came from."""

    _value: Value
