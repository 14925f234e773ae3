"""Least squares, and curves that fit points."""
