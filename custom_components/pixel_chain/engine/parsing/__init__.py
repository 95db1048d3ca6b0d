"""Reads values as people type them: numbers, durations, flags, names, colours and pixel ranges."""
