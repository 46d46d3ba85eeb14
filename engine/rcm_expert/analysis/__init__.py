"""The pipeline from a study to a portfolio, one step a file."""
