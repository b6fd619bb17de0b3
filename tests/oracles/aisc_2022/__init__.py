"""A second calculation of the bases aisc-2022-lrfd and aisc-2022-asd, kept as an oracle.

It is scalar, and follows AISC 360-22, whose clauses the comments cite, and the manual where that
extends a rule. It must never import ductwork_cli: shared code would hide shared mistakes.

A duct is a dict of session keys with bare US numbers; see ducts.py. Results are in kips and inches.
Lists run top, right, bottom, left. Inward load and compression are positive.
"""
