"""Whether a mutant makes any design of the corpus look safer than the true rules do."""

from __future__ import annotations

import hashlib
import pickle
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import count, islice
from pathlib import Path
from unittest import mock

from ductwork_cli.breech import design as breech
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.checks.check import Check, collect
from ductwork_cli.checks.limit import Limit
from ductwork_cli.rectangular import connections
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads
from ductwork_cli.rectangular.design.results.undecided import undecided
from ductwork_cli.rectangular.design.run import result_of, run
from ductwork_cli.rectangular.design.selection.connections import connection_limits, strength_cases
from ductwork_cli.rectangular.design.selection.free_ends import ratios_with_free_ends
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.round.design import design as round_design
from ductwork_cli.round.design import notes as round_notes
from ductwork_cli.round.design.reactions import loads_for_others
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.session import InputError
from ductwork_cli.support import design as support
from ductwork_cli.support.reactions import (
    frame_cases,
    least_bearing,
    line_loads_of,
    support_reactions,
)
from ductwork_cli.support.schema import SupportFile
from scripts.mutation import corpus

DUCTS = {
    "duct": (corpus.duct, 96),
    "duct of 2022": (corpus.duct_of_2022, 32),
    "run": (corpus.run_of_spans, 24),
    "connected duct": (corpus.connected_duct, 48),
}
WHOLE_DUCTS, ROUND_DUCTS, SUPPORTS, BREECHES = 12, 30, 90, 24
_NOTICED = 0.001
# A kind of connection may gain a size, so those that were kept go when these files change.
_JOINTS = "".join(x.read_text("utf-8") for x in sorted(Path(connections.__path__[0]).glob("*.py")))
Figures = dict[str, dict[str, float]]  # by name and combination; more is safer
Probe = Callable[[], Figures]


def _ratios(checks: Iterable[Check]) -> Figures:
    """Every combination counts, since one that does not govern here may govern elsewhere."""
    found = {}
    for check in checks:
        name = f"{check.member}: {check.check}"
        found[name] = {"": check.ratio, **check.by_combination}
    return found


def _with_gates(checks: Callable[[], Iterable[Check]]) -> Figures:
    """A gate that is met is not reported, and yet it may have been eased."""
    with mock.patch.object(Limit, "gate", False):
        return _ratios(checks())


def _whole(session: Session) -> Figures:
    result = run(session)
    return {
        **_ratios(result.checks),
        **{f"{c.member}: {c.check} fails": {"": not c.ok} for c in result.checks},
        "verdict": {"": ("pass", "incomplete", "fail").index(result.verdict)},
    }


def _on_supports(each: Iterable[dict[str, dict[str, float]]]) -> Figures:
    """The least that a load puts on a support is safer if lower, and all else if larger."""
    return {
        f"support {n}, {load}, {part}": {"": -x if part.startswith("down_least") else abs(x)}
        for n, loads in enumerate(each, 1)
        for load, parts in loads.items()
        for part, x in parts.items()
    }


def _reactions(session: Session) -> Figures:
    with mock.patch.object(Design, "checks", lambda _: []):  # which are most of the time
        found = interface_loads(result_of(Design(session)))
    each = ({load: x._asdict() for load, x in one.items()} for one in found.supports)
    moved = {f"{x} growth": {"": sum(map(abs, y))} for x, y in found.growth.items()}
    return {
        **_on_supports(each), **moved, "uplift": {"": -found.least}, "friction": {"": found.friction},
        **{f"{name} thrust": {"": abs(x)} for name, x in found.thrust.items()},
    }  # fmt: skip


def _connections(session: Session, stage: str) -> list[Check]:
    duct = Design(session)
    limits = partial(connection_limits, duct.basis, duct.ring(stage), duct.details(stage))
    return collect(lambda cases, _: limits(cases), strength_cases(duct.basis))


def _round_checks(session: RoundSession) -> list[Check]:
    return round_design.checks_of(RoundModel(session))


def _round_reactions(session: RoundSession) -> Figures:
    found = loads_for_others(RoundModel(session))
    return {
        **_on_supports(found["supports"]), "uplift": {"": -found["least_bearing_reaction_kip"]},
        **{f"{one.item} undecided": {"": 1.0} for one in round_notes.undecided(session)},
    }  # fmt: skip


def _undecided(session: Session) -> Figures:
    duct, free = Design(session), None
    if "plate.ends" not in session.answers:
        free = ratios_with_free_ends(duct.basis, duct.ring("stiffeners"))
    found = {f"{one.item} undecided": {"": 1.0} for one in undecided(duct.basis, free)}
    return found | ({"ratio with free ends": {"": free.ratio}} if free else {})


