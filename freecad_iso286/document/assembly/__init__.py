"""The assembly check: finding mates by geometry, and judging them."""
