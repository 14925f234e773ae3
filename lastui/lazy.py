"""Work at import that waits until it is needed, since a short command spends most of its time on importing."""

import os
import sys
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

_loaded = cache(import_module)


def defer_modules(package: str) -> None:
    """From now on `from package import module` loads the module only when one of its names is first used.

    `from package.module import name` loads it at once, as ever, and a module that registers rules is imported so.
    """
    (folder,) = sys.modules[package].__path__

    @cache
    def stand_in(name: str) -> _Module:
        path = os.path.join(folder, name)
        if name.startswith("_") or not (os.path.isfile(path + ".py") or os.path.isdir(path)):
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return _Module(f"{package}.{name}")

    vars(sys.modules[package])["__getattr__"] = stand_in


class _Module:
    """Passes every use on to the module. `importlib`'s lazy loader would leave it half made after a Ctrl-C."""

    def __init__(self, name: str) -> None:
        object.__setattr__(self, "_name", name)

    def __getattribute__(self, name: str) -> Any:
        return getattr(_loaded(object.__getattribute__(self, "_name")), name)

    def __setattr__(self, name: str, value: object) -> None:
        setattr(_loaded(object.__getattribute__(self, "_name")), name, value)


def subject_module(name: str) -> ModuleType:
    """A module that the index names, such as "eigen.markers"."""
    return import_module(f"lastui.subjects.{name}")
