"""Loading and saving."""

from lastui import lazy

lazy.defer_modules(__name__)
