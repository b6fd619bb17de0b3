"""From a session to its result."""

from __future__ import annotations

from dataclasses import replace

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.sheet import gauge_remarks
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session.eased import eased_defaults

from .corrosion import undecided_by_survey
from .design import Design
from .results import notes
from .results.assumptions import assumptions
from .results.interface_loads import unanchored_warnings, uplift_warnings
from .results.json_keys import json_keys
from .results.restraint_notes import restraint_notes
from .results.result import Result
from .results.takeoff import take_off
from .results.undecided import undecided
from .selection.free_ends import FreeEnds, ratios_with_free_ends
from .selection.layout import lay_out
from .selection.precedents import Precedents


def run(session: Session) -> Result:
    """Design a duct: select the members that the session does not name, and check them all."""
    return run_after(session, precedents=None)


def run_after(session: Session, precedents: Precedents | None) -> Result:
    """The result that `run` gives, found sooner by what earlier ducts left in `precedents`."""
    result = result_of(Design(session.checked(), precedents))
    survey = session.survey
    surveyed = survey.thickness or survey.angle_loss or survey.pipe_loss
    if surveyed and result.ok:
        return replace(result, undecided=(*result.undecided, *undecided_by_survey(result)))
    return result


def result_of(design: Design) -> Result:
    """The checks of a design, with its bill of materials and all that must be said beside them."""
    session = design.session
    rings = {kind: design.pick(kind).shapes for kind in RingKind}
    settled_basis = design.rules(False, *RingKind)  # untraced, with all the pipes and welds
    checks = tuple(design.checks())
    details = design.details(RingKind.INTERMEDIATE) + design.details(RingKind.BEARING)
    free_ends = ratios_with_free_ends(design.basis, design.ring(RingKind.INTERMEDIATE))
    result = Result(
        session=session,
        codes=design.basis.title,
        checks=checks,
        warnings=_warnings(design),
        not_checked=tuple(notes.not_checked(session)),
        remarks=_remarks(design, settled_basis, free_ends),
        assumptions=(*assumptions(design.basis), *design.basis.assumptions),
        load_terms=design.load_terms,
        undecided=undecided(design.basis, free_ends),
        free_ends=free_ends,
        json_of=json_keys,
        basis=settled_basis,
        work_out_plates=design.plates,
        rings=rings,
        loads=design.loads(),
        girder_load=_service_gravity_load(design),
        layouts=tuple(lay_out(session, side) for side in Side),
        takeoff=take_off(settled_basis, rings, details),
        details=details,
    )
    return _with_cautions(result)


def _warnings(design: Design) -> tuple[str, ...]:
    return (
        *design.inadequacy_warnings(RingKind.INTERMEDIATE),
        *design.inadequacy_warnings(RingKind.BEARING),
        *(str(problem) for problem in design.session.input_warnings()),
        *notes.warnings(design.session),
    )


def _remarks(design: Design, settled_basis: Basis, free_ends: FreeEnds | None) -> tuple[str, ...]:
    session = design.session
    remarks = list(design.basis.remarks())
    remarks += notes.section_remarks(design.basis)
    remarks.append(notes.bearing_position(session))
    remarks += notes.hot_properties(session)
    remarks += notes.stainless(session)
    remarks += gauge_remarks(session)
    if free_ends:
        remarks.append(free_ends.remark())
    remarks += restraint_notes(design)
    remarks += notes.blockage(settled_basis, design.ring(RingKind.INTERMEDIATE))
    remarks += session.context.catalogue.remarks
    return tuple(remarks)


def _with_cautions(result: Result) -> Result:
    """The result with the warnings that stand beside its verdict, which need its reactions."""
    cautions = (
        *uplift_warnings(result),
        *unanchored_warnings(result),
        *notes.cautions(result.session),
    )
    # These are among the warnings already, as warnings about the input.
    eased = [str(problem) for problem in eased_defaults(result.session)]
    return replace(result, warnings=(*result.warnings, *cautions), cautions=(*cautions, *eased))


def _service_gravity_load(design: Design) -> float:
    """The unfactored gravity load along the duct, in lb/in. People and snow do not act together."""
    gravity = design.basis.span.gravity(design.ring(RingKind.INTERMEDIATE))
    live_or_snow = max(value_of(gravity.live), value_of(gravity.snow))
    return float(sum([value_of(gravity.dead), live_or_snow, value_of(gravity.ash)]))
