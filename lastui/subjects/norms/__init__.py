"""Norms and condition numbers."""

from lastui import lazy

lazy.defer_modules(__name__)
