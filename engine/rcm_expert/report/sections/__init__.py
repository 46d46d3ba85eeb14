"""One module for each section of the report. Its `view` gathers what its template shows."""
