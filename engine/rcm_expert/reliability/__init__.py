"""Reliability formulae. Pure computation."""
