"""Syntax trees and names to answers."""

from lastui.evaluator.session import Session

__all__ = ["Session"]
