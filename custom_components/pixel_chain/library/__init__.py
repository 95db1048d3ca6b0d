"""What a home has made and saved. Each kind is one file."""
