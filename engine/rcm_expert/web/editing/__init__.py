"""Editing a study in the browser: its forms, their checks, and its lists."""
