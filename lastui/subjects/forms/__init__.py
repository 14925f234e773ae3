"""Symmetric matrices and quadratic forms."""

from lastui import lazy

lazy.defer_modules(__name__)
