"""The one table reader: a file becomes grids, then a header is found, then typed columns."""
