"""The analysis of a ring, and the checks of each kind of member."""
