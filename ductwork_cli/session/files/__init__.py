"""Reading and saving session files."""
