"""A duct's own keys in the JSON. Each carries its unit, and all of them are released."""

from __future__ import annotations

from collections.abc import Mapping

from ductwork_cli.common.load_path.reaction import Reaction
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.growth import Movement
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.units import FT, KIP, KSI, PLF, PSF
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.design.selection.free_ends import FreeEnds
from ductwork_cli.rectangular.design.selection.plates import PlateResult
from ductwork_cli.rectangular.rules.checks.vibration import Mode
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.session import SIDES

from .interface_loads import interface_loads
from .member_results import ConnectionForces, WeldRow, connection_forces, modes, weld_rows
from .notes import blocked_share
from .reactions import SupportReaction
from .result import Result
from .takeoff import BILL_GROUPS, BillItem, Takeoff

JsonObject = dict[str, object]


def json_keys(result: Result) -> JsonObject:
    """The keys that a rectangular duct adds to those that every calculation has."""
    session = result.session
    items = result.takeoff.items
    return {
        "corners": session.stiffeners.corners,
        "plates": {SIDES[side]: _plate(result.plates[side]) for side in Side},
        "plate_ends": session.plate.ends,
        "with_free_ends": _free_ends(result.free_ends) if result.free_ends else None,
        "stiffeners": _ring(result, RingKind.INTERMEDIATE),
        "bearing": _ring(result, RingKind.BEARING),
        "corner_angles": [angle.name for angle in session.corner_angles],
        "section": _section(result),
        "run": _run(result),
        "girder_load_plf": result.girder_load / PLF,
        "layout": _layout(result),
        "takeoff": _takeoff(result.takeoff),
        "bill": [_bill_item(item) for item in items],
        "connection_details": [_detail(detail) for detail in result.details],
        "lateral": session.bearing.lateral,
        "struts": _struts(result),
        "bearing_offset_in": session.bearing.offset,
        "flange_braces": [_flange_brace(item) for item in items if item.group == "brace"],
        "welds": [_weld(weld) for weld in weld_rows(result)],
        "frequencies": [_frequency(mode) for mode in modes(result)],
        "connections": [_connection_forces(forces) for forces in connection_forces(result)],
        "loads_for_others": _loads_for_others(result),
    }


def _plate(plate: PlateResult) -> JsonObject:
    keys: JsonObject = {
        "thickness_in": plate.thickness,
        "spacing_in": plate.spacing,
        "end_spacing_in": plate.end_spacing,
        "max_end_spacing_in": plate.max_end_spacing,
    }
    for condition, state in plate.states.items():
        keys[condition] = {
            "load_psf": state.load / PSF,
            "stress_ksi": state.stress / KSI,
            "deflection_in": state.deflection,
            "first_panel_deflection_in": state.first_panel_deflection or None,
        }
    return keys


def _free_ends(ratios: FreeEnds) -> JsonObject:
    return {
        name: {"stress_ratio": ratios.stress[side], "deflection_ratio": ratios.deflection[side]}
        for side, name in enumerate(SIDES)
    }


def _ring(result: Result, kind: RingKind) -> JsonObject:
    shapes = result.rings[kind]
    return {
        SIDES[side]: {"section": shapes[side].name, "ratio": result.governing_at(kind, side).ratio}
        for side in Side
    }


def _section(result: Result) -> JsonObject:
    """The ratio of each check that the basis has for the girder; None if it does not apply."""
    ratios = {check.id: check.ratio for check in result.checks if check.chapter == "section"}
    return {check_id: ratios.get(check_id) for check_id in result.basis.girder.CHECKS}


def _run(result: Result) -> JsonObject:
    session = result.session
    return {
        "length_in": session.run.length,
        "supports_in": session.run.supports,
        "anchor": int(session.duct.anchor) if session.duct.anchor else None,
        "closed_ends": session.closed_ends,
        "bearing_ratios": result.bearing_ratios(),
    }


def _layout(result: Result) -> JsonObject:
    return {
        name: {"stiffeners": layout.stiffeners, "stations_in": layout.stations()}
        for name, layout in zip(SIDES, result.layouts, strict=True)
    }


