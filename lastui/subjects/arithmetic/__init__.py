"""Making matrices, and their sums, products and powers."""

from lastui import lazy

lazy.defer_modules(__name__)
