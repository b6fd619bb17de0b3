"""Which load and which clause goes where, in the 2022 bases."""
