"""Reading and writing the files that plants use."""
