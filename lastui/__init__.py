"""Exact linear algebra: `lastui.evaluate("inv(A)", A=lastui.Matrix([[1, 2], [3, "1/4"]]))`."""

from __future__ import annotations

TYPE_CHECKING = False  # `typing` is not imported here, so that the command starts fast
if TYPE_CHECKING:
    from lastui.api import LastuiError, Matrix, Scalar, evaluate

__version__ = "1.0.0"
__all__ = ["LastuiError", "Matrix", "Scalar", "evaluate"]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'lastui' has no attribute {name!r}")
    from lastui import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
