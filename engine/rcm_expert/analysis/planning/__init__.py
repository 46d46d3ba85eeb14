"""Tasks on the site's schedule, and the spares that they need."""
