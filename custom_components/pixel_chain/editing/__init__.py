"""Changing layouts: checked first, and then committed all or nothing."""
