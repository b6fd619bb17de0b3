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
keeper.py         saving; prompts.py is the keyboard
"""
