"""Derivatives, integrals and graphs."""

from lastui import lazy

lazy.defer_modules(__name__)
