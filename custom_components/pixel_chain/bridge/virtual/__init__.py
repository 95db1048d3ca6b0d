"""A bridge in software."""
