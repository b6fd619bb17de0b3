"""The constants of a breech opening's rules that come from our shell models, and not from the book."""

from ductwork_cli.mechanics.fitted import Fitted

_MODELS = 'CalculiX shell models of 20 openings: docs/breech.md, "Against shell models"'
_TRIED = "That of the models themselves; a result beyond it carries a warning"

LARGEST_OPENING_PARAMETER = Fitted(
    12.1,
    meaning="The largest opening parameter, (b + h)/(4 √(R t)), among the shell models",
    range=_TRIED,
    evidence=_MODELS,
)
LARGEST_RADIUS_OVER_WALL = Fitted(
    400,
    meaning="The largest R/t among the shell models",
    range=_TRIED,
    evidence=_MODELS,
)
STIFFENER_MARGIN = Fitted(
    1.15,
    meaning="Multiplies the force and the moment that Troitsky gives a vertical stiffener",
    range=(
        f"An opening parameter up to {LARGEST_OPENING_PARAMETER:g}, R/t up to "
        f"{LARGEST_RADIUS_OVER_WALL:g}, and a wind shear up to the moment over six radii"
    ),
    evidence=f"{_MODELS}. A stiffener's stress in them is up to 1.08 times the book's",
)
BELOW_ANY_BUCKLING = Fitted(
    0.03,
    meaning="A part of the classical buckling stress, below which no exported model should buckle",
    range="The five larger named openings, with no stiffeners",
    evidence='Their free edges buckle at 0.08 to 0.13: docs/breech.md, "Without stiffeners"',
)
