"""One-dimensional tolerance chains: adding them up, simulating them, and working backwards from a requirement."""
