"""Eigenvalues, diagonal and Jordan forms, and singular values."""

from lastui import lazy

lazy.defer_modules(__name__)
