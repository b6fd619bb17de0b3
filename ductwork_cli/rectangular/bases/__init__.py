"""The design bases of a duct. Each says which load and which clause goes where."""

from importlib import import_module

from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.common.schema.site import RADER
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.schema import Session

_FOLDERS = {LRFD: "aisc", ASD: "aisc", RADER: "rader"}


def basis_for(session: Session) -> Basis:
    """The loads and rules of the basis that the session names.

    Only that basis is imported, to keep start-up short.
    """
    if session.basis not in _FOLDERS:
        raise LookupError(f"no rules are known for the basis {session.basis}")
    module = import_module(f".{_FOLDERS[session.basis]}.basis", __name__)
    basis: Basis = module.assemble(session)
    return basis
