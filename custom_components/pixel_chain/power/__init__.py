"""Supplies: their relays and their meters."""
