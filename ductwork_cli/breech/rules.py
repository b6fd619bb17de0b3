"""The rules of a breech opening. After M. S. Troitsky, Tubular Steel Structures, 5.6 and 5.7.

Each rule runs on one shape, on a stack of candidate shapes, or on terms that record the working. An
array has a row for each combination and a column for each candidate. Compression is positive.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.checks.combinations import CombinationGroup, factored_name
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
from .fitted import STIFFENER_MARGIN
from .schema import BreechFile, BreechPart

# The members, as the checks name them.
WALL = "stack wall"
STIFFENER = "vertical stiffener"
GIRDER = "ring girder"

_OUR_RULE = "Program's rule, from shell models"


class StackCase(NamedTuple):
    """A combination: its load factors on the stack's weight and on its wind moment."""

    name: str
    dead: float
    wind: float


class LoadsAtOpening(NamedTuple):
    """The factored loads on the whole stack, at the level of the opening."""

    axial: Num
    moment: Num


def stack_cases(basis: str) -> CombinationGroup:
    """The basis's combinations that have no earthquake, with only their dead load and wind."""
    cases = []
    for row in code_set(basis).strength_rows:
        if row.quake:
            continue
        name = factored_name(row.dead, "dead")
        if row.wind:
            name += " + " + factored_name(row.wind, "wind")
        case = StackCase(name=name.capitalize(), dead=row.dead, wind=row.wind)
        if case not in cases:
            cases.append(case)
    return CombinationGroup(cases)


def girder_stress(shape: Shape, moment: Num, edge: Num) -> Num:
    """The stress in a ring girder's flange, from its `moment` and from the wall's `edge` stress.

    The squeezed wall swells, and stretches the girder that is welded round it.
    """
    hoop = let("f_h", POISSON * edge, "stress", "Poisson's ratio times the wall's stress")
    return let("f_g", moment * shape.d / (2 * shape.Ix) + hoop, "stress", "in a flange")


def _half_angle(file: BreechFile) -> Num:
    """Half the angle that the opening takes of the wall: as typed, or else from its width."""
    note = "half angle, in radians"
    typed = file.opening.half_angle
    if typed is None:
        return let("α", asin(file.opening.width / (2 * file.stack.radius)), note=note)
    # The input is shown in degrees, so the working gives it again in radians.
    return solved("α", value_of(typed), "number", note, typed)


