"""Plane frames in PyNiteFEA, the program that our mechanics are checked against."""

from math import pi

from Pynite import FEModel3D

RIGID_AREA = 1e5  # our rings ignore axial strain


class PlaneFrame:
    """In the X-Y plane. A member's local y is to the left of its direction."""

    def __init__(self, modulus=29e6):
        self.model = FEModel3D()
        self.model.add_material("steel", modulus, modulus / 2.6, 0.3, 0)

    def node(self, name, x, y, held=""):
        self.model.add_node(name, x, y, 0)
        self.model.def_support(name, "x" in held, "y" in held, True, True, True, "r" in held)

    def member(self, name, start, end, inertia, area=RIGID_AREA, hinges=(False, False)):
        self.model.add_section(name, area, 1e4, inertia, 1e4)
        self.model.add_member(name, start, end, "steel", name)
        if any(hinges):
            self.model.def_releases(name, Rzi=hinges[0], Rzj=hinges[1])

    def ring(self, width, height, inertias, held=("xy", "xy", "xy", "xy")):
        """Members 0 to 3 clockwise from the top, between corners c0 to c3."""
        for n, (x, y) in enumerate(((0, height), (width, height), (width, 0), (0, 0))):
            self.node(f"c{n}", x, y, held[n])
        for n, inertia in enumerate(inertias):
            self.member(f"m{n}", f"c{n}", f"c{(n + 1) % 4}", inertia)

    def load_ring(self, loads, case="Case 1"):
        """Inward is positive."""
        for n, (axis, sign) in enumerate((("FY", -1), ("FX", -1), ("FY", 1), ("FX", 1))):
            if load := sign * loads[n]:
                self.model.add_member_dist_load(f"m{n}", axis, load, load, case=case)

    def ring_moment(self, n, x, combination="Combo 1"):
        """Positive with the inside in tension."""
        member = self.model.members[f"m{n}"]
        inward = ((0, -1), (-1, 0), (0, 1), (1, 0))[n]
        local_y = member.T()[1, :2]
        return float(member.moment("Mz", x, combination) * (local_y @ inward))

    def end_pushes(self, n):
        """The member's inward push on its start and on its end."""
        member = self.model.members[f"m{n}"]
        sign = member.T()[1, :2] @ ((0, -1), (-1, 0), (0, 1), (1, 0))[n]
        return float(-sign * member.shear("Fy", 0)), float(sign * member.shear("Fy", member.L()))


def modelled_ring(duct, solution, held=("xy",) * 4):
    """The ring of one of our analyses, from its dimensions and loads alone."""
    ring, (width, height) = solution.ring, duct.session.lengths[:2]
    frame = PlaneFrame(float(solution.members[0].steel.E))
    frame.ring(width, height, [float(m.section.inertia) for m in solution.members], held)
    for n in range(4 * (not ring.rigid)):
        frame.model.def_releases(f"m{n}", Rzi=True)
    for role, pipe in ring.pipes.items():
        bays = {"vertical": ring.bays[0], "horizontal": ring.bays[1], "diagonal": 1}[role]
        loss = duct.session.struts.corrosion_allowance
        area = pi / 4 * ((pipe.d - 2 * loss) ** 2 - (pipe.d - 2 * pipe.tw) ** 2)
        for n in range(bays - 1):
            x, y = width * (n + 1) / bays, height * (1 - (n + 1) / bays)
            ends = ((x, 0), (x, height)) if role == "vertical" else ((0, y), (width, y))
            for mark, point in zip("ab", ends, strict=True):
                frame.node(f"{role}{n}{mark}", *point)
            frame.member(f"{role}{n}", f"{role}{n}a", f"{role}{n}b", 1.0, area, (True, True))
    frame.load_ring([float(load) for load in solution.loads])
    return frame
