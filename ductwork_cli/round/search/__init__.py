"""The search for a round duct's rings, and the proof that no design is lighter.

A design is a *shell*, which is a thickness and a number of bays, with a *pair* of rings: one shape
for the intermediate rings and one for the two support rings. A stiffer ring draws more load, so a
heavier pair may fail where a lighter one passes. No one failure then rules out a range of shapes,
and so this is not a branch and bound like the rectangular duct's. It has two phases.

1. Bisection finds a good design quickly, as if stronger rings always did better. That design is
   checked in full and passes, but may not be the best. It is the first *incumbent*.
2. The proof goes through every design that is cheaper than the incumbent, in bands of cost from
   the cheapest up. Any that passes becomes the incumbent. When a band is done, its top is a *lower
   bound*: nothing cheaper passes, but for the incumbent. If the work runs out first, the *gap* is
   the share of the incumbent's cost by which that bound falls short.

The proof drops a design only for failing a check. It is quick because a load combination that fails
one design usually fails its neighbours, and thousands of pairs can be screened in it at once.

The files, in the order to read them:

assembly   Puts a pair of rings on a shell, and sizes their welds
stock      The shapes that a kind of ring may be, and which of them fit a shell
checker    Checks one design, first in the combinations that have governed so far
bisection  Phase 1, for one shell
proof      Phase 2, for any number of shells
screening  Rules out many pairs at once, for the proof
lightest   Both phases for the one shell of a session, as `run` needs

`studies.shell_search` runs both phases over many shells, for `optimize`.
"""
