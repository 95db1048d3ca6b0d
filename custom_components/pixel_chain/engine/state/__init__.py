"""What each light should show, and how a command changes that."""
