"""What `rcm history` shows of each asset's work orders."""
