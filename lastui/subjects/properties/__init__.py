"""Questions about a matrix whose answer is true or false."""

from lastui import lazy

lazy.defer_modules(__name__)
