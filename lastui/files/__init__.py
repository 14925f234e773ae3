"""Matrices in files: one reader for every source of text, and atomic writers."""
