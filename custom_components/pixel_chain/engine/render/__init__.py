"""Turns the lights' states into frames. The first stages are here, and the last are in `output`."""
