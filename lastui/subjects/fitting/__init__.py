"""Least squares, and curves that fit points."""

from lastui import lazy

lazy.defer_modules(__name__)
