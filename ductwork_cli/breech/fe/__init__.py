"""A shell model of the stack round its opening."""
