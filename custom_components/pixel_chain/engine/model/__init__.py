"""What the hardware is: chips, layouts and colours. Every other part of the engine builds on these."""
