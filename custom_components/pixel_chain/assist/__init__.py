"""Effects by voice: the intent, and the sentences that lead to it."""
