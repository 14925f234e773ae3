"""Pictures. A record of exact facts becomes a `Scene` of shapes, which is laid out as a `Canvas` and then drawn as
characters, SVG or TikZ. Floats only place the ink: every label is exact."""

from lastui import lazy

lazy.defer_modules(__name__)
