"""Mapping by camera: the pattern that a light plays, and how its LEDs are found in videos of that."""
