"""What `rcm history` shows of a study's decisions, held against work orders."""
