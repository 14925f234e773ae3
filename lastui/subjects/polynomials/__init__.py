"""Roots and factors of polynomials."""
