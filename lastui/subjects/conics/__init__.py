"""Conics and quadric surfaces."""

from lastui import lazy

lazy.defer_modules(__name__)
