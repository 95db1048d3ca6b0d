"""Everything that is kept on disk, each format with its version and migrations."""
