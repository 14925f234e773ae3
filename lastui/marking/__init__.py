"""What the markers of every subject share. A marker says whether an answer is right, and if not, why."""

from lastui import lazy

lazy.defer_modules(__name__)
