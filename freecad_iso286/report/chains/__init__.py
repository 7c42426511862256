"""A tolerance chain as tables, JSON data, pictures and a page."""
