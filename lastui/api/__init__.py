"""The Python interface. Every operator here goes through the evaluator, so it means what it means when typed."""

from lastui.api.values import Matrix, Scalar, evaluate
from lastui.errors import LastuiError

__all__ = ["LastuiError", "Matrix", "Scalar", "evaluate"]
