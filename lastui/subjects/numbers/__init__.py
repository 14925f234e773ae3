"""Functions of one number, and values for parameters."""

from lastui import lazy

lazy.defer_modules(__name__)
