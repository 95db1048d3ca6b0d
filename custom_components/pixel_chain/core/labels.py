"""Moved to `errors.py`."""

from .errors import find_label

__all__ = ["find_label"]
