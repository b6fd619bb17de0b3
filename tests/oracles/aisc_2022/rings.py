"""The checks of a ring's stiffeners and pipes, under every combination."""

from functools import partial
from itertools import pairwise
from math import cos, inf, pi, radians, sin, sqrt
from types import SimpleNamespace

from tests.oracles.aisc_2022.combinations import alpha, available, cases
from tests.oracles.aisc_2022.frame import BeamColumn, Frame, deflection, statics
from tests.oracles.aisc_2022.girder import stiffener_inertia, web
from tests.oracles.aisc_2022.loads import (
    BOTTOM,
    LEFT,
    PCF,
    PLF,
    RIGHT,
    SIDES,
    TOP,
    along_span,
    braces,
    pipe_shape,
    pipes,
    pressures,
    spacings,
    wind_pressures,
)
from tests.oracles.aisc_2022.members import column_stress, interaction, outstand, stiffener
from tests.oracles.aisc_2022.site import steel
from tests.oracles.rader_1986.ring import second_order_fixed_moment


def amplifier(force, euler):
    """A-8-3 with Cm = 1, and A-8-6."""
    return 1 / (1 - max(force, 0) / euler) if force < euler else inf


class Pipe:
    def __init__(self, d, name, length, heat):
        s, self.steel = pipe_shape(name), steel(d, "struts", heat)
        lost = d["struts.corrosion_allowance"]
        outside, inside = s["d"] - 2 * lost, s["d"] - 2 * s["t"]
        self.length, self.weight = length, s["weight"] * PLF
        self.area = pi / 4 * (outside**2 - inside**2)
        self.inertia = pi / 64 * (outside**4 - inside**4)
        self.slenderness = length / sqrt(self.inertia / self.area)
        self.euler = pi**2 * self.steel.e * self.inertia / length**2
        self.compression = self.area * column_stress(self.steel.fy, self.euler / self.area)
        self.moment = self.steel.fy * 2 * self.inertia / outside  # first yield, below F8
        self.give = length / (self.steel.e * self.area)


