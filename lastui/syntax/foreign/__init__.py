"""What is pasted from LaTeX, MATLAB, Wolfram and Python. It ends in the same tree as what is typed."""

from lastui import lazy

lazy.defer_modules(__name__)
