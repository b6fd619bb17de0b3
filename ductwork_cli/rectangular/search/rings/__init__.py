"""The lowest level of the search: the lightest ring that passes, with all else in the duct given.

settings     What sets one ring problem apart from another
fittings     All of a ring but its stiffeners: its corners, pipes and flange braces
members      Which stiffeners could serve on each side, and so a first lower bound
listing      Lists the rings of those stiffeners that lie between two weights
problems     Tries those rings from the lightest up, and keeps each problem's bound
span_checks  The checks of the girder and the walls, which an intermediate ring must pass too

A ring's "weight" here includes its fittings. Where pieces have a price, it also includes the pounds
of shapes that would cost as much as the labour on its pipes, so that rings with different pipes
can be compared by one number.
"""
