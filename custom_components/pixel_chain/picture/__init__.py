"""The segments' states and the layers over them, and the batches that change both."""
