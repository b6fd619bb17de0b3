"""What stands in for the rest of the duct: the supports, and the far end's freedom."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.fe.mesh import Mesh
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.session import SIDES

from .walls import NodeGrid

X, Y, Z, ABOUT_X, ABOUT_Y = range(1, 6)  # degrees of freedom
Tie = list[tuple[int, float]]  # nodes, and the factors on their movement along the duct; sums to 0


class Restraint(NamedTuple):
    name: str
    nodes: list[int]
    freedom: int


def in_plane(side: Side) -> int:
    """The direction across the duct that lies in this wall."""
    return Y if side in WEBS else X


def _end_nodes(mesh: Mesh, grid: NodeGrid, row: int) -> list[int]:
    return [node for side in Side for node in grid.line_across(mesh, side, row)[:-1]]


def supports(mesh: Mesh, grid: NodeGrid, free_ends: bool) -> list[Restraint]:
    """The rest of the duct holds each wall in its own plane, which stops the ring from swaying
    and still lets its members shorten. A duct that bends can be held at one ring only."""
    found = []
    for side, name in enumerate(SIDES):
        column = grid.column(side, grid.session.lengths[side] / 2)
        middle = grid.line_along(mesh, side, column)
        if free_ends:
            middle = [grid.node(mesh, side, column, grid.bay_rows // 2)]
        found.append(Restraint(f"{name.upper()}_MIDDLE", middle, in_plane(side)))
        edges = [node for row in (0, grid.rows) for node in grid.line_across(mesh, side, row)]
        found.append(
            Restraint(f"{name.upper()}_EDGES", edges, ABOUT_Y if side in WEBS else ABOUT_X)
        )
    found.append(Restraint("NEAR_END", _end_nodes(mesh, grid, 0), Z))
    if not free_ends:
        found.append(Restraint("FAR_END", _end_nodes(mesh, grid, grid.rows), Z))
    return found


def _leading_corners(mesh: Mesh, grid: NodeGrid) -> list[int]:
    """Top left, bottom right and bottom left, of the far end."""
    return [grid.node(mesh, side, 0, grid.rows) for side in (0, 2, 3)]


def plane_end(mesh: Mesh, grid: NodeGrid) -> list[Tie]:
    """Each node of the far end stays in the plane of three of its corners."""
    leaders, (width, height) = _leading_corners(mesh, grid), grid.session.lengths[:2]
    ties = []
    for node in _end_nodes(mesh, grid, grid.rows):
        if node not in leaders:
            x, y, _ = mesh.point(node).tolist()
            shares = zip(leaders, (y / height, x / width, 1 - y / height - x / width), strict=True)
            ties.append([(node, 1.0), *((n, -share) for n, share in shares if abs(share) > 1e-12)])
    return ties


def end_couple(mesh: Mesh, grid: NodeGrid, moment: float) -> dict[tuple[int, int], float]:
    """The plane end spreads it. A positive moment shortens the top."""
    top, _, bottom = _leading_corners(mesh, grid)
    force = moment / grid.session.lengths[1]
    return {(top, Z): -force, (bottom, Z): force}
