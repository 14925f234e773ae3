"""Roots and factors of polynomials."""

from lastui import lazy

lazy.defer_modules(__name__)
