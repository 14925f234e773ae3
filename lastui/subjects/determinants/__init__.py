"""Determinants, cofactors and inverses."""

from lastui import lazy

lazy.defer_modules(__name__)
