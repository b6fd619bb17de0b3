"""A duct's own keys in the JSON. Each carries its unit, and all of them are released."""

from __future__ import annotations

from typing import Any

from ductwork_cli.mechanics.units import FT, KIP, KSI, PLF, PSF
from ductwork_cli.rectangular.design.design import PlateResult
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.design.selection.free_ends import FreeEnds
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.session import SIDES

from .interface_loads import interface_loads
from .member_results import connections, modes, weld_rows
from .notes import blocked_share
from .result import Result
from .takeoff import BillItem

_GROUPS = ("plate", "stiffener", "angle", "strut", "brace", "connection")


def _free_ends(free: FreeEnds) -> dict[str, Any]:
    return {
        name: {"stress_ratio": free.stress[side], "deflection_ratio": free.deflection[side]}
        for side, name in enumerate(SIDES)
    }


def _plate(plate: PlateResult) -> dict[str, Any]:
    return {
        "thickness_in": plate.thickness,
        "spacing_in": plate.spacing,
        "end_spacing_in": plate.end_spacing,
        "max_end_spacing_in": plate.max_end_spacing,
        **{
            condition: {
                "load_psf": state.load / PSF,
                "stress_ksi": state.stress / KSI,
                "deflection_in": state.deflection,
                "first_panel_deflection_in": state.first_panel_deflection or None,
            }
            for condition, state in plate.states.items()
        },
    }


def _kips(value: float | None) -> float | None:
    return None if value is None else value / KIP


def _detail(detail: Detail) -> dict[str, Any]:
    return {
        "name": detail.name,
        "kind": detail.kind,
        "ring": detail.stage,
        "number": detail.rings * detail.in_a_ring,
        "sizes_in": detail.sizes,
        "weight_each_lb": detail.weight,
    }


def _item(item: BillItem) -> dict[str, Any]:
    return {
        "mark": item.mark or None,
        "item": item.name,
        "section": item.size if isinstance(item.size, str) else None,
        "thickness_in": None if isinstance(item.size, str) else item.size,
        "number": item.pieces,
        "length_in": item.length,
        "weight_lb": item.weight,
    }


def _members_and_reactions(result: Result) -> dict[str, Any]:
    others, ring = interface_loads(result), result.ring("stiffeners")
    lateral = result.session.bearing.lateral
    return {
        "lateral": lateral,
        "struts": {
            "bays_across": ring.bays.across,
            "bays_high": ring.bays.high,
            "blocked_share": blocked_share(result.basis, ring),
            "pipes": {
                pipes.member_name(result.ring(stage), role): pipe.name
                for stage, own in result.pipes.items()
                for role, pipe in own.items()
            },
        },
        "bearing_offset_in": result.session.bearing.offset,
        "flange_braces": [
            {
                "member": item.name,
                "section": item.size,
                "count": item.pieces,
                "length_in": item.length,
                "weight_lb": item.weight,
                "force_kip": item.force / KIP,
                "stiffness_kip_per_in": item.stiffness / KIP,
            }
            for item in result.takeoff.items
            if item.group == "brace"
        ],
        "welds": [
            {"member": w.member, "size_in": w.size, "segment_in": w.segment, "pitch_in": w.pitch}
            for w in weld_rows(result)
        ],
        "frequencies": [
            {"member": m.member, "mode": m.shape, "low_hz": m.low, "high_hz": m.high}
            for m in modes(result)
        ],
        "connections": [
            {"ring": c.ring, "place": c.place}
            | {f"{name}_kip_in": _kips(getattr(c, name)) for name in ("opening", "closing")}
            | {
                f"{name}_kip": _kips(getattr(c, name))
                for name in ("shear", "compression", "tension")
            }
            for c in connections(result)
        ],
        "loads_for_others": {
            "reactions": {
                name: {f"{part}_kip": value / KIP for part, value in row._asdict().items()}
                for name, row in others.reactions.items()
            },
            "supports": [
                {
                    name: {f"{part}_kip": value / KIP for part, value in row._asdict().items()}
                    for name, row in support.items()
                }
                for support in others.supports
            ],
            "growth_from_anchor": {
                state: {"left_end_in": left, "supports_in": within, "right_end_in": right}
                for state, (left, *within, right) in others.slides.items()
            },
            "least_bearing_reaction_kip": others.least / KIP,
            "uplift": others.least < 0,
            "end_thrust_kip": {state: force / KIP for state, force in others.thrust.items()},
            "growth": {
                state: {f"{way}_in": size for way, size in movement._asdict().items()}
                for state, movement in others.growth.items()
            },
            "friction_kip": others.friction / KIP,
        },
    }


def json_keys(result: Result) -> dict[str, Any]:
    girder = {check.id: check.ratio for check in result.checks if check.chapter == "section"}
    rings = {
        stage: {
            name: {"section": shapes[side].name, "ratio": result.governing_at(stage, side).ratio}
            for side, name in enumerate(SIDES)
        }
        for stage, shapes in result.rings.items()
    }

    return {
        "corners": result.session.stiffeners.corners,
        "plates": dict(zip(SIDES, map(_plate, result.plates), strict=True)),
        "plate_ends": result.session.plate.ends,
        "with_free_ends": result.free_ends and _free_ends(result.free_ends),
        **rings,
        "corner_angles": [angle.name for angle in result.session.corner_angles],
        "section": {key: girder.get(key) for key in result.basis.girder.CHECKS},
        "run": {
            "length_in": result.session.run.length,
            "supports_in": result.session.run.supports,
            "anchor": result.session.duct.anchor and int(result.session.duct.anchor),
            "closed_ends": result.session.closed_ends,
            "bearing_ratios": result.bearing_ratios(),
        },
        "girder_load_plf": result.girder_load / PLF,
        "layout": {
            name: {"stiffeners": layout.stiffeners, "stations_in": layout.stations()}
            for name, layout in zip(SIDES, result.layouts, strict=True)
        },
        "takeoff": {
            **{f"{g}_lb": result.takeoff.weight(g) for g in _GROUPS},
            "total_lb": result.takeoff.weight(),
            "weld_ft": result.takeoff.weld / FT,
        },
        "bill": list(map(_item, result.takeoff.items)),
        "connection_details": list(map(_detail, result.details)),
        **_members_and_reactions(result),
    }
