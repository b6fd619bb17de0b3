"""Studies of a whole duct: the optimum, the rating and the remedies.

optimize    The `optimize` command: the best design, some with less weld, and lighter rivals
own_design  What `optimize` holds of a session that is a whole design already
completion  The rest of a design that is partly picked, for the wizard and the remedies
lightest    Runs the search for those, and confirms its winner with `run`
strongest   What to show when nothing passes
fixes       Remedies for a duct that fails
rating      The `rate` command
"""
