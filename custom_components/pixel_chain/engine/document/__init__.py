"""The layout document: a `Layout` as people read and write it."""
