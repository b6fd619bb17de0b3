"""A second calculation of basis rader-1986, kept as an oracle for the tests.

It is scalar, slow and in the units of Rader (1986), Appendix B, whose section numbers the comments
cite. It must never import ductwork_cli: shared code would hide shared mistakes.

Lists run top, right, bottom, left. Inward load and compression are positive.
"""
