"""Spans, bases and coordinates, and the four subspaces of a matrix."""

from lastui import lazy

lazy.defer_modules(__name__)
