"""Choosing a fit, and what follows from the choice."""
