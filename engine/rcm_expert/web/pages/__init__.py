"""One module for each group of pages. Each has `pages`, which names the roles that it admits."""
