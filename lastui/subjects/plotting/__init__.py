"""`plot`, and the pictures that belong to no one subject."""

from lastui import lazy

lazy.defer_modules(__name__)
