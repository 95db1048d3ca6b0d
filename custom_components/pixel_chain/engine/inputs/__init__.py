"""Inputs: what other programs send to our lights, and how each protocol's packets are read."""
