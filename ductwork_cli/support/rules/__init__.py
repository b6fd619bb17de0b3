"""The rules of a support frame. After Fermilab engineering note MD-Eng-55 (I. Fang, 2004).

`model.py` gives the forces in a frame, and the files named `*_checks.py` give its limits. Each rule
runs on one frame, on arrays of candidate frames, or on terms that record the working. An array has
a row for each combination and a column for each candidate.
"""
