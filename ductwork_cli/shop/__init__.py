"""What can be bought and built. `shapes` says what exists."""
