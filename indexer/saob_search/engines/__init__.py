"""Storage. Engines store and fetch; they do not rank."""
