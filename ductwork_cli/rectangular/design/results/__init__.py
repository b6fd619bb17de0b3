"""What is said of a designed duct: its result, bill, notes and JSON."""
