"""Importing from WLED: asking a board, planning, applying, and saying what happens."""
