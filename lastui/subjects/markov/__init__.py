"""Markov chains."""

from lastui import lazy

lazy.defer_modules(__name__)
