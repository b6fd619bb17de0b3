"""The keyboard. Ctrl-C and Ctrl-D raise KeyboardInterrupt."""

from collections.abc import Sequence

import questionary
from prompt_toolkit.completion import WordCompleter
from prompt_toolkit.shortcuts import CompleteStyle


class Prompts:
    """All that the wizard reads from the user comes through here, so a test can stand in for it."""

    def text(self, message: str, offered: str = "", words: Sequence[str] = ()) -> str:
        """What the user types, which is empty for Enter alone. Tab completes `words`.

        The offer is shown in brackets and not typed in, or a 5 after an offer of 6 would make 65.
        """
        question = questionary.text(
            f"{message} [{offered}]:" if offered else f"{message}:",
            qmark="?",
            completer=WordCompleter(list(words), ignore_case=True, sentence=True),
            complete_style=CompleteStyle.READLINE_LIKE,  # a menu would push the screen up
        )
        try:
            return str(question.unsafe_ask()).strip()
        except EOFError:
            raise KeyboardInterrupt from None
