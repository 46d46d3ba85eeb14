"""Load files for a CMMS, laid out by a profile that a site can edit."""
