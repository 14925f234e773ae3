"""Determinants, cofactors and inverses."""