class Ring:
    """One kind of ring, "stiffeners" or "bearing", at one temperature."""

    def __init__(self, d, q, ring, heat, worst):
        self.d, self.q, self.ring, self.heat, self.worst = d, q, ring, heat, worst
        self.bearing = ring == "bearing"
        self.lateral = d.get("bearing.lateral") if self.bearing else None
        self.spacing = spacings(d, ring)
        self.plate, self.steel = steel(d, "plate", heat), steel(d, "stiffeners", heat)
        unbraced = d.get("stiffeners.unbraced_length")
        self.members = [
            stiffener(name, t, s, length, unbraced, self.plate, self.steel, self.bearing)
            for name, t, s, length in zip(
                d[f"{ring}.sections"], d["plate.thickness"], self.spacing, q.sides, strict=True
            )
        ]
        self.dead = [
            wall + m.shape["area"] * 490 * PCF / s
            for wall, m, s in zip(q.wall, self.members, self.spacing, strict=True)
        ]
        self.pipes = {
            kind: Pipe(d, name, length, heat) for kind, (name, length, _) in pipes(d, ring).items()
        }
        struts = [self.pipes.get(f"{kind} strut") for kind in ("vertical", "horizontal")]
        for n, m in enumerate(self.members):  # half of each strut, spread over a bay
            if pipe := struts[n % 2]:
                bay = m.length / d[("struts.bays_across", "struts.bays_high")[n % 2]]
                self.dead[n] += pipe.weight * pipe.length / 2 / bay / self.spacing[n]
        frame = partial(
            Frame,
            rigid=self.bearing or d["stiffeners.corners"] == "rigid",
            bays=[d.get("struts.bays_across", 1), d.get("struts.bays_high", 1)],
            give=[pipe and pipe.give for pipe in struts],
        )
        self.frame = frame([BeamColumn(m.length, m.ei) for m in self.members])
        self.linked = bool(self.frame.struts) or self.lateral == "frame"
        self.bars, turns = self.flexibilities(self.linked)
        bending = [bar if self.linked else bar._replace(ga=inf) for bar in self.bars]
        self.supple = frame(bending, turns=turns)
        bars, turns = self.flexibilities(inside=True)
        self.soft = frame(
            [bar if self.linked else bar._replace(ga=inf) for bar in bars], turns=turns
        )
        self.webs = {n: web(d, n, self.spacing[n], heat) for n in (RIGHT, LEFT)}

    def flexibilities(self, inside):
        """The members with their web shear, and how far the corners turn."""
        members, g = self.members, self.steel.e / 2.6
        bars, turns = [], []
        for n, m in enumerate(members):
            before, after = members[n - 1], members[n - 3]
            webs = (m.shape["tw"] + before.shape["tw"]) / 2
            turns.append(1 / (g * m.arm * before.arm * webs))
            length = m.length
            if inside:
                turns[n] += before.offset / m.ei + m.offset / before.ei
            elif self.frame.rigid:
                length += before.offset + after.offset
            bars.append(BeamColumn(length, m.ei, g * m.arm * m.shape["tw"]))
        return bars, turns

    def note(self, n, check, ratio, *branches):
        member = f"{SIDES[n]} {'bearing ' * self.bearing}stiffener"
        self.worst.note(self.ring, member, check, ratio, *branches)

    def note_pipe(self, kind, check, ratio):
        self.worst.note("struts", "bearing " * self.bearing + kind, check, ratio)

    def bearings(self, reaction, couple):
        """The moments on the sides' feet, and the thrust of each web's eccentricity."""
        feet, thrusts = [], []
        for m, sign in ((self.members[RIGHT], 1), (self.members[LEFT], -1)):
            force, c = reaction + sign * couple, m.offset
            feet.append(force * (self.d.get("bearing.offset", c) - c))
            thrusts.append(force * (c - m.t / 2) / m.length)
        return feet, thrusts

    def seat_moment(self, n, end, friction, guide):
        """With the manual's bound on the distribution factor at a lower corner."""
        if (n + end) % 4 < 2:
            return 0
        stiffness, bottom = [m.ei / m.length for m in self.members], self.members[BOTTOM]
        other = (2 * stiffness[BOTTOM]) if n != BOTTOM else 3 * stiffness[LEFT if end else RIGHT]
        own = 4 * stiffness[n] * self.d.get(("struts.bays_across", "struts.bays_high")[n % 2], 1)
        share, lever = own / (own + other), bottom.shape["d"] + bottom.t + 1 - bottom.offset
        swaying = self.lateral == "frame" and n == BOTTOM
        return lever * (share * friction + (1 if swaying else share) * guide)

    def axial_forces(self, reactions, ps):
        """Near a support, and at midspan."""
        near, middle = [], []
        slope = radians(self.d["duct.top_slope"])  # of the bottom too, and either way
        for n in range(4):
            at_ends = []
            for end, k in enumerate(((n - 1) % 4, (n + 1) % 4)):
                push = reactions[k][1 - end] * max(self.spacing[n] / self.spacing[k], 1)
                for theta in (pi / 2 - slope, pi / 2 + slope):
                    at_ends.append((push - reactions[n][end] * cos(theta)) / sin(theta))
            near.append(max(*at_ends, 0) + ps if n in (RIGHT, LEFT) else max(at_ends))
            middle.append(min(at_ends))
        return near, middle

    def analyse(self, case, gust, service=False, soft=False):
        d, q = self.d, self.q
        frame = self.supple if service else self.soft if soft else self.frame
        width, height = q.sides[:2]
        w = [p * s for p, s in zip(pressures(q, case, gust, self.dead), self.spacing, strict=True)]
        down, up, sideways = along_span(q, case, gust, self.bearing)
        length = q.span if self.bearing else q.span - min(self.spacing[RIGHT], self.spacing[LEFT])
        lateral = sideways * q.span / 2 if self.lateral else 0
        couple = 0 if self.lateral == "bumpers" else lateral * height / 2 / width
        feet = thrusts = (0, 0)
        friction, guide = 0, abs(lateral) * (self.lateral != "bumpers")
        if self.bearing:
            below = couple * 2 * d.get("bearing.casing_depth", 12) / height
            feet, thrusts = self.bearings((-up or down) * q.span / 4, couple + below)
            friction = d.get("movement.friction", 0.3) * max(-up or down, 0) * q.span / 4

        sway = notional = 0
        if self.lateral == "frame":  # A-8-6 and A-8-7; C2.2b, C2.3(a) and (c)
            gravity, storey = down * q.span / 2, 0.85 * height / frame.drift
            b2 = amplifier(gravity, storey)
            if not service:
                b2 = amplifier(alpha(d) * gravity, 0.8 * storey)
                notional = b2 * 0.003 * gravity
            sway = b2 * (lateral / 2 + frame.unbalanced(w, feet))

        ends, props = frame.analyse(w, feet, sway)
        spans = [statics(frame.members[n].length, w[n], ends[n], props[n]) for n in range(4)]
        reactions = [list(span.reactions) for span in spans]
        for n, top, thrust in zip((RIGHT, LEFT), (0, 1), thrusts, strict=True):
            reactions[n][top] += thrust
            reactions[n][1 - top] -= thrust
        near, middle = self.axial_forces(reactions, max(down, up) * length / 4)
        added = [lateral / 2, couple, lateral / (2 if self.lateral == "bumpers" else 1), couple]
        added[BOTTOM] = abs(added[BOTTOM]) + friction
        axial_sets = [[p + abs(more) for p, more in zip(near, added, strict=True)]]
        if case.state == "pressure":
            axial_sets.append([p - abs(more) for p, more in zip(middle, added, strict=True)])
        return SimpleNamespace(
            w=w,
            feet=feet,
            ends=ends,
            props=props,
            spans=spans,
            axial_sets=axial_sets,
            drift=abs(sway * frame.drift),
            # Either way; each member takes that of its worse end all along.
            notional=[
                max(
                    notional * abs(m) + self.seat_moment(n, end, friction, guide)
                    for end, m in enumerate(frame.swayed(n))
                )
                for n in range(4)
            ],
        )

    def strength(self, case, gust):
        d, ring = self.d, self.analyse(case, gust)
        stiffness = 0.8 if self.lateral == "frame" else 1  # EI* of A-8-5
        both = [ring, self.analyse(case, gust, soft=True)] if self.frame.rigid else [ring]
        for n, (m, span) in enumerate(zip(self.members, ring.spans, strict=True)):
            positive = max(one.spans[n].positive + one.notional[n] for one in both)
            negative = max(one.spans[n].negative + one.notional[n] for one in both)
            self.note(n, "Shear", span.shear / available(d, m.shear))
            for p in (axial[n] for axial in ring.axial_sets):
                if braces(d, n):  # Appendix 6.4
                    force = 0.02 * positive / m.arm + 0.01 * max(p, 0)
                    member = f"{SIDES[n]} {'bearing ' * self.bearing}flange brace"
                    self.worst.braces[member] = max(force, self.worst.braces.get(member, 0))
                axial = abs(p) / available(d, m.compression if p > 0 else m.tension)
                b1 = amplifier(alpha(d) * p, pi**2 * stiffness * m.ei / m.length**2)
                column = m.compression_state if p > 0 else "D2"
                for check, moment, strength, state in (
                    ("Outer flange in compression", positive, m.outer, m.outer_state),
                    ("Plate in compression", negative, m.plate, "plate"),
                ):
                    bending = b1 * moment / available(d, strength)
                    ratio = interaction(axial, bending) if b1 < inf else inf
                    self.note(n, check, ratio, state, column, case.row)
        for kind, n in (("vertical strut", TOP), ("horizontal strut", RIGHT)):
            for force in ring.props[n]:
                self.pipe(kind, force, case)
        if "diagonal" in self.pipes:
            down, _, sideways = along_span(self.q, case, gust, self.bearing)
            length = self.q.span / 2 if self.bearing else self.spacing[TOP]
            racking = (abs(sideways) / 2 + 0.02 * down) * length
            force = racking * self.pipes["diagonal"].length / self.q.sides[TOP]
            self.pipe("diagonal", force, case)
            self.pipe("diagonal", -force, case)

    def pipe(self, kind, force, case):
        d, p = self.d, self.pipes[kind]
        run = {"vertical strut": 0, "horizontal strut": p.length}.get(kind, self.q.sides[TOP])
        rise = sqrt(p.length**2 - run**2)
        moment = p.weight * p.length * (case.dead * run + abs(case.quake) * rise) / 8
        bending = moment / available(d, p.moment)
        b1 = amplifier(alpha(d) * force, p.euler)
        for check, axial, grown in (
            ("Compression with bending", max(force, 0) / available(d, p.compression), b1),
            ("Tension with bending", max(-force, 0) / available(d, p.steel.fy * p.area), 1),
        ):
            ratio = max(axial, interaction(axial, grown * bending)) if grown < inf else inf
            self.note_pipe(kind, check, ratio)
        self.note_pipe(kind, "Slenderness", p.slenderness / 200)

    def web_stiffeners(self, case, gust):
        d, q = self.d, self.q
        down, up, _ = along_span(q, case, gust, self.bearing)
        shear = max(down, up) * q.span / 4
        for n, panel in self.webs.items():
            m = self.members[n]
            needed = stiffener_inertia(d, panel, shear, self.plate, self.steel)
            buckles = "web buckles" if shear > available(d, panel.buckling) else "web is flat"
            self.note(n, "Stiffness as a web stiffener", needed / m.about_face, buckles)
            flange = outstand(m.shape) / m.shape["tf"] / (0.56 * sqrt(self.steel.e / self.steel.fy))
            if flange > 1:  # G2.4(d) is listed only when it fails
                self.note(n, "Slender outer flange", flange, "G2.4(d)")

    def service(self, case, gust):
        limit = self.d.get(f"stiffeners.deflection_limit.{case.condition}")
        if case.condition == "excursion" and not limit:
            return
        members, ring = self.members, self.analyse(case, gust, service=True)
        if self.lateral == "frame":
            self.note(TOP, "Drift of the ring", ring.drift * 200 / self.q.sides[RIGHT])
        for forces in ring.axial_sets if limit else ():
            ends, bars = ring.ends, self.bars
            # The part of the Euler load is that of the inside length.
            axial = [
                p * (m.length / b.length) ** 2
                for p, m, b in zip(forces, members, bars, strict=True)
            ]
            if self.frame.rigid and not self.linked:
                # Rader §5.5: the loads that give the second-order fixed-end moments.
                fixed = map(second_order_fixed_moment, bars, ring.w, axial)
                loads = [12 * each / bar.length**2 for each, bar in zip(fixed, bars, strict=True)]
                ends, _ = self.supple.analyse(loads, ring.feet)
            for n, (m, bar) in enumerate(zip(members, bars, strict=True)):
                w, props = ring.w[n], ring.props[n]
                twist = 1.10 if m.shape["family"] == "C" else 1
                sag = twist * deflection(bar, axial[n], w, ends[n], props)
                self.note(n, "Deflection", sag * limit / m.length)
                bay = bar._replace(length=bar.length / (len(props) + 1))
                for pair in pairwise(ring.spans[n].at_supports) if props else ():
                    sag = twist * deflection(bay, axial[n], w, pair, ())
                    self.note(
                        n, "Deflection between struts", sag * limit * (len(props) + 1) / m.length
                    )


def check_rings(d, q, worst):
    for kind in ("stiffeners", "bearing"):
        rings = {heat: Ring(d, q, kind, heat, worst) for heat in ("operating", "excursion", "cold")}
        for case in cases(d):
            for gust in wind_pressures(q, case):
                rings[case.heat].strength(case, gust)
                rings[case.heat].web_stiffeners(case, gust)
                if case.state == "down":
                    rings["cold"].web_stiffeners(case, gust)
        for case in cases(d, service=True):
            for gust in wind_pressures(q, case):
                rings[case.heat].service(case, gust)
