"""Which load and which clause goes where, in the 1986 procedure."""
