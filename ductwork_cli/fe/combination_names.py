"""Finding a load combination by what the user typed."""

from ductwork_cli.session.errors import quoted

_MOST_NAMED = 5


def name_among(known: list[str], text: str) -> str:
    """By its number in the list, its whole name, or a part that only one name has."""
    numbered = {str(number): name for number, name in enumerate(known, 1)}
    wanted = _plain(text)
    found = {n: name for n, name in numbered.items() if wanted in (n, _plain(name))}
    if not found and wanted and not wanted.isdigit():
        found = {n: name for n, name in numbered.items() if wanted in _plain(name)}
    if len(found) == 1:
        return next(iter(found.values()))
    advice = f"Give a name, or a number from 1 to {len(known)}; --list shows them."
    if not found:
        raise ValueError(f"{quoted(text)} is not a combination of this file. {advice}")
    first = [f"  {n}  {name}" for n, name in found.items()][:_MOST_NAMED]
    raise ValueError(
        "\n".join([f"{quoted(text)} fits {len(found)} combinations. {advice}", *first])
    )


def _plain(text: str) -> str:
    return " ".join(text.replace("+", " + ").lower().split())
