"""The binary program that picks actions. Pure computation."""
