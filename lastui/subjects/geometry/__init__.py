"""Points, lines and planes."""

from lastui import lazy

lazy.defer_modules(__name__)
