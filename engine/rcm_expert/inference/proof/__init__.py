"""The proof that a pack is sound for every possible set of answers."""
