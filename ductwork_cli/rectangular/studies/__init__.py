"""Studies of a whole duct: the optimum, the rating and the remedies."""
