"""Symmetric matrices and quadratic forms."""
