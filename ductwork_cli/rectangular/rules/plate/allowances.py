"""Our allowances on the theory of a plate strip, for what shell models of whole ducts show.

A strip theory leaves out what the stiffeners do. One that bends outward compresses the plate
across the duct, as one does over a strut, and a channel or an angle twists. On the other hand, a
narrow wall spans partly to its corners. See docs/plate.md, "Allowances".
"""

from ductwork_cli.mechanics.fitted import Fitted

_RANGE = (
    "Ducts 6 to 30 ft wide, with tees, W shapes or channels, pinned or rigid corners, and with "
    "and without struts."
)
_EVIDENCE = (
    "Shell models of 24 seeded ducts in CalculiX, and of about 140 more in a program of ours; "
    "docs/validation.md, Against shell models."
)
_FIRST_PANEL_EVIDENCE = f"{_EVIDENCE} Three models of half a span check it."

OUTWARD_LOAD = Fitted(
    1.27,
    meaning="The factor on the load of a wall that is loaded outward.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
INWARD_LOAD = Fitted(
    1.1,
    meaning="The factor on the load of a wall that is loaded inward.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
INWARD_LOAD_OVER_STRUTS = Fitted(
    1.2,
    meaning="The factor on the load of a wall that is loaded inward, if struts end on it.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
TWO_WAY_RELIEF = Fitted(
    0.25,
    meaning="Times the spacing over the wall's width, it is taken off the factor on the load.",
    range=f"{_RANGE} The spacing counts up to 2/3 of the width.",
    evidence=_EVIDENCE,
)
FIRST_PANEL_LOAD = Fitted(
    1.1,
    meaning="A further factor on the load of the first interior panel, beside the soft end zone.",
    range=_RANGE,
    evidence=_FIRST_PANEL_EVIDENCE,
)
END_ZONE_GIVE = Fitted(
    0.4,
    meaning=(
        "With free ends, the end zone gives way to the pull of a taut first interior panel, whose "
        "stretch is then greater by this times the wall's width over its spacing."
    ),
    range="Not recorded for this factor.",
    evidence=(
        "docs/plate.md, The first interior panel. Three shell models of half a span check it; "
        "docs/validation.md, Against shell models."
    ),
)
SCATTER = Fitted(
    1.05,
    meaning="The factor on every wall's stress, and on its deflection with free ends.",
    range=_RANGE,
    evidence=_EVIDENCE,
)
HELD_DEFLECTION = Fitted(
    1.15,
    meaning="The factor on a wall's deflection with held ends.",
    range=_RANGE,
    evidence=f"{_EVIDENCE} Four models with held ends check it.",
)
FREE_TWIST = Fitted(
    0.08,
    meaning=(
        "With free ends, the fraction that twisting channels add to a wall's deflection, before "
        "the membrane force lessens it. Angles add twice as much."
    ),
    range=f"{_RANGE} Angles are checked on ducts 54 to 120 in wide.",
    evidence=_EVIDENCE,
)
HELD_TWIST = Fitted(
    0.1,
    meaning=(
        "With held ends, the fraction that twisting channels add to a wall's deflection. Angles "
        "add twice as much."
    ),
    range=f"{_RANGE} Angles are checked on ducts 54 to 120 in wide.",
    evidence=_EVIDENCE,
)

# For the report's list of assumptions.
ALLOWANCES = (
    "To cover shell models, the load on an interior panel is raised by up to "
    f"{OUTWARD_LOAD.percent_added} outward, and {INWARD_LOAD.percent_added} inward or "
    f"{INWARD_LOAD_OVER_STRUTS.percent_added} over struts, and by "
    f"{FIRST_PANEL_LOAD.percent_added} more beside the end panels. Its stress and deflection are "
    f"then raised by {SCATTER.percent_added}, the deflection by {HELD_DEFLECTION.percent_added} "
    "instead with held ends, and by a little more beside channels."
)
