"""Conics and quadric surfaces."""
