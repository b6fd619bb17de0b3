"""What stands in for the rest of the duct: the supports, and the far end's freedom."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.fe.keywords import Freedom
from ductwork_cli.fe.mesh import Mesh
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS, Side
from ductwork_cli.session import SIDES

from .walls import NodeGrid

X = Freedom.X
Y = Freedom.Y
Z = Freedom.Z
ABOUT_X = Freedom.ABOUT_X
ABOUT_Y = Freedom.ABOUT_Y

# An equation: nodes with factors on their movement along the duct, such that the sum is zero.
Tie = list[tuple[int, float]]
NodalForces = dict[tuple[int, Freedom], float]  # in pounds, by node and direction


class Restraint(NamedTuple):
    """A named set of nodes that are held in one degree of freedom."""

    name: str
    nodes: list[int]
    freedom: Freedom


class _EndCorners(NamedTuple):
    """The three nodes that set the plane of the far end."""

    top_left: int
    bottom_right: int
    bottom_left: int


def in_plane(side: Side) -> Freedom:
    """The direction across the duct that lies in this wall."""
    return Y if side in WEBS else X


def normal_to(side: Side) -> Freedom:
    """The direction that is square to this wall."""
    return X if side in WEBS else Y


def _nodes_round_the_duct(mesh: Mesh, grid: NodeGrid, row: int) -> list[int]:
    nodes = []
    for side in Side:
        nodes += grid.line_across(mesh, side, row)[:-1]  # its last node starts the next wall
    return nodes


def _wall_restraints(mesh: Mesh, grid: NodeGrid, side: Side, free_ends: bool) -> list[Restraint]:
    """What holds one wall: in its own plane at its middle, and against turning at its two ends.

    That stops the ring from swaying, and still lets its members shorten. A duct that is free to
    bend can be held at one ring only.
    """
    name = SIDES[side].upper()
    middle_column = grid.column(side, grid.session.lengths[side] / 2)
    if free_ends:
        middle = [grid.node(mesh, side, middle_column, grid.first_ring_row)]
    else:
        middle = grid.line_along(mesh, side, middle_column)
    edges = grid.line_across(mesh, side, 0) + grid.line_across(mesh, side, grid.rows)
    return [
        Restraint(f"{name}_MIDDLE", middle, in_plane(side)),
        Restraint(f"{name}_EDGES", edges, ABOUT_Y if side in WEBS else ABOUT_X),
    ]


def supports(mesh: Mesh, grid: NodeGrid, free_ends: bool) -> list[Restraint]:
    """All the model's restraints. The far end is held along the duct only if it is not free."""
    restraints = []
    for side in Side:
        restraints += _wall_restraints(mesh, grid, side, free_ends)
    restraints.append(Restraint("NEAR_END", _nodes_round_the_duct(mesh, grid, 0), Z))
    if not free_ends:
        restraints.append(Restraint("FAR_END", _nodes_round_the_duct(mesh, grid, grid.rows), Z))
    return restraints


def _far_end_corners(mesh: Mesh, grid: NodeGrid) -> _EndCorners:
    return _EndCorners(
        top_left=grid.node(mesh, TOP, 0, grid.rows),
        bottom_right=grid.node(mesh, BOTTOM, 0, grid.rows),
        bottom_left=grid.node(mesh, LEFT, 0, grid.rows),
    )


def plane_end(mesh: Mesh, grid: NodeGrid) -> list[Tie]:
    """The equations that keep each node of the far end in the plane of three of its corners."""
    corners = _far_end_corners(mesh, grid)
    width = grid.session.lengths[TOP]
    height = grid.session.lengths[RIGHT]
    ties = []
    for node in _nodes_round_the_duct(mesh, grid, grid.rows):
        if node in corners:
            continue
        x, y, _ = mesh.point(node).tolist()
        interpolation = {
            corners.top_left: y / height,
            corners.bottom_right: x / width,
            corners.bottom_left: 1 - y / height - x / width,
        }
        tie = [(node, 1.0)]
        for corner, share in interpolation.items():
            if abs(share) > 1e-12:
                tie.append((corner, -share))
        ties.append(tie)
    return ties


def end_couple(mesh: Mesh, grid: NodeGrid, moment: float) -> NodalForces:
    """The girder's moment as two forces, which the plane end spreads. Positive shortens the top."""
    corners = _far_end_corners(mesh, grid)
    force = moment / grid.session.lengths[RIGHT]
    return {(corners.top_left, Z): -force, (corners.bottom_left, Z): force}
