"""The six stages of the wizard, and which of Rader's programs, DUCT1 to DUCT8, each replaces.

To add a stage, put it in this table, and its screen in `SCREENS` of stage_screens.py, under the
same name. A key that is new as a pick also needs a field in the schema, a place in `PICKS` of
schema/sections.py, and a search that chooses it (studies/completion.py). Nothing in wizard/ changes.
"""

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.wizard.stages import Stage

from .schema.struts import PIPE_KEYS
from .schema.welds import WELD_KEYS

STAGES = (
    Stage(
        name="inputs",
        title="Inputs",
        programs=("DUCT1",),  # the duct's size, loads and steel
        modules=("schema", "flow"),
    ),
    Stage(
        name="plate",
        title="Plate and spacing",
        programs=("DUCT2",),  # thickness and spacing, of interior and end panels
        modules=("design.selection.plates", "rules.plate"),
        chapters=("plate",),
        picks=(
            "plate.thickness",
            "plate.spacing",
            "plate.end_spacing",
            # These come before the rings' picks, so that typing one has the rings chosen again.
            "struts.bays_across",
            "struts.bays_high",
        ),
    ),
    Stage(
        name="stiffeners",
        title="Stiffeners",
        programs=("DUCT3", "DUCT4"),  # the stiffeners' own inputs; pinned stiffeners
        modules=("design.selection.ring_selection", "search.options", "rules.checks.ring_checks"),
        chapters=("stiffeners",),
        picks=("stiffeners.family", "stiffeners.depth"),
    ),
    Stage(
        name="frame",
        title="Corners and struts",
        programs=("DUCT5", "DUCT6"),  # the combinations for a rigid frame; its stiffeners
        modules=("rules.loads.load_cases", "rules.checks.analysis", "studies.completion"),
        chapters=("stiffeners", "struts", "welds", "connections", "vibration"),
        picks=(
            "stiffeners.corners",
            "struts.diagonals",
            "stiffeners.sections",
            *PIPE_KEYS[RingKind.INTERMEDIATE].values(),
            *WELD_KEYS[RingKind.INTERMEDIATE],
        ),
    ),
    Stage(
        name="section",
        title="Section checks",
        programs=("DUCT7",),  # the duct as a girder
        modules=("rules.girder", "bases.rader.girder", "bases.aisc.girder"),
        chapters=("section",),
        picks=("corner_angles",),
    ),
    Stage(
        name="bearing",
        title="Bearing stiffeners",
        programs=("DUCT8",),  # the stiffeners over the supports
        modules=("design.selection.rings", "rules.loads.seat_forces", "rules.checks.analysis"),
        chapters=("bearing",),
        picks=(
            "bearing.lateral",
            "bearing.family",
            "bearing.depth",
            "bearing.sections",
            *PIPE_KEYS[RingKind.BEARING].values(),
            *WELD_KEYS[RingKind.BEARING],
        ),
    ),
)
