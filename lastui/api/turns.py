"""One thread calculates at a time: FLINT's precision, and the caches of atoms and rings, belong to the whole process.

FLINT holds the GIL, so threads lose no speed by this.
"""

import os
from collections.abc import Callable
from functools import wraps
from threading import RLock
from typing import ParamSpec, TypeVar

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
