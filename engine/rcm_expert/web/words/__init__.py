"""The library's messages and the store's edits, in plain words."""
