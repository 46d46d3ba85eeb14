"""The study: its model and its store."""