class BreechRules:
    """The limits of the cut wall and of the members round it. `file` has the opening's size."""

    def __init__(self, file: BreechFile) -> None:
        stack = file.stack
        self.file = file
        self.code = code_set(file.basis).steel
        self.method = self.code.method
        self.steel = Steel(file.stiffeners.yield_, stack.modulus)  # of stiffeners and girders
        wall = let("t", stack.wall - stack.corrosion_allowance, "size", "corroded wall")
        self.shell = Shell(outer=stack.radius, wall=wall, half_angle=_half_angle(file))

    def opening_parameter(self) -> Num:
        """The opening parameter, which measures the opening against √(R t)."""
        opening = self.file.opening
        return cut_shell.opening_parameter(self.shell, opening.width, opening.height)

    def default_knock_down(self) -> Num:
        return cut_shell.knock_down(self.shell, self.opening_parameter())

    def knock_down(self) -> Num:
        """The part of the classical buckling stress that is left: as typed, or else our default."""
        typed = self.file.stack.knock_down
        return self.default_knock_down() if typed is None else typed

    def loads(self, cases: CombinationGroup) -> LoadsAtOpening:
        """The factored loads in each combination of `StackCase`s."""
        stack = self.file.stack
        return LoadsAtOpening(
            axial=weighted((cases.factor("dead"), stack.axial_load)),
            moment=weighted((cases.factor("wind"), stack.wind_moment)),
        )

    def edge_stress(self, cases: CombinationGroup) -> Num:
        """The stress in the wall beside the opening, with the wind in its worst direction."""
        loads = self.loads(cases)
        return cut_shell.edge_stress(self.shell, loads.axial, loads.moment)

    def wall_load(self, cases: CombinationGroup) -> Num:
        """The force on an inch of the wall, if it were not cut."""
        loads = self.loads(cases)
        return cut_shell.wall_load(self.shell, loads.axial, loads.moment)

    def wall_limits(self, cases: CombinationGroup) -> Iterator[Limit]:
        """The limits of the cut wall in yielding and buckling, with no area of the stiffeners."""
        stack = self.file.stack
        edge_stress = self.edge_stress(cases)
        yielding = self.method.available(stack.yield_)
        elastic_buckling = cut_shell.buckling_stress(self.shell, stack.modulus, self.knock_down())
        limits = (
            Limit(
                id="edge_stress",
                check="Stress at the edge",
                clause="Troitsky 5.6.2",
                demand=edge_stress,
                capacity=yielding,
            ),
            Limit(
                id="corner_stress",
                check="Local stress at corners and sides",
                clause=_OUR_RULE,
                demand=cut_shell.corner_stress(edge_stress, self.opening_parameter()),
                capacity=yielding,
            ),
            Limit(
                id="buckling",
                check="Buckling",
                clause="Troitsky 5.6.4, on the basis's column curve",
                demand=edge_stress,
                capacity=self.code.buckling_stress(
                    elastic_buckling, Steel(stack.yield_, stack.modulus)
                ),
            ),
        )
        for limit in limits:
            yield limit._replace(kind="stress", chapter="wall", member=WALL)

    def member_limits(
        self, part: BreechPart, shape: Shape, cases: CombinationGroup
    ) -> Iterator[Limit]:
        """The limits of this shape as the vertical stiffeners, or as the ring girders."""
        if part == "stiffeners":
            return self.stiffener_limits(shape, cases)
        return self.girder_limits(shape, cases)

    def stiffener_actions(self, shape: Shape, cases: CombinationGroup) -> Actions:
        """The forces in one vertical stiffener, by the book.

        It takes what half the cut would have carried. It stands outside the wall, so that force is
        off its axis by half its depth.
        """
        force = self.wall_load(cases) * cut_shell.cut_length(self.shell) / 2
        force = let("P_s", force, "force", "Eq. 5.129 and 5.133")
        moment = let("M_e", force * shape.d / 2, "moment", "eccentricity, Eq. 5.135")
        return Actions(axial=force, moment=moment, shear=0.0)

    def stiffener_limits(self, shape: Shape, cases: CombinationGroup) -> Iterator[Limit]:
        """The limits of the stiffeners in making up for the cut, and of each as a beam-column."""
        for limit in (*self._replacement_limits(shape), *self._beam_column_limits(shape, cases)):
            yield limit._replace(chapter="stiffeners", member=STIFFENER)

    def _replacement_limits(self, shape: Shape) -> Iterator[Limit]:
        """Two stiffeners must make up for the first and second moments of the wall cut out."""
        shell = self.shell
        distance = shell.outer * cos(shell.half_angle) + shape.d / 2
        distance = let("d_s", distance, "size", "from the stack's centre, as the book takes it")
        inertia = 2 * (shape.area * distance**2 + shape.Ix)
        yield Limit(
            id="replaced_area",
            check="Area that makes up for the cut",
            clause="Troitsky 5.7.1",
            demand=cut_shell.stiffener_area(shell, distance),
            capacity=shape.area,
            kind="area",
            combination="Any load",
        )
        yield Limit(
            id="replaced_inertia",
            check="Inertia that makes up for the cut",
            clause="Troitsky 5.7.1.4",
            demand=cut_shell.removed_inertia(shell),
            capacity=let("I_s", inertia, "inertia", "both stiffeners"),
            kind="inertia",
            combination="Any load",
        )

    def _beam_column_limits(self, shape: Shape, cases: CombinationGroup) -> Iterator[Limit]:
        stiffener = BeamColumn(shape, self.steel, length=self.file.opening.height)
        book = self.stiffener_actions(shape, cases)
        actions = Actions(
            axial=let(
                "P_d", STIFFENER_MARGIN * book.axial, "force", "raised to bound shell models"
            ),
            moment=let("M_d", STIFFENER_MARGIN * book.moment, "moment", "raised likewise"),
            shear=0.0,
        )
        if shape.family == "FB":
            yield from flat_bar.limits(self.code, stiffener, actions)
            return
        for limit in self.code.strength_limits(stiffener, actions):
            if limit.id != "shear":
                yield limit
        yield self.code.slenderness_limit(stiffener)

    def girder_limits(self, shape: Shape, cases: CombinationGroup) -> Iterator[Limit]:
        """The limits of a ring girder, which carries the wall's load over the opening's arc."""
        load = self.wall_load(cases)
        span = cut_shell.cut_length(self.shell)
        moment = let("M_g", load * span**2 / 12, "moment", "fixed ends, Eq. 5.153")
        actions = Actions(axial=0.0, moment=moment, shear=load * span / 2)
        girder = BeamColumn(shape, self.steel, length=span)
        hoop_limit = Limit(
            id="hoop_stress",
            check="Flange stress with hoop stress",
            clause=_OUR_RULE,
            demand=girder_stress(shape, moment, self.edge_stress(cases)),
            capacity=self.method.available(self.steel.Fy),
            kind="stress",
        )
        for limit in (*self.code.strength_limits(girder, actions), hoop_limit):
            yield limit._replace(chapter="ring_girders", member=GIRDER)
