"""LU and Cholesky factors, and the normal forms that row and column operations reach."""

from lastui import lazy

lazy.defer_modules(__name__)
