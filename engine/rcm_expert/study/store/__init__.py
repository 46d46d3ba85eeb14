"""The `.rcm` file: one SQLite database with a study, its rules and the log of its changes."""
