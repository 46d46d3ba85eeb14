"""A study's packs, and what a change of them would do."""
