"""Bases aisc-2022-lrfd and aisc-2022-asd: AISC 360-22, with loads by ASCE 7-22."""

from functools import partial

from ductwork_cli.codes.aisc360_22.f_flexure import PLATE_SHAPE_FACTOR
from ductwork_cli.codes.code_sets import ASD, LRFD, code_set
from ductwork_cli.common.loads.asce_site import AsceSite
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.steels import Steels
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads.loaded_duct import LoadedDuct
from ductwork_cli.rectangular.rules.loads.side_loads import SideLoads
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls
from ductwork_cli.rectangular.rules.plate.plate_model import PlateModel
from ductwork_cli.rectangular.rules.plate.walls import HeldWalls
from ductwork_cli.rectangular.schema import Session

from . import free_edged, girder
from .combinations import AsceCases
from .members import AiscMembers
from .plate import AiscPlateCriteria
from .run.girder import RunGirder
from .run.loads import RunLoads
from .run.walls import RunWalls
from .span_loads import AsceSpanLoads

_METHOD_NAMES = {LRFD: "LRFD", ASD: "ASD"}
_ASSUMPTIONS = (
    "Ash and maintenance load are live loads, and neither is reduced for area. All the ash "
    "shakes in every earthquake; in a combination without live load it weighs as dead load.",
    "Dead load is that of the bill of materials, spread evenly along the span. A "
    "stiffener's axial force is the end reaction of its neighbours.",
    "Each combination's own factored load goes through the plate theory, which does not "
    f"scale. Plate bending may reach {PLATE_SHAPE_FACTOR} times yield before φ or Ω: short of the "
    "plastic hinge at 1.5, so that a gas-tight plate takes no set in operation.",
    "A rigid ring must be strong enough both with corners that do not deform and with "
    "corner panels and webs that shear; the second has the greater moment in the span.",
    "Deflections are under service loads: dead, live, gas and 0.7 snow, with 0.6 wind or "
    "0.7 earthquake.",
    "A tee or W with its plate is a singly symmetric section by F4, held to first yield "
    "and to the weaker steel; a W alone by F2 and F3 stands if that is stronger. A channel "
    "bends alone, by F2. Cb = 1, K = 1 and Cm = 1.",
    "Where Iyc/Iy is under the 0.1 of F13.2, F4 is extended: with J = 0 it is the buckling "
    "of the flange as a column, and the duct holds the plate sideways.",
    "Side stiffeners near a support carry their web's whole shear as compression, as in "
    "Rader (1986), Appendix B, whose sections are marked §.",
)
_ASSUMPTIONS_OF_A_RUN = (
    "The duct is a continuous beam that deforms in shear. Each check takes the worse of two "
    "stiffnesses: the webs alone, and whole flanges twice as thick as the webs, on webs half as stiff. "
    "Ash, people, snow and wind cover the spans and overhangs where they are worst. "
    "Settlement has a load factor of 1.",
    "Each moment, shear and reaction is written as the load on a simple span L, the longest, that "
    "has the same effect. One bearing ring serves every support, and is checked for each reaction.",
    "The anchor and the slide bearings act at the level of the bearings, bearing.casing_depth under "
    "the floor. Thrust and friction are taken to act along the whole duct, and wind or earthquake "
    "along it is added to that across it.",
)


def _remarks(session: Session) -> list[str]:
    """What the reader of any result must be told: the rules extended, and the factors chosen."""
    factors = session.factors
    wind = session.wind
    chosen = (
        f"load factors {factors.pressure:g} for operating gas, {factors.excursion:g} for an "
        f"excursion and {factors.ash:g} for ash"
    )
    if wind.gust_speed:
        chosen += (
            f"; wind coefficients {wind.windward_coefficient:g} windward, "
            f"{wind.leeward_coefficient:g} leeward, {wind.top_coefficient:g} top and bottom, "
            f"and Kd = {wind.directionality:g}"
        )
    remarks = []
    if any(session.types(kind) & {"L", "FB"} for kind in RingKind):
        remarks.append(free_edged.EXTENSION)
    remarks.append(f"Inputs that are not code values: {chosen}.")
    remarks.append(girder.EXTENSION)
    return remarks


def _plate_model(duct: LoadedDuct, run_loads: RunLoads | None) -> PlateModel:
    criteria = AiscPlateCriteria(duct)
    # A run's plates are always shortened by its moments, which only the model of free ends has.
    if run_loads:
        return RunWalls(criteria, run_loads)
    if duct.session.plate.ends == "free":
        return FreeWalls(criteria)
    return HeldWalls(criteria)


def assemble(session: Session) -> Basis:
    """The loads and rules of the session's 2022 basis, for one simple span or for a run."""
    codes = code_set(session.basis)
    method = codes.steel.method
    site = AsceSite(session)
    loads = SideLoads(site)
    run_loads = None if session.is_simple_span else RunLoads(loads)
    duct = LoadedDuct(
        session=session,
        steel=Steels(session),
        site=site,
        loads=loads,
        span=run_loads or AsceSpanLoads(loads),
        cases=AsceCases(site),
        method=lambda cases: method,
    )
    plate = _plate_model(duct, run_loads)
    return Basis(
        **vars(duct),
        title=f"AISC 360-22 by {_METHOD_NAMES[session.basis]}, with ASCE 7-22 loads",
        plate=plate,
        members=AiscMembers(duct, method),
        girder=RunGirder(plate, run_loads) if run_loads else girder.AiscGirder(plate),
        support_codes=codes,
        assumptions=_ASSUMPTIONS + _ASSUMPTIONS_OF_A_RUN if run_loads else _ASSUMPTIONS,
        remarks=partial(_remarks, session),
    )
