"""Sessions drawn from the schemas go through every command without a fault.

`python -m scripts.upkeep.try_sessions` does the same with a thousand seeds.
"""

from collections import defaultdict

import pytest

from ductwork_cli.common.structures import structure_for
from ductwork_cli.session.fields import Choice, Context, YesNo
from ductwork_cli.session.file_kinds import FILE_KINDS
from ductwork_cli.session.list_fields import Several
from tests.builders.drawn_sessions import draw_session
from tests.builders.seeded import seeds
from tests.drivers.every_command import try_every_command

SEEDS_TO_RUN = 36
# Drawing stops as soon as every key and option has come up, which is long before this.
MOST_SEEDS_TO_DRAW = 3000


@pytest.mark.parametrize("seed", seeds(SEEDS_TO_RUN, quick=1))
def test_a_drawn_session_goes_through_every_command(seed, tmp_path):
    trial = try_every_command(draw_session(seed), tmp_path)
    accounts = [f"{fault}\n{fault.details}" for fault in trial.faults]
    assert not trial.faults, "\n".join(accounts)


def test_a_seed_always_gives_the_same_session():
    assert draw_session(7) == draw_session(7)


def options_of(field):
    """The options of a choice or a switch, or of a list of them. Other fields have none."""
    one = field.one if isinstance(field, Several) else field
    return one.choices(Context()) if isinstance(one, Choice | YesNo) else ()


def values_in(answer):
    """The values of an answer, which may be one value, a list, or one for each side."""
    if isinstance(answer, dict):
        return list(answer.values())
    return answer if isinstance(answer, list) else [answer]


def everything_to_draw():
    """By kind of file, each key and each (key, option) that a session of that kind can hold."""
    wanted = defaultdict(set)
    for noun in FILE_KINDS:
        fields = structure_for(noun).schema.FIELDS
        bases = set(options_of(fields["basis"]))
        for key, field in fields.items():
            # A round duct shares some fields of the 1986 basis, which it cannot have.
            if field.bases and bases.isdisjoint(field.bases):
                continue
            wanted[noun].add(key)
            wanted[noun].update((key, option) for option in options_of(field))
    return wanted


@pytest.mark.slow
def test_every_key_and_option_is_drawn_in_a_session_that_is_accepted():
    not_drawn = everything_to_draw()
    refused = []
    for seed in range(MOST_SEEDS_TO_DRAW):
        drawn = draw_session(seed)
        accepted = not drawn.refusals
        refused.append(not accepted)
        if not accepted:
            continue
        for key, answer in drawn.answers.items():
            not_drawn[drawn.noun].discard(key)
            for value in values_in(answer):
                not_drawn[drawn.noun].discard((key, str(value)))
        if not any(not_drawn.values()):
            break
    assert {noun: left for noun, left in not_drawn.items() if left} == {}
    assert sum(refused) < 0.1 * len(refused)
