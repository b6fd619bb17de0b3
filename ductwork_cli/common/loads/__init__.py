"""Site loads and load combinations."""
