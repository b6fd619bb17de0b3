"""Finding a load combination by what the user typed."""

from ductwork_cli.session.errors import quoted

_MOST_LISTED = 5  # in the message for text that fits several


def name_among(known: list[str], text: str) -> str:
    """The one name that the text stands for. Raises ValueError if it fits none, or several.

    The text is a number in the list, a whole name, or a part that only one name has.
    """
    matches = _matches(known, _normalised(text))
    if len(matches) == 1:
        (name,) = matches.values()
        return name

    advice = f"Give a name, or a number from 1 to {len(known)}; --list shows them."
    if not matches:
        raise ValueError(f"{quoted(text)} is not a combination of this file. {advice}")
    heading = f"{quoted(text)} fits {len(matches)} combinations. {advice}"
    listed = [f"  {number}  {name}" for number, name in matches.items()]
    raise ValueError("\n".join([heading, *listed[:_MOST_LISTED]]))


def _matches(known: list[str], wanted: str) -> dict[int, str]:
    """The names that fit, by their numbers. Parts of names count only if nothing fits exactly."""
    exact = {}
    partial = {}
    for number, name in enumerate(known, 1):
        if wanted in (str(number), _normalised(name)):
            exact[number] = name
        elif wanted and not wanted.isdigit() and wanted in _normalised(name):
            partial[number] = name
    return exact or partial


def _normalised(text: str) -> str:
    """The text in lower case, with single spaces between its words and around each plus sign."""
    return " ".join(text.replace("+", " + ").lower().split())
