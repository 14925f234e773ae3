"""Checking answers, finding slips, and setting exercises and worksheets."""

from lastui import lazy

lazy.defer_modules(__name__)
