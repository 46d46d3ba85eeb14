"""Each kind of table as the study's records."""
