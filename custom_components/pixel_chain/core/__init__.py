"""What every other part uses: the clock, listeners, errors and stored files."""
