"""From a WLED board's files to a layout, library items and scenes. `plan.py` puts the steps together."""
