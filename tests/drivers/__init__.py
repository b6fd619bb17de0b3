"""Ways to drive the program: a scripted wizard, a real terminal, every command, and CalculiX."""
