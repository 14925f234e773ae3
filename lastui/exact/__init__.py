"""Exact values: scalars with an exact zero test, matrices of them, and the data of worked steps."""