def _frame(design: support.SupportDesign) -> Figures:
    file, loads = design.file, line_loads_of(design.given, design.duct)
    found = list(support_reactions(file, loads, design.duct))
    design.cases = frame_cases(file.basis, found, loads)
    lifts = {f"{at.name} uplift": {"": -least_bearing(file, at, loads)} for at in found}
    return lifts | _with_gates(
        lambda: [*design.run_checks(), *design.checks(design.built(), with_base=True)]
    )


def _valid(schema: type, draw: Callable[[int], dict], wanted: int) -> Iterator[tuple]:
    def every() -> Iterator[tuple]:
        for seed in count():
            try:
                yield seed, schema.draft(draw(seed)).checked()
            except InputError:
                continue

    return islice(every(), wanted)


def _members(seed: int, session: Session, kept: dict[str, tuple]) -> Session:
    """Named, so that a mutant cannot hide behind another choice. Every third duct gets any
    members of its series, and the others get the lightest that pass. Connections are held too."""
    text = repr(session.answers) + (_JOINTS if session.connections.design else "")
    name = hashlib.sha256(text.encode()).hexdigest()[:12]
    if name not in kept:
        if seed % 3 == 0:
            series = session.context.catalogue.series(*session.series("stiffeners"))
            dice, names = corpus.Dice(seed), [shape.name for shape in series]
            picks = {f"{x}.sections": dice.choices(names, k=4) for x in ("stiffeners", "bearing")}
            session = session.with_answers(picks).checked()
        built = run(session).as_built()
        kept[name] = dict(built.answers), built.as_built
    session = Session.draft(kept[name][0]).checked()
    session.as_built = kept[name][1]
    return session


def _parts(session: Session) -> Iterator[tuple[str, Probe]]:
    if session.connections.design:
        for stage in ("stiffeners", "bearing"):
            yield f"{stage} joints", partial(_with_gates, partial(_connections, session, stage))
        return
    for part, checks in {
        "plates": Design.plate_checks,
        "girder": Design.section_checks,
        "ring": lambda duct: duct.ring_checks("stiffeners"),
        "bearing": lambda duct: duct.ring_checks("bearing"),
    }.items():
        yield part, partial(_with_gates, lambda checks=checks: checks(Design(session)))
    yield "undecided", partial(_undecided, session)
    if session.basis == "rader-1986" and session.plate.ends == "held":
        unstated = session.with_answers({"plate.ends": None}).checked()
        yield "with its ends unstated", partial(_undecided, unstated)


def probes(picks: Path) -> dict[str, Probe]:
    """Each is one part of one design. `picks` keeps the selected members between runs."""
    kept, found = pickle.loads(picks.read_bytes()) if picks.exists() else {}, {}
    known = len(kept)
    for kind, (draw, wanted) in DUCTS.items():
        for n, (seed, drawn) in enumerate(_valid(Session, draw, wanted)):
            session = _members(seed, drawn, kept)
            found |= {f"{kind} {seed} {part}": probe for part, probe in _parts(session)}
            if kind == "run" or n < WHOLE_DUCTS:
                found[f"{kind} {seed} reactions"] = partial(_reactions, session)
            if kind == "duct" and n < WHOLE_DUCTS:
                found[f"{kind} {seed} whole"] = partial(_whole, session)
    if len(kept) > known:
        picks.write_bytes(pickle.dumps(kept))
    for seed, session in _valid(RoundSession, corpus.round_duct, ROUND_DUCTS):
        found[f"round duct {seed}"] = partial(_with_gates, partial(_round_checks, session))
        found[f"round duct {seed} reactions"] = partial(_round_reactions, session)
    for seed, file in _valid(SupportFile, corpus.support, SUPPORTS):
        found[f"support {seed}"] = partial(_frame, support.SupportDesign(file))
    for seed, file in _valid(BreechFile, corpus.breech, BREECHES):
        found[f"breech {seed}"] = partial(_with_gates, lambda f=file: breech.run(f).checks)
    return found


def _falls(before: float, after: float) -> bool:
    return after < before and before - after > _NOTICED * min(abs(before), 1e9) + 1e-6


def eased(true: Figures, mutated: Figures) -> str:
    """The first figure that fell or vanished, or nothing."""
    for name, values in true.items():
        if name not in mutated:
            return f"{name} vanishes"
        found = mutated[name]
        for case, before in values.items() if values != found else ():
            if case in found:
                if _falls(before, found[case]):
                    return f"{name} falls from {before:.4g} to {found[case]:.4g} ({case or 'governing'})"
            # A combination may only be renamed, raised, or merged with its like.
            elif all(
                _falls(before, x) or (key in values and _falls(x, before))
                for key, x in found.items()
            ):
                return f"{name} loses a combination ({case})"
    return ""
