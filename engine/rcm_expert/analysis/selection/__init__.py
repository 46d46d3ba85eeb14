"""From decisions to the actions that are funded, and how firm that choice is."""
