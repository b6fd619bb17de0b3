"""The order of the wizard's steps, against the table at the top of state.py."""

from types import SimpleNamespace

from ductwork_cli.wizard.state import WizardState, WizardStep

PASSING = SimpleNamespace(result=SimpleNamespace(ok=True))
FAILING = SimpleNamespace(result=SimpleNamespace(ok=False))
NEW = WizardState(stage_count=3, next_stage=3, assumptions_accepted=False)
AT_VERDICT = NEW.with_assumptions_accepted().with_design(PASSING)


def step(state):
    return state.due_step(has_question=bool(state.requested_keys))


def test_a_new_file_goes_through_every_step_in_order():
    states = [NEW.asking("duct.span")]
    for change in (
        WizardState.after_question,
        WizardState.with_assumptions_accepted,
        lambda state: state.with_design(FAILING).showing_again(1),
        WizardState.with_failure_accepted,
        WizardState.after_stage,
        WizardState.after_stage,
        WizardState.finished,
    ):
        states.append(change(states[-1]))
    names = [
        "QUESTION",
        "ASSUMED_VALUES",
        "DESIGN",
        "REMEDIES",
        "STAGE",
        "STAGE",
        "VERDICT",
        "FINISHED",
    ]
    assert [step(state).name for state in states] == names


def test_a_changed_input_is_designed_again_before_any_verdict():
    assert step(AT_VERDICT) is WizardStep.VERDICT
    assert step(AT_VERDICT.without_design()) is WizardStep.DESIGN


def test_a_failure_that_was_accepted_does_not_excuse_the_next():
    accepted = AT_VERDICT.with_design(FAILING).with_failure_accepted()
    assert step(accepted) is WizardStep.VERDICT
    assert step(accepted.with_design(FAILING)) is WizardStep.REMEDIES


def test_going_to_a_later_stage_skips_none():
    assert AT_VERDICT.showing_again(1).showing_again(2).next_stage == 1
