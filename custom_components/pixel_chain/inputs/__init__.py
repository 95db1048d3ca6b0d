"""Running the inputs: their ports, and what becomes of what they receive."""
