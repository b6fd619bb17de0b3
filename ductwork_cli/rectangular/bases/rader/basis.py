"""Basis rader-1986: Rader's Appendix B, on AISC 1978 and ANSI A58.1-1982, errors mended."""

from ductwork_cli.codes.code_sets import ASD_1989, code_set
from ductwork_cli.codes.design_method import Asd, DesignMethod
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.steel.steels import Steels
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads.loaded_duct import LoadedDuct
from ductwork_cli.rectangular.rules.loads.side_loads import SideLoads
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls
from ductwork_cli.rectangular.schema import Session

from .combinations import RaderCases
from .girder import RaderGirder
from .members import RaderMembers
from .plate import PrintedStrips, RaderPlateCriteria
from .site import RaderSite
from .span_loads import RaderSpanLoads
from .stiffeners import INCREASE

_ASSUMPTIONS = (
    "Allowable stresses rise by 1/3 with wind or earthquake, and by 2/3, up to yield, in "
    "an excursion.",
    "Dead load acts in every combination. With the “unit down” there is no gas pressure.",
    "The codes of this basis are withdrawn. It serves to check ducts of their time.",
    "A § is a section of Appendix B in S. P. Rader, Structural Design of Coal-Fueled "
    "Power Plant Ductwork, University of Missouri-Rolla, 1986.",
)


def _method(cases: Cases) -> DesignMethod:
    """Welds and connections are by AISC 360-22, with the 1986 increases in allowable stress."""
    return Asd(INCREASE[cases.condition])


def assemble(session: Session) -> Basis:
    """The loads and rules of the 1986 procedure, for this duct."""
    site = RaderSite(session)
    loads = SideLoads(site)
    duct = LoadedDuct(
        session=session,
        steel=Steels(session),
        site=site,
        loads=loads,
        span=RaderSpanLoads(loads),
        cases=RaderCases(site),
        method=_method,
    )
    criteria = RaderPlateCriteria(duct)
    plate = FreeWalls(criteria) if session.plate.ends == "free" else PrintedStrips(criteria)
    return Basis(
        **vars(duct),
        title="Rader (1986), on AISC 1978 and ANSI A58.1-1982",
        plate=plate,
        members=RaderMembers(duct),
        girder=RaderGirder(plate),
        support_codes=code_set(ASD_1989),
        assumptions=_ASSUMPTIONS,
        remarks=list,
    )
