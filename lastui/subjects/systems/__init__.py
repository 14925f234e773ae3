"""Row reduction and linear systems."""

from lastui import lazy

lazy.defer_modules(__name__)
