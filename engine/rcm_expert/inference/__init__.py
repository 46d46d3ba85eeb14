"""Rule packs and the engine that runs them. Knows nothing of RCM."""
