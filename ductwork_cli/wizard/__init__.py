"""The question-and-answer wizard, for any kind of structure.

start.py          opens the file and runs the wizard
state.py          the state machine: its steps and its state. Read this first
machine.py        the loop, and what each step does
moves.py          back, go and all
flow.py           what a kind of structure must supply, with its table of stages (stages.py)
inputs.py         which inputs are asked, and which are assumed
agenda.py         which question is next
offered_picks.py  the design that is on offer and not yet saved
questions.py      asking one question; navigation.py has the words that work at any prompt
closing.py        the screens of the remedies and the verdict
keeper.py         the "keeper", which holds the session and saves it; prompts.py is the keyboard

An *answer* is the text that the file holds for a key, such as "40 ft". A *value* is what is parsed
from that or from the key's default (see session/document.py). The wizard's own words are:

    input       a fact of the job, such as a span or a pressure
    pick        a designer's choice, such as a thickness, which a search makes unless it is given
    short path  the inputs that every user is asked. The others are assumed, on one screen
    template    the session OTHER of `--from OTHER`, whose answers are offered as the usual ones
"""
