"""The bridges of `pixel-chain emulate`, which run without hardware: one module for each."""
