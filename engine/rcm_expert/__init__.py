"""Reliability-Centered Maintenance: from failure modes to a funded, defensible programme."""

__version__ = "0.1.0"
