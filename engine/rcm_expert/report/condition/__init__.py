"""What `rcm condition` shows of a fleet."""
