"""WLED's effects and palettes as our nearest: by their names, and from the segments of its presets."""
