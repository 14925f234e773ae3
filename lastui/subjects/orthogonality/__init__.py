"""Inner products, lengths, orthogonal bases, projections and least squares."""

from lastui import lazy

lazy.defer_modules(__name__)
