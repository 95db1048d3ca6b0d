"""Turns light into the bytes that a strip takes: calibration, quantising, mixing, limiting and packing."""
