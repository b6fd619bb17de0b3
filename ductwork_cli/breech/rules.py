"""The rules of a breech opening. After M. S. Troitsky, Tubular Steel Structures, 5.6 and 5.7."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.checks.combinations import Group, term
from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.plates import cut_shell
from ductwork_cli.mechanics.plates.cut_shell import Shell
from ductwork_cli.mechanics.steel import POISSON, Steel
from ductwork_cli.mechanics.terms import Num, asin, cos, let, solved, value_of, weighted
from ductwork_cli.shapes import Shape

from . import flat_bar
from .schema import BreechFile

WALL, STIFFENER, GIRDER = "stack wall", "vertical stiffener", "ring girder"
STIFFENER_MARGIN = 1.15  # a shell model of a wide opening stresses them 8% more than the book
_OURS = "Program's rule, from shell models"


class StackCase(NamedTuple):
    name: str
    dead: float
    wind: float


def stack_cases(basis: str) -> Group:
    pairs = dict.fromkeys(
        (row.dead, row.wind) for row in code_set(basis).strength_rows if not row.quake
    )
    names = (
        " + ".join([term(dead, "dead"), *[term(wind, "wind")] * bool(wind)]) for dead, wind in pairs
    )
    return Group(
        [StackCase(name.capitalize(), *pair) for name, pair in zip(names, pairs, strict=True)]
    )


def girder_stress(shape: Shape, moment: Num, edge: Num) -> Num:
    """The squeezed wall swells, and stretches the girder that is welded round it."""
    hoop = let("f_h", POISSON * edge, "stress", "Poisson's ratio times the wall's stress")
    return let("f_g", moment * shape.d / (2 * shape.Ix) + hoop, "stress", "in a flange")


class BreechRules:
    """`file` has the opening's size filled in."""

    def __init__(self, file: BreechFile) -> None:
        self.file, self.code, stack = file, code_set(file.basis).steel, file.stack
        self.method = self.code.method
        self.steel = Steel(file.stiffeners.yield_, stack.modulus)
        angle = file.opening.half_angle
        if angle is None:
            angle = let(
                "α", asin(file.opening.width / (2 * stack.radius)), note="half angle, in radians"
            )
        else:
            angle = solved("α", value_of(angle), "number", "half angle, in radians", angle)
        wall = let("t", stack.wall - stack.corrosion_allowance, "size", "corroded wall")
        self.shell = Shell(stack.radius, wall, angle)

    def parameter(self) -> Num:
        opening = self.file.opening
        return cut_shell.opening_parameter(self.shell, opening.width, opening.height)

    def default_knock_down(self) -> Num:
        return cut_shell.knock_down(self.shell, self.parameter())

    def knock_down(self) -> Num:
        given = self.file.stack.knock_down
        return self.default_knock_down() if given is None else given

    def loads(self, cases: Group) -> tuple[Num, Num]:
        stack = self.file.stack
        return weighted((cases.factor("dead"), stack.axial_load)), weighted(
            (cases.factor("wind"), stack.wind_moment)
        )

    def wall_limits(self, cases: Group) -> Iterator[Limit]:
        """With no help from the stiffeners."""
        stack, stress = self.file.stack, cut_shell.edge_stress(self.shell, *self.loads(cases))
        critical = cut_shell.buckling_stress(self.shell, stack.modulus, self.knock_down())
        buckling = self.code.buckling_stress(critical, Steel(stack.yield_, stack.modulus))
        corner = cut_shell.corner_stress(stress, self.parameter())
        yielding = self.method.available(stack.yield_)
        for row in (
            ("edge_stress", "Stress at the edge", "Troitsky 5.6.2", stress, yielding),
            ("corner_stress", "Local stress at corners and sides", _OURS, corner, yielding),
            (
                "buckling",
                "Buckling",
                "Troitsky 5.6.4, on the basis's column curve",
                stress,
                buckling,
            ),
        ):
            yield Limit(*row, "stress", chapter="wall", member=WALL)

    def stiffener_actions(self, shape: Shape, cases: Group) -> Actions:
        """It stands outside the wall, and takes what half the cut would have carried."""
        force = (
            cut_shell.wall_load(self.shell, *self.loads(cases))
            * cut_shell.cut_length(self.shell)
            / 2
        )
        force = let("P_s", force, "force", "Eq. 5.129 and 5.133")
        return Actions(
            force, let("M_e", force * shape.d / 2, "moment", "eccentricity, Eq. 5.135"), 0.0
        )

    def stiffener_limits(self, shape: Shape, cases: Group) -> Iterator[Limit]:
        shell, bar = self.shell, BeamColumn(shape, self.steel, self.file.opening.height)
        distance = let(
            "d_s",
            shell.outer * cos(shell.half_angle) + shape.d / 2,
            "size",
            "from the stack's centre, as the book takes it",
        )
        inertia = let(
            "I_s", 2 * (shape.area * distance**2 + shape.Ix), "inertia", "both stiffeners"
        )
        limits = [
            Limit(
                "replaced_area",
                "Area that makes up for the cut",
                "Troitsky 5.7.1",
                cut_shell.stiffener_area(shell, distance),
                shape.area,
                "area",
                combination="Any load",
            ),
            Limit(
                "replaced_inertia",
                "Inertia that makes up for the cut",
                "Troitsky 5.7.1.4",
                cut_shell.removed_inertia(shell),
                inertia,
                "inertia",
                combination="Any load",
            ),
        ]
        force, moment, _ = self.stiffener_actions(shape, cases)
        actions = Actions(
            let("P_d", STIFFENER_MARGIN * force, "force", "raised to bound shell models"),
            let("M_d", STIFFENER_MARGIN * moment, "moment", "raised likewise"),
            0.0,
        )
        if shape.family == "FB":
            limits += flat_bar.limits(self.code, bar, actions)
        else:
            limits += (x for x in self.code.strength_limits(bar, actions) if x.id != "shear")
            limits.append(self.code.slenderness_limit(bar))
        return (x._replace(chapter="stiffeners", member=STIFFENER) for x in limits)

    def girder_limits(self, shape: Shape, cases: Group) -> Iterator[Limit]:
        load, span = (
            cut_shell.wall_load(self.shell, *self.loads(cases)),
            cut_shell.cut_length(self.shell),
        )
        actions = Actions(
            0.0, let("M_g", load * span**2 / 12, "moment", "fixed ends, Eq. 5.153"), load * span / 2
        )
        for limit in self.code.strength_limits(BeamColumn(shape, self.steel, span), actions):
            yield limit._replace(chapter="ring_girders", member=GIRDER)
        edge = cut_shell.edge_stress(self.shell, *self.loads(cases))
        yield Limit(
            "hoop_stress", "Flange stress with hoop stress", _OURS,
            girder_stress(shape, actions.moment, edge), self.method.available(self.steel.Fy),
            "stress", chapter="ring_girders", member=GIRDER,
        )  # fmt: skip
