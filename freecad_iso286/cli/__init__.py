"""The `iso286` command."""