def _takeoff(takeoff: Takeoff) -> JsonObject:
    keys: JsonObject = {f"{group}_lb": takeoff.weight(group) for group in BILL_GROUPS}
    keys["total_lb"] = takeoff.weight()
    keys["weld_ft"] = takeoff.weld / FT
    return keys


def _bill_item(item: BillItem) -> JsonObject:
    has_section = isinstance(item.size, str)
    return {
        "mark": item.mark or None,
        "item": item.name,
        "section": item.size if has_section else None,
        "thickness_in": None if has_section else item.size,
        "number": item.pieces,
        "length_in": item.length,
        "weight_lb": item.weight,
    }


def _detail(detail: Detail) -> JsonObject:
    return {
        "name": detail.name,
        "kind": detail.kind,
        "ring": str(detail.ring_kind),
        "number": detail.in_the_duct,
        "sizes_in": detail.sizes,
        "weight_each_lb": detail.weight,
    }


def _struts(result: Result) -> JsonObject:
    pipe_by_member = {}
    for kind in RingKind:
        ring = result.ring(kind)
        for role, pipe in ring.pipes.items():
            pipe_by_member[pipes.member_name(ring, role)] = pipe.name

    intermediate = result.ring(RingKind.INTERMEDIATE)
    return {
        "bays_across": intermediate.bays.across,
        "bays_high": intermediate.bays.high,
        "blocked_share": blocked_share(result.basis, intermediate),
        "pipes": pipe_by_member,
    }


def _flange_brace(item: BillItem) -> JsonObject:
    return {
        "member": item.name,
        "section": item.size,
        "count": item.pieces,
        "length_in": item.length,
        "weight_lb": item.weight,
        "force_kip": item.force / KIP,
        "stiffness_kip_per_in": item.stiffness / KIP,
    }


def _weld(weld: WeldRow) -> JsonObject:
    return {
        "member": weld.member,
        "size_in": weld.size,
        "segment_in": weld.segment,
        "pitch_in": weld.pitch,
    }


def _frequency(mode: Mode) -> JsonObject:
    return {"member": mode.member, "mode": mode.shape, "low_hz": mode.low, "high_hz": mode.high}


def _in_kips(pounds: float | None) -> float | None:
    return None if pounds is None else pounds / KIP


def _connection_forces(forces: ConnectionForces) -> JsonObject:
    return {
        "ring": str(forces.ring),
        "place": forces.place,
        "opening_kip_in": _in_kips(forces.opening),
        "closing_kip_in": _in_kips(forces.closing),
        "shear_kip": _in_kips(forces.shear),
        "compression_kip": _in_kips(forces.compression),
        "tension_kip": _in_kips(forces.tension),
    }


def _reactions(by_load: Mapping[str, Reaction | SupportReaction]) -> JsonObject:
    keys: JsonObject = {}
    for load, reaction in by_load.items():
        keys[load] = {f"{part}_kip": force / KIP for part, force in reaction._asdict().items()}
    return keys


def _growth(movement: Movement) -> JsonObject:
    return {f"{direction}_in": size for direction, size in movement._asdict().items()}


def _growth_from_anchor(slides: list[float]) -> JsonObject:
    left_end, *supports, right_end = slides
    return {"left_end_in": left_end, "supports_in": supports, "right_end_in": right_end}


def _loads_for_others(result: Result) -> JsonObject:
    loads = interface_loads(result)
    return {
        "reactions": _reactions(loads.reactions),
        "supports": [_reactions(support) for support in loads.supports],
        "growth_from_anchor": {
            state: _growth_from_anchor(slides) for state, slides in loads.slides.items()
        },
        "least_bearing_reaction_kip": loads.least / KIP,
        "uplift": loads.least < 0,
        "end_thrust_kip": {state: force / KIP for state, force in loads.thrust.items()},
        "growth": {state: _growth(movement) for state, movement in loads.growth.items()},
        "friction_kip": loads.friction / KIP,
    }
