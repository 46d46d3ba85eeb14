"""The Mamdani system that turns ratings into weights. Pure computation."""
