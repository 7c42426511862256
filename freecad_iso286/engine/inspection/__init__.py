"""Measured parts: reading them, judging them, and assembling them selectively."""
