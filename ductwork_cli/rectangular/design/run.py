"""From a session to its result."""

from __future__ import annotations

from dataclasses import replace

from ductwork_cli.common.schema.sheet import gauge_remarks
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import RINGS
from ductwork_cli.session.eased import eased_defaults

from .corrosion import undecided_by_survey
from .design import Design
from .results import notes
from .results.interface_loads import unanchored_warnings, uplift_warnings
from .results.json_keys import json_keys
from .results.restraint_notes import restraint_notes
from .results.result import Result
from .results.takeoff import take_off
from .results.undecided import undecided
from .selection.free_ends import with_free_ends
from .selection.layout import lay_out
from .selection.precedents import Precedents


def result_of(design: Design) -> Result:
    session, rings = design.session, {stage: design.pick(stage).shapes for stage in RINGS}
    basis, checks = design.rules(False, *RINGS), tuple(design.checks())
    warnings = [text for stage in RINGS for text in design.inadequate(stage)]
    details = tuple(detail for stage in RINGS for detail in design.details(stage))
    free = with_free_ends(design.basis, design.ring("stiffeners"))
    result = Result(
        session=session,
        codes=design.basis.title,
        checks=checks,
        warnings=(*warnings, *map(str, session.input_warnings()), *notes.warnings(design.basis)),
        not_checked=tuple(notes.not_checked(design.basis)),
        remarks=(
            *design.basis.remarks(),
            *notes.section_remarks(design.basis),
            *notes.bearing_remarks(session),
            *notes.temperatures(design.basis),
            *notes.stainless(session),
            *gauge_remarks(session),
            *([free.remark()] if free else []),
            *restraint_notes(design),
            *notes.blockage(basis, design.ring("stiffeners")),
            *session.context.catalogue.remarks,
        ),
        assumptions=(*notes.assumptions(design.basis), *design.basis.assumptions),
        load_terms=design.load_terms,
        undecided=undecided(design.basis, free),
        free_ends=free,
        json_of=json_keys,
        basis=basis,
        work_out_plates=design.plates,
        rings=rings,
        loads=design.loads(),
        girder_load=float(sum(_service_gravity(design))),
        layouts=tuple(lay_out(session, side) for side in Side),
        takeoff=take_off(basis, rings, details),
        details=details,
    )
    plain = (*uplift_warnings(result), *unanchored_warnings(result), *notes.cautions(session))
    cautions = (*plain, *map(str, eased_defaults(session)))
    return replace(result, warnings=(*result.warnings, *plain), cautions=cautions)


def _service_gravity(design: Design) -> tuple[float, ...]:
    dead, live, snow, ash = map(value_of, design.basis.span.gravity(design.ring("stiffeners")))
    return dead, max(live, snow), ash


def run(session: Session) -> Result:
    """Design a duct: select the members that the session does not name, and check them all."""
    return run_after(session, None)


def run_after(session: Session, precedents: Precedents | None) -> Result:
    """The same, and sooner for one of many ducts."""
    result = result_of(Design(session.checked(), precedents))
    survey = session.survey
    if not (survey.thickness or survey.angle_loss or survey.pipe_loss) or not result.ok:
        return result

    return replace(result, undecided=(*result.undecided, *undecided_by_survey(result)))
