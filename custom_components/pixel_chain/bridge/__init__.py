"""Carries frames to a board: the protocol, its ports and foreign protocols. No Home Assistant in here."""
