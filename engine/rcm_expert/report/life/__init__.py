"""What `rcm fit` shows of a record of lives."""
