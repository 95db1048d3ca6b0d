"""What somebody asks of a light: reading it, permitting it, and carrying it out."""
