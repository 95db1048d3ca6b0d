"""Effects that show something to read or to recognise: a text, the time, an image."""
