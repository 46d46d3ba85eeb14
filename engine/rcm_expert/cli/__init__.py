"""The `rcm` command: parse, call the library, show."""
