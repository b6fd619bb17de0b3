"""Which load and which clause goes where, in the 1986 procedure.

A § is a section of Appendix B in Rader (1986). "As printed" means as that text has it.
"""
