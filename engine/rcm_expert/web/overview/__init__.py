"""How far a study has come, and where each fault is mended."""
