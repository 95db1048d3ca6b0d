"""The model of sound that every sound input feeds, and the effects that show it."""
