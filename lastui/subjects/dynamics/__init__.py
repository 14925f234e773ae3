"""Functions of a matrix, and the linear differential equations and recurrences that they solve."""

from lastui import lazy

lazy.defer_modules(__name__)
