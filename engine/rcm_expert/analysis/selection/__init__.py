"""From decisions to the actions that are funded."""
