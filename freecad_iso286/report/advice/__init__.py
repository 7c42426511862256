"""The fit advisor's tables and diagrams."""
