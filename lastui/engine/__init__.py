"""The one door to the mathematics, for the app, the command and Python; and the process that holds it for the app."""

from lastui import lazy

lazy.defer_modules(__name__)
